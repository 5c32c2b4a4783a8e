package org.qteig.solver.vector;

import org.qteig.api.Complex;

/**
 * The number {@code (re + i im) 2^exponent}. A far entry of a weighted eigenvector is the product
 * of two factors that are both out of the range of a double.
 */
record Wide(double re, double im, long exponent) {
  static final Wide ZERO = new Wide(0, 0, 0);
  static final Wide ONE = new Wide(1, 0, 0);

  /** Exponents saturate here, so that the sum of two fits a {@code long}. */
  private static final long MAX_EXPONENT = 1L << 60;

  /** A shift that takes any double out of range. */
  private static final int MAX_SHIFT = 4000;

  /** The parts are rescaled only when they leave this range, within which products are safe. */
  private static final double LARGE = 0x1p200;

  static Wide of(double re, double im, long exponent) {
    double size = Math.max(Math.abs(re), Math.abs(im));
    if (size == 0) {
      return ZERO;
    }
    int shift = size > 1 / LARGE && size < LARGE ? 0 : Math.getExponent(size);
    long clamped = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent + shift));
    return new Wide(scalb(re, -shift), scalb(im, -shift), clamped);
  }

  static Wide of(Complex z) {
    return of(z.re(), z.im(), 0);
  }

  Wide times(Wide z) {
    return of(re * z.re - im * z.im, re * z.im + im * z.re, exponent + z.exponent);
  }

  Wide plus(Wide z) {
    if (isZero() || z.isZero()) {
      return isZero() ? z : this;
    }
    long common = Math.max(exponent, z.exponent);
    return of(
        scalb(re, exponent - common) + scalb(z.re, z.exponent - common),
        scalb(im, exponent - common) + scalb(z.im, z.exponent - common),
        common);
  }

  Wide minus(Wide z) {
    return plus(new Wide(-z.re, -z.im, z.exponent));
  }

  Wide power(long n) {
    Wide result = ONE;
    Wide square = this;
    for (long rest = n; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : result.times(square);
      square = square.times(square);
    }
    return result;
  }

  boolean isZero() {
    return re == 0 && im == 0;
  }

  Complex rounded() {
    return Complex.of(scalb(re, exponent), scalb(im, exponent));
  }

  private static double scalb(double x, long shift) {
    return shift == 0 ? x : Math.scalb(x, (int) Math.max(-MAX_SHIFT, Math.min(MAX_SHIFT, shift)));
  }
}
