package org.qteig.solver.vector;

import org.qteig.api.Complex;

/** Arithmetic on columns of {@code re, im} pairs. */
final class Columns {
  private Columns() {}

  static Complex get(double[] x, int row) {
    return Complex.of(x[2 * row], x[2 * row + 1]);
  }

  static void set(double[] x, int row, Complex value) {
    x[2 * row] = value.re();
    x[2 * row + 1] = value.im();
  }

  /** Returns the modulus of an entry, to within a factor √2. */
  static double size(double[] x, int row) {
    return Math.max(Math.abs(x[2 * row]), Math.abs(x[2 * row + 1]));
  }

  /** Returns the first row of the greatest {@link #size}. */
  static int largestRow(double[] x) {
    int best = 0;
    for (int row = 1; 2 * row < x.length; row++) {
      best = size(x, row) > size(x, best) ? row : best;
    }
    return best;
  }

  static double size(double[] x) {
    return size(x, largestRow(x));
  }

  /** Multiplies by a power of two, so that the largest part gets about this exponent. */
  static void rescale(double[] x, int exponent) {
    int shift = exponent - Math.getExponent(size(x));
    for (int k = 0; k < x.length; k++) {
      x[k] = Math.scalb(x[k], shift);
    }
  }

  static void multiply(double[] x, Complex factor) {
    for (int row = 0; 2 * row < x.length; row++) {
      set(x, row, get(x, row).times(factor));
    }
  }

  /** Subtracts {@code factor y} from {@code x}. */
  static void subtract(double[] x, Complex factor, double[] y) {
    for (int row = 0; 2 * row < x.length; row++) {
      set(x, row, get(x, row).minus(get(y, row).times(factor)));
    }
  }

  /** Replaces {@code (x, y)} by {@code (conj(c) x + conj(s) y, c y - s x)}. */
  static void rotate(double[] x, double[] y, Complex c, Complex s) {
    for (int row = 0; 2 * row < x.length; row++) {
      Complex u = get(x, row);
      Complex v = get(y, row);
      set(x, row, u.times(c.conjugate()).plus(v.times(s.conjugate())));
      set(y, row, v.times(c).minus(u.times(s)));
    }
  }

  /** Returns the 2-norm, with Kahan's summation, as a column may have a million rows. */
  static double norm(double[] x) {
    double scale = Math.scalb(1.0, -Math.getExponent(size(x)));
    double sum = 0;
    double lost = 0;
    for (double part : x) {
      double term = (part * scale) * (part * scale) - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return Math.sqrt(sum) / scale;
  }
}
