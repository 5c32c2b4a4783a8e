package org.qteig.solver.count;

import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.solver.curve.BoundaryPoint;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.Side;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.ReferenceEvaluator;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.task.Workers;

/**
 * Tells apart the regions of one winding number, 0 or less, in which Φ lacks rank everywhere. They
 * are continuous sets. For a scalar half-line Coburn's lemma rules them out; with blocks or two
 * sides they depend on the correction, so each side of the curve is tested for itself.
 *
 * @param regular the part of the curve that bounds the other regions
 * @param singular the part that bounds these
 * @param proven whether high precision confirmed each of them
 */
public record SingularRegions(Curve regular, Curve singular, boolean proven) {
  /** Tuned: f is rounding error if a witness differs from it by this fraction. */
  private static final double NOISE = 1e-3;

  /** Tuned: two arbitrary places along a side, so that one zero on it does not mislead. */
  private static final double[] PLACES = {0.47, 0.31};

  /** Tuned: the relative distance of a second point in a region, for the same reason. */
  private static final double ASIDE = 1e-5;

  /** The limit on the multiplications of a determinant that confirms a region. */
  private static final double MAX_PRECISE_COST = 2e6;

  /** Sorts the sides and the flat bands of one winding number. */
  public static SingularRegions of(SolveContext context, Curve curve, int winding) {
    SpectralProblem problem = context.problem();
    CharacteristicFunction function = problem.function(winding);
    boolean affordable = problem.refiner().cost() <= MAX_PRECISE_COST;
    List<Side> singular =
        context
            .workers()
            .<Side, Side>map(
                "testing",
                curve.sides(winding),
                Workers.perTask(function.cost(), 4),
                () -> {
                  ReferenceEvaluator evaluator = function.reference();
                  Boundary.Tracker tracker = curve.boundary().tracker();
                  return side -> {
                    BoundaryPoint point = null;
                    for (double place : PLACES) {
                      point = side.at(tracker, side.parameter(place));
                      if (point == null
                          || context.workers().shouldStop()
                          || !isNoise(evaluator, point)) {
                        return null;
                      }
                    }
                    return point != null && (!affordable || vanishes(problem, point)) ? side : null;
                  };
                });
    List<Side> regular = new ArrayList<>(curve.sides(winding));
    regular.removeAll(singular);
    List<Complex> flatBands = new ArrayList<>(curve.flatBands());
    if (!singular.isEmpty()) {
      flatBands.removeIf(flat -> surround(function.reference(), aside(flat)));
    }
    return new SingularRegions(
        curve.only(regular, flatBands),
        curve.only(singular, List.of()),
        affordable || singular.isEmpty());
  }

  private static boolean vanishes(SpectralProblem problem, BoundaryPoint point) {
    return problem
        .refiner()
        .vanishesAround(point.lambda().times(problem.scaling().scale()), point.inner());
  }

  private static boolean isNoise(ReferenceEvaluator evaluator, BoundaryPoint point) {
    LogValue f = evaluator.atBoundary(point.lambda(), point.inner());
    return f != null
        && !evaluator.witnessesPass(point.lambda(), point.inner(), other -> agree(f, other));
  }

  private static boolean agree(LogValue f, LogValue other) {
    return !f.singular() && other.over(f).minus(Complex.ONE).abs() < NOISE;
  }

  /** Returns whether f is rounding error at a point off the curve, and beside it too. */
  public static boolean surround(ReferenceEvaluator evaluator, Complex lambda) {
    for (Complex point : List.of(lambda, aside(lambda))) {
      LogValue f = evaluator.at(point);
      List<LogValue> witnesses = evaluator.witnesses(point);
      if (f == null || witnesses == null || witnesses.stream().allMatch(other -> agree(f, other))) {
        return false;
      }
    }
    return true;
  }

  private static Complex aside(Complex lambda) {
    return lambda.plus(Complex.polar(ASIDE * Scaling.magnitude(lambda), 1));
  }
}
