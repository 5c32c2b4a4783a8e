package org.qteig.frobenius;

import org.qteig.numerics.Pairs;

/**
 * The Schur-Cohn test of whether all roots of a monic polynomial lie inside the unit circle.
 *
 * <p>A step with the reflection coefficient {@code k} lowers the degree by one, and the least
 * modulus of the polynomial on the circle is at least {@code |1 - |k||} times that of the next one.
 * By Rouché's theorem the verdict stands while the product of these factors exceeds the rounding
 * errors, each weighted with the product up to its step.
 */
final class SchurCohn {
  enum Verdict {
    ALL_INSIDE,
    SOME_OUTSIDE,
    UNSURE
  }

  /** The rounding error of one step, relative to the size of the coefficients. */
  private static final double ROUNDING = 4 * Pairs.EPS;

  private final double[] c;

  SchurCohn(int capacity) {
    c = new double[2 * capacity];
  }

  /** Tests the polynomial with these {@code p} coefficients below the leading 1. */
  Verdict test(double[] s, int p) {
    System.arraycopy(s, 0, c, 0, 2 * p);
    double margin = 1;
    double error = 0;
    for (int low = 0; low < 2 * p; low += 2) {
      double size = 1;
      for (int i = low; i < 2 * p; i++) {
        size += Math.abs(c[i]);
      }
      double re = c[low];
      double im = c[low + 1];
      double square = re * re + im * im;
      error += margin * ROUNDING * size;
      margin *= 1 - Math.sqrt(square);
      if (!(margin > error)) {
        return margin < -error ? Verdict.SOME_OUTSIDE : Verdict.UNSURE;
      }
      double scale = 1 / (1 - square);
      for (int i = low + 2, j = 2 * p - 2; i <= j; i += 2, j -= 2) {
        double iRe = c[i];
        double iIm = c[i + 1];
        double jRe = c[j];
        double jIm = c[j + 1];
        c[i] = (iRe - (re * jRe + im * jIm)) * scale;
        c[i + 1] = (iIm - (im * jRe - re * jIm)) * scale;
        c[j] = (jRe - (re * iRe + im * iIm)) * scale;
        c[j + 1] = (jIm - (im * iRe - re * iIm)) * scale;
      }
    }
    return Verdict.ALL_INSIDE;
  }
}
