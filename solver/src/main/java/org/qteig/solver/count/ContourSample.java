package org.qteig.solver.count;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.model.Frame;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.Transported;

/**
 * The determinant at a point of the curve, as a limit from one side.
 *
 * @param t the parameter
 * @param lambda the point
 * @param f the determinant
 * @param rate {@code d log f / dt}
 */
public record ContourSample(double t, Complex lambda, Transported f, Complex rate) {
  /** Returns the determinant, in the gauge of the walk. */
  public LogValue value() {
    return f.value();
  }

  /** Returns the determinant as its evaluator gave it. */
  LogValue plainValue() {
    Frame frame = f.frame();
    return value()
        .times(f.logGauge().times(-1), frame == null ? Complex.ZERO : frame.connection().times(-1));
  }

  ContourSample with(Transported other) {
    return new ContourSample(t, lambda, other, rate);
  }

  /** Returns this sample as reached from an earlier one, or null if the step is too long. */
  @Nullable ContourSample after(ContourSample earlier) {
    Transported reached = f.after(earlier.f);
    return reached == null ? null : with(reached);
  }

  /** Returns the change of {@code log f} since a nearby sample, by the trapezoid rule. */
  Complex expectedChange(ContourSample from) {
    return rate.plus(from.rate).times((t - from.t) / 2);
  }

  /** Returns the change of {@code log f} since a nearby sample. */
  Complex change(ContourSample from) {
    return value().logChange(from.value(), expectedChange(from));
  }
}
