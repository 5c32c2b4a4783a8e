package org.qteig.solver.search;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;
import org.qteig.solver.count.ContourSample;
import org.qteig.solver.count.ContourSampler;
import org.qteig.solver.count.DescentStart;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.Transported;

/**
 * Follows a line of constant {@code arg f} from the curve towards smaller {@code |f|}.
 *
 * <p>For a given argument, one such line leaves each simple zero, with {@code |f|} growing along
 * it. It can end only on the curve, at a point where {@code arg f} rises through that argument. So
 * the lines from all those points lead to all the zeros, however far from the curve they lie. The
 * iteration is a damped Newton method, whose step is controlled by the change of {@code log f}.
 *
 * <p>A distant entry makes a string of zeros along the curve, whose lines are all alike. Each then
 * tells where the next one ends, and one value of f confirms that.
 */
final class Descent {
  /** Tuned: the most that a step's length times its change of {@code f'/f} may be. */
  private static final double MAX_BEND = 1.5;

  /** Tuned: the value of that product at which the step control aims. */
  private static final double USUAL_BEND = 0.7;

  /** Tuned: a rejected step shrinks by this factor, and an accepted one grows by at most this. */
  private static final double STEP_FACTOR = 2.5;

  /** Tuned: a step that leaves the region shrinks by this factor. */
  private static final double EXIT_FACTOR = 3;

  /** Tuned: the most that the change of {@code log f} may differ from the trapezoid rule. */
  private static final double MAX_TRAPEZOID_ERROR = 0.4;

  /**
   * Tuned: Newton's method takes over once {@code f/f'} has a slope this near 1, as at a simple
   * zero.
   */
  private static final double NEWTON_SLOPE = 0.45;

  /**
   * The budget of steps that leave the region. A line that exceeds it is taken to end on the curve.
   */
  private static final int MAX_EXITS = 10;

  /** Tuned: the descent ends once a step would lower {@code log |f|} by less than this. */
  private static final double LEAST_DROP = 1e-4;

  /** The budget of steps along one line. */
  private static final int MAX_STEPS = 3000;

  /** Tuned: lines may pass ‖A‖∞ by this factor on their way round the spectrum. */
  private static final double ESCAPE = 1e4;

  /**
   * Tuned: a line's end is guessed from the one before if that guess would have been this close,
   * and is accepted if Newton's correction there is this small. The unit is {@code f/f'} on the
   * curve; the zeros of a string are 2π of those apart.
   */
  private static final double ALIKE = 0.5;

  private final SolveContext context;
  private final TaskEvaluators.RegionEvaluators region;
  private final ContourSampler sampler;

  /** The way from the start of the last line to its end, in that unit. */
  private @Nullable Complex span;

  private boolean inString;

  Descent(SolveContext context, TaskEvaluators.RegionEvaluators region, Boundary boundary) {
    this.context = context;
    this.region = region;
    sampler = new ContourSampler(boundary, region.function, region.evaluator.get());
  }

  /** Returns a start for Newton's method near the end of the line, or null if it leads nowhere. */
  @Nullable Complex follow(DescentStart start) {
    Complex last = span;
    Complex end = inString && last != null ? guess(start, last) : null;
    end = end != null ? end : descend(start);
    span = end == null ? null : end.minus(start.near()).times(start.logDerivative());
    inString = span != null && last != null && span.minus(last).abs() < ALIKE;
    return end;
  }

  private @Nullable Complex guess(DescentStart start, Complex last) {
    Complex end = start.near().plus(last.dividedBy(start.logDerivative()));
    LogValue f = region.determinantIfInside(end);
    return f != null && f.correction().times(start.logDerivative()).abs() < ALIKE
        ? end.minus(f.correction())
        : null;
  }

  private @Nullable Complex descend(DescentStart start) {
    ContourSample first = sampler.at(start.path(), start.t());
    if (first == null) {
      return null;
    }
    Complex lambda = first.lambda();
    Transported here = first.f();
    if (here.frame() != null) {
      // The gauge factor is free at the start, and is chosen as the walk along the curve had it.
      here = here.times(new Complex(0, start.angle() - here.value().arg()));
    }
    double drop = 1;
    int exits = 0;
    for (int k = 0; k < MAX_STEPS && drop > LEAST_DROP && !context.workers().shouldStop(); k++) {
      LogValue f = here.value();
      double steer = LogValue.wrapped(start.angle() - f.arg()) * Math.min(1, drop);
      Complex step = new Complex(-drop, steer).times(f.correction());
      if (step.abs() < Pairs.EPS * Scaling.magnitude(lambda)) {
        break;
      }
      Complex next = lambda.plus(step);
      LogValue plain =
          next.abs() < ESCAPE * context.problem().norm() ? region.determinantIfInside(next) : null;
      Transported there =
          plain == null ? null : Transported.of(plain, region.evaluator.get().frame()).after(here);
      if (there == null) {
        if (++exits > MAX_EXITS) {
          return null;
        }
        drop /= EXIT_FACTOR;
        continue;
      }
      LogValue g = there.value();
      if (g.logAbs() < f.logAbs()
          && g.correction().minus(f.correction()).dividedBy(step).minus(Complex.ONE).abs()
              < NEWTON_SLOPE) {
        return next.minus(g.correction());
      }
      double bend = g.logDerivative().minus(f.logDerivative()).times(step).abs();
      Complex expected = g.logDerivative().plus(f.logDerivative()).times(step).times(0.5);
      boolean smooth =
          bend <= MAX_BEND && g.logChange(f, expected).minus(expected).abs() <= MAX_TRAPEZOID_ERROR;
      if (smooth && g.logAbs() < f.logAbs()) {
        lambda = next;
        here = there;
        drop *= Math.min(STEP_FACTOR, Math.sqrt(USUAL_BEND / bend));
      } else {
        drop /= STEP_FACTOR;
      }
    }
    return lambda;
  }
}
