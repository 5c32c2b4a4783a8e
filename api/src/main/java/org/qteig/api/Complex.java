package org.qteig.api;

import org.jspecify.annotations.Nullable;

/**
 * A complex number in double precision.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  /** The number 0. */
  public static final Complex ZERO = new Complex(0, 0);

  /** The number 1. */
  public static final Complex ONE = new Complex(1, 0);

  /** Stores -0 as 0, so that equal numbers are {@code equals}. */
  public Complex {
    re += 0.0;
    im += 0.0;
  }

  /** Returns the real number {@code re}. */
  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  /** Returns {@code re + i im}. */
  public static Complex of(double re, double im) {
    return new Complex(re, im);
  }

  /** Returns {@code modulus * exp(i angle)}. */
  public static Complex polar(double modulus, double angle) {
    return new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
  }

  /** Returns {@code this + z}. */
  public Complex plus(Complex z) {
    return new Complex(re + z.re, im + z.im);
  }

  /** Returns {@code this - z}. */
  public Complex minus(Complex z) {
    return new Complex(re - z.re, im - z.im);
  }

  /** Returns {@code this * z}. */
  public Complex times(Complex z) {
    return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
  }

  /** Returns {@code this * x}. */
  public Complex times(double x) {
    return new Complex(re * x, im * x);
  }

  /** Returns {@code this / z} by Smith's formula, which does not square its operands. */
  public Complex dividedBy(Complex z) {
    if (Math.abs(z.re) >= Math.abs(z.im)) {
      double ratio = z.im / z.re;
      double divisor = z.re + z.im * ratio;
      return new Complex((re + im * ratio) / divisor, (im - re * ratio) / divisor);
    }
    double ratio = z.re / z.im;
    double divisor = z.re * ratio + z.im;
    return new Complex((re * ratio + im) / divisor, (im * ratio - re) / divisor);
  }

  /** Returns the complex conjugate. */
  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** Returns the modulus, without overflow or underflow on the way. */
  public double abs() {
    double square = re * re + im * im;
    return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
  }

  /** Returns the argument, between -π and π. */
  public double arg() {
    return Math.atan2(im, re);
  }

  /** Returns whether neither part is infinite or NaN. */
  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  /** Returns whether this is exactly 0. */
  public boolean isZero() {
    return re == 0 && im == 0;
  }

  // The generated equals and hashCode would cost every process some 25 ms to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Complex z
        && Double.compare(re, z.re) == 0
        && Double.compare(im, z.im) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(re) + Double.hashCode(im);
  }

  /** Returns text such as {@code 1.5-2.0i}, or {@code 1.5} for a real number. */
  @Override
  public String toString() {
    return im == 0 ? Double.toString(re) : re + (im < 0 ? "-" : "+") + Math.abs(im) + "i";
  }
}
