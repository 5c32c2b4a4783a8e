package org.qteig.solver.block;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Evaluator;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.NullSpaceSolver;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.ReferenceEvaluator;
import org.qteig.solver.precise.PreciseEvaluator;
import org.qteig.solver.precise.Refiner;

/**
 * The determinant of a chain for one winding number.
 *
 * @param copies gives the perturbed copies that show its rounding errors
 * @param refiner gives high precision, if the determinant is to be evaluated in that
 */
record BlockFunction(
    ScaledChain chain,
    BlockLead lead,
    int winding,
    Projection projection,
    Supplier<List<ScaledChain>> copies,
    @Nullable Supplier<Refiner> refiner)
    implements CharacteristicFunction {
  /**
   * Tuned: a basis, with its derivative and the normalisation, costs this multiple of the cube of
   * its order.
   */
  private static final double BASIS_COST = 25;

  @Override
  public int excess() {
    return winding;
  }

  @Override
  public double cost() {
    return refiner != null
        ? PreciseEvaluator.SLOWDOWN * refiner.get().cost()
        : chain.leading().cost()
            + BASIS_COST * chain.halfLines.stream().mapToDouble(a -> Math.pow(a.order(), 3)).sum();
  }

  @Override
  public int innerDegree() {
    return chain.fold.below() + chain.columnCells();
  }

  @Override
  public int outerDegree() {
    return chain.cells + 1;
  }

  /** A generic projection mixes every row in, and so has no depth. */
  @Override
  public int depth() {
    return winding == 0 || !projection.isGeneric() ? chain.depth() : 0;
  }

  @Override
  public Evaluator evaluator() {
    return evaluator(chain, refiner == null ? lead.basis() : FoldedBasis.own(chain));
  }

  private BlockEvaluator evaluator(ScaledChain matrix, FoldedBasis basis) {
    if (refiner == null) {
      return new BlockEvaluator(matrix, basis, winding, projection, null);
    }
    PreciseEvaluator precise =
        refiner.get().evaluator(winding, projection == Projection.GENERIC ? 0 : 1);
    return new BlockEvaluator(
        matrix,
        basis,
        winding,
        projection,
        (lambda, roots) ->
            precise
                .atRoots(lambda, chain.scaling.exponent(), roots)
                .map(f -> new LogValue(f.logAbs(), f.arg(), f.logDerivative(), f.growth(), false))
                .orElse(null));
  }

  private BlockEvaluator inOwnBasis(ScaledChain matrix) {
    return evaluator(matrix, FoldedBasis.own(matrix));
  }

  @Override
  public ReferenceEvaluator reference() {
    return new BlockWitnesses(
        inOwnBasis(chain), copies.get().stream().map(this::inOwnBasis).toList(), lead);
  }

  @Override
  public NullSpaceSolver nullSpaces() {
    return new BlockNullSpaces(chain, inOwnBasis(chain));
  }
}
