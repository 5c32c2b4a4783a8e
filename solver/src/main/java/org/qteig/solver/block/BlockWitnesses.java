package org.qteig.solver.block;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.ReferenceEvaluator;

/**
 * The determinant of a chain and of its perturbed copies, each in the solver's own basis. For one
 * thread.
 */
final class BlockWitnesses implements ReferenceEvaluator {
  private final BlockEvaluator own;
  private final List<BlockEvaluator> witnesses;
  private final BlockLead lead;

  /** Where the basis is, so that further questions about that point need not move it again. */
  private @Nullable Complex position;

  BlockWitnesses(BlockEvaluator own, List<BlockEvaluator> witnesses, BlockLead lead) {
    this.own = own;
    this.witnesses = witnesses;
    this.lead = lead;
  }

  private boolean moveTo(Complex lambda) {
    if (!lambda.equals(position)) {
      position = own.moveTo(lambda) ? lambda : null;
    }
    return position != null;
  }

  @Override
  public @Nullable LogValue at(Complex lambda) {
    return moveTo(lambda) ? own.evaluate(lambda) : null;
  }

  @Override
  public @Nullable LogValue atBoundary(Complex lambda, List<Complex> innerRoots) {
    position = null;
    return own.atBoundary(lambda, innerRoots);
  }

  @Override
  public @Nullable List<LogValue> witnesses(Complex lambda) {
    List<LogValue> values =
        witnesses.stream().map(witness -> witness.at(lambda)).filter(Objects::nonNull).toList();
    return values.size() == witnesses.size() ? values : null;
  }

  @Override
  public boolean witnessesPass(Complex lambda, List<Complex> innerRoots, Predicate<LogValue> test) {
    return witnesses.stream()
        .map(witness -> witness.atBoundary(lambda, innerRoots))
        .allMatch(value -> value != null && test.test(value));
  }

  @Override
  public List<Complex> innerRoots(Complex lambda) {
    return moveTo(lambda) ? own.basis.innerRoots() : List.of();
  }

  @Override
  public boolean isNearCurve(Complex lambda, double distance) {
    return !moveTo(lambda) || lead.distance(lambda) <= distance;
  }
}
