package org.qteig.solver.limit;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.Evaluator;
import org.qteig.solver.model.Frame;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.MovingRoot;

/**
 * Evaluates a determinant on the q smallest roots, wherever the unit circle lies. For one thread.
 */
class RankedEvaluator implements Evaluator {
  private final Evaluator evaluator;
  private final Boundary.Tracker tracker;
  private final int q;

  /** The roots at the last point, by rising modulus. */
  private List<MovingRoot> roots = List.of();

  private @Nullable Complex position;

  RankedEvaluator(Evaluator evaluator, Boundary boundary) {
    this.evaluator = evaluator;
    tracker = boundary.tracker();
    q = boundary.innerCount();
  }

  /** Returns the q smallest roots at a point. */
  public final List<Complex> innerRoots(Complex lambda) {
    if (!lambda.equals(position)) {
      roots = tracker.at(lambda, roots.stream().map(MovingRoot::at).toList());
      roots.sort(Comparator.comparingDouble(MovingRoot::squaredModulus));
      position = lambda;
    }
    return roots.subList(0, q).stream().map(MovingRoot::at).toList();
  }

  /** Returns whether the limit set passes within this distance of a point, to first order. */
  public final boolean isNearCurve(Complex lambda, double distance) {
    innerRoots(lambda);
    MovingRoot inner = roots.get(q - 1);
    MovingRoot outer = roots.get(q);
    // Beside an end point the tangent overstates the distance by a factor of 2. Where a root of one
    // side is nearly double, it moves far less than its tangent says: by the square root.
    double reach =
        Math.min(2 * distance * inner.rate().minus(outer.rate()).abs(), Math.cbrt(distance));
    return !(outer.height() - inner.height()
        > reach + Math.min(inner.error() + outer.error(), Math.cbrt(Pairs.EPS)));
  }

  @Override
  public final @Nullable LogValue at(Complex lambda) {
    return isNearCurve(lambda, 0) ? null : evaluator.atBoundary(lambda, innerRoots(lambda));
  }

  @Override
  public final @Nullable LogValue atBoundary(Complex lambda, List<Complex> innerRoots) {
    return evaluator.atBoundary(lambda, innerRoots);
  }

  @Override
  public final @Nullable Frame frame() {
    return evaluator.frame();
  }
}
