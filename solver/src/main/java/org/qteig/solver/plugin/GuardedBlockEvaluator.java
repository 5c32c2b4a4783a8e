package org.qteig.solver.plugin;

import java.util.Arrays;
import org.qteig.api.spi.BasisEvaluator.Move;
import org.qteig.api.spi.BlockBasisEvaluator;

/** Stands in for a plugin's block basis, and checks that it writes every entry that it should. */
final class GuardedBlockEvaluator implements BlockBasisEvaluator {
  private final Guard<?> guard;
  private final BlockBasisEvaluator evaluator;
  private final int order;
  private int columns;

  /** At a band edge, the derivatives and the dual really are infinite. */
  private boolean onCurve;

  GuardedBlockEvaluator(Guard<?> guard, BlockBasisEvaluator evaluator, int order) {
    this.guard = guard;
    this.evaluator = evaluator;
    this.order = order;
  }

  @Override
  public Move moveTo(double re, double im, int p) {
    columns = p;
    onCurve = false;
    return guard.ask("moveTo", () -> evaluator.moveTo(re, im, p));
  }

  @Override
  public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
    columns = p;
    onCurve = true;
    return guard.ask(
        "moveToBoundary", () -> evaluator.moveToBoundary(re, im, p, innerRoots.clone()));
  }

  @Override
  public void states(double[] values, double[] derivatives) {
    write("states", order, () -> evaluator.states(values, derivatives), values, derivatives);
    requireFinite("U", order, values, false);
    requireFinite("the derivative of U", order, derivatives, onCurve);
  }

  @Override
  public void shift(double[] values, double[] derivatives) {
    write("shift", columns, () -> evaluator.shift(values, derivatives), values, derivatives);
    requireFinite("S", columns, values, false);
    requireFinite("the derivative of S", columns, derivatives, onCurve);
  }

  @Override
  public void dual(double[] values) {
    write("dual", order, () -> evaluator.dual(values), values);
    requireFinite("Y", order, values, onCurve);
  }

  /** Makes the call, with NaN in the {@code length x p} entries of each matrix. */
  private void write(String method, int length, Runnable call, double[]... matrices) {
    for (double[] matrix : matrices) {
      Arrays.fill(matrix, 0, 2 * length * columns, Double.NaN);
    }
    guard.tell(method, call);
  }

  private void requireFinite(String name, int length, double[] matrix, boolean exempt) {
    if (!exempt && !Arrays.stream(matrix, 0, 2 * length * columns).allMatch(Double::isFinite)) {
      throw guard.breach("left an entry of " + name + " unwritten or not finite");
    }
  }
}
