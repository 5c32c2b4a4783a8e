package org.qteig.solver.model;

import org.qteig.api.Complex;

/**
 * The determinant {@code f} at one point, kept as a logarithm so that it cannot overflow. It is
 * normalised as {@link CharacteristicFunction} says.
 *
 * @param logAbs {@code log |f|}
 * @param arg the argument of {@code f}, up to a multiple of 2π
 * @param logDerivative {@code f'/f}
 * @param growth the logarithmic derivative of a function without zeros that grows like λ. Added to
 *     {@code f'/f}, it keeps Newton's method from running off to infinity
 * @param singular whether Φ was exactly singular, so that the other components describe a slightly
 *     perturbed matrix
 */
public record LogValue(
    double logAbs, double arg, Complex logDerivative, Complex growth, boolean singular) {
  /** Returns whether every part is a finite number. */
  public boolean isFinite() {
    return Double.isFinite(logAbs) && Double.isFinite(arg) && logDerivative.isFinite();
  }

  /** Returns {@code f / other.f}. */
  public Complex over(LogValue other) {
    return Complex.polar(Math.exp(logAbs - other.logAbs), arg - other.arg);
  }

  /** Multiplies f by a function with this logarithm and logarithmic derivative. */
  public LogValue times(Complex log, Complex rate) {
    return new LogValue(
        logAbs + log.re(), arg + log.im(), logDerivative.plus(rate), growth, singular);
  }

  /** Returns Newton's correction {@code f / f'}. */
  public Complex correction() {
    return Complex.ONE.dividedBy(logDerivative);
  }

  /** Returns {@code log f - log from.f} on the branch nearest to {@code expected}. */
  public Complex logChange(LogValue from, Complex expected) {
    return new Complex(
        logAbs - from.logAbs, expected.im() + wrapped(arg - from.arg - expected.im()));
  }

  /** Returns the angle between -π and π that differs from this one by whole turns. */
  public static double wrapped(double angle) {
    return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
  }
}
