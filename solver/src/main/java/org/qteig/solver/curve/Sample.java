package org.qteig.solver.curve;

import org.qteig.api.Complex;
import org.qteig.solver.form.Value;

/**
 * The determinant at a point of the curve, as a limit from one side.
 *
 * @param t the parameter
 * @param lambda {@code a(e^{it})}
 * @param value the determinant
 * @param rate {@code d log f / dt}
 */
public record Sample(double t, Complex lambda, Value value, Complex rate) {
  /** Returns the change of {@code log f} since a nearby sample, by the trapezoid rule. */
  Complex expectedChange(Sample from) {
    return rate.plus(from.rate).times((t - from.t) / 2);
  }

  /** Returns the change of {@code log f} since a nearby sample. */
  Complex change(Sample from) {
    return value.logChange(from.value, expectedChange(from));
  }
}
