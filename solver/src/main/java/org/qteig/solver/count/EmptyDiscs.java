package org.qteig.solver.count;

import java.util.Optional;
import org.qteig.api.Complex;
import org.qteig.solver.curve.BoundaryPoint;
import org.qteig.solver.curve.Indentation;
import org.qteig.solver.curve.Stretch;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.Evaluator;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.precise.PreciseEvaluator;
import org.qteig.solver.precise.Refiner;

/**
 * Recognises the discs of a chain that need no {@link Refiner#analyse}: those that only go round a
 * singularity of the gauge, as at the end of a band, or round a flat band. Both tests read the
 * <em>order</em> {@code (λ - centre) f'/f} of the determinant, in a gauge that is smooth there. A
 * zero nearer to the centre than λ adds 1 to it, or 1/k where k roots meet.
 */
record EmptyDiscs(SpectralProblem problem, Boundary boundary, int winding, Projection projection) {
  /** Tuned: orders that differ by less than this leave no room for a zero. */
  private static final double SAME_ORDER = 0.02;

  /** Tuned: in a wider disc, a region might lie wholly inside and not reach the rim. */
  private static final double WIDEST = 1e-5;

  /** The limit on the multiplications of a determinant in high precision beside a flat band. */
  private static final double MAX_PRECISE_COST = 1e6;

  /** Returns whether a disc holds no zero, apart from those that belong to a flat band. */
  boolean isEmpty(Indentation cut) {
    boolean flat = cut.holdsFlatBand();
    if (!flat && cut.radius() > WIDEST) {
      return false;
    }
    Evaluator evaluator = problem.function(winding, projection).reference();
    Boundary.Tracker tracker = boundary.tracker();
    for (Stretch rim : cut.rims()) {
      for (double t : flat ? new double[] {0.5} : rim.grid()) {
        BoundaryPoint point = rim.path().at(tracker, t);
        LogValue f = point == null ? null : evaluator.atBoundary(point.lambda(), point.inner());
        if (point == null || f == null) {
          return false;
        }
        Complex arm = point.lambda().minus(cut.center());
        // With its growth, f is in a gauge that has no pole nearby.
        Complex order = (flat ? f.logDerivative() : f.logDerivative().plus(f.growth())).times(arm);
        if (!(flat ? keepsOrder(cut, point, order, evaluator) : order.abs() < SAME_ORDER)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether the order at a point of the rim is also that just outside the flat band. */
  private boolean keepsOrder(
      Indentation cut, BoundaryPoint rim, Complex order, Evaluator evaluator) {
    Complex outer = rim.lambda().minus(cut.center());
    Complex near = cut.center().plus(outer.times(Boundary.FLAT_RADIUS / cut.radius()));
    Complex inner = near.minus(cut.center());
    LogValue f = evaluator.at(near);
    if (f != null && f.logDerivative().times(inner).minus(order).abs() < SAME_ORDER) {
      return true;
    }
    if (problem.refiner().cost() > MAX_PRECISE_COST) {
      return false;
    }
    // Rounding errors swamp a defective flat band sooner. The roots of the rim still serve there.
    PreciseEvaluator precise = problem.refiner().evaluator(winding, 0);
    int unit = problem.scaling().exponent();
    Optional<PreciseEvaluator.Result> atRim = precise.atRoots(rim.lambda(), unit, rim.inner());
    Optional<PreciseEvaluator.Result> atBand = precise.atRoots(near, unit, rim.inner());
    return atRim.isPresent()
        && atBand.isPresent()
        && atRim
                .get()
                .logDerivative()
                .times(outer)
                .minus(atBand.get().logDerivative().times(inner))
                .abs()
            < SAME_ORDER;
  }
}
