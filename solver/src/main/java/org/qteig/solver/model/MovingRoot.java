package org.qteig.solver.model;

import org.qteig.api.Complex;

/**
 * A root of {@code det(a(z) - λ)}, and how it moves with λ.
 *
 * @param at where it is
 * @param rate {@code d log z / dλ}; it may be given as 0 for a root near 0 or infinity
 * @param error how far rounding errors can move it, relative to its modulus
 */
public record MovingRoot(Complex at, Complex rate, double error) {
  /** Returns {@code |z|²}, which sorts roots as their moduli do. */
  public double squaredModulus() {
    return at.re() * at.re() + at.im() * at.im();
  }

  /** Returns {@code log |z|}. */
  public double height() {
    return Math.log(squaredModulus()) / 2;
  }
}
