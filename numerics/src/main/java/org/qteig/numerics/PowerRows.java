package org.qteig.numerics;

/**
 * The remainders {@code z^j mod s(z)} for a monic {@code s} that depends on λ, and their
 * derivatives, by binary powering. They are the rows of the Frobenius basis. A step is a
 * multiplication by {@code z}.
 */
public final class PowerRows {

  /**
   * A row of a larger 1-norm is advanced by steps, because squaring multiplies its rounding errors
   * by its norm. Rows grow so large only if roots cluster near the unit circle. Tuned.
   */
  private static final double LARGEST_SQUARED = 1024;

  /**
   * Where at most this many steps replace a squaring, the lower limit below applies. Both are
   * tuned.
   */
  private static final int FEW_STEPS = 128;

  private static final double LARGEST_SQUARED_NEARBY = 32;

  private final double[] square;
  private final double[] squareDerivative;
  private int p;
  private double[] s = {};
  private double[] ds = {};

  /** Creates the workspace for degrees up to {@code capacity}. */
  public PowerRows(int capacity) {
    square = new double[4 * capacity];
    squareDerivative = new double[4 * capacity];
  }

  /**
   * Writes coefficient {@code c} of {@code z^indices[k] mod s} to the pair at {@code 2 (k p + c)}.
   *
   * @param s the {@code p} coefficients below the leading 1
   * @param ds their derivatives
   * @param indices strictly rising powers
   */
  public void rows(
      int p, double[] s, double[] ds, int[] indices, double[] values, double[] derivatives) {
    if (p == 0) {
      return;
    }
    this.p = p;
    this.s = s;
    this.ds = ds;
    for (int k = 0; k < indices.length; k++) {
      int at = 2 * k * p;
      int index = indices[k];
      if (index > p && k > 0 && isNear(indices[k - 1], index)) {
        step(values, derivatives, at - 2 * p, at);
        advance(values, derivatives, at, index - indices[k - 1] - 1);
        if (k % 16 == 0) {
          flush(values, derivatives, at);
        }
      } else {
        power(values, derivatives, at, index);
      }
    }
  }

  /** A squaring costs about as much as {@code 3p/2} steps. */
  private boolean isNear(int from, int to) {
    int gap = to - from;
    return gap <= 2 || gap <= (3 * p / 2 + 1) * (32 - Integer.numberOfLeadingZeros(to / p));
  }

  private void power(double[] r, double[] dr, int at, int index) {
    if (index < p) {
      for (int k = at; k < at + 2 * p; k++) {
        r[k] = 0;
        dr[k] = 0;
      }
      r[at + 2 * index] = 1;
      return;
    }
    int squarings = 0;
    while (index >> (squarings + 1) >= p) {
      squarings++;
    }
    for (int k = 0; k < 2 * p; k++) {
      r[at + k] = -s[k];
      dr[at + k] = -ds[k];
    }
    advance(r, dr, at, (index >> squarings) - p);
    for (int bit = squarings - 1; bit >= 0; bit--) {
      double size = 0;
      for (int k = at; k < at + 2 * p; k++) {
        size += Math.abs(r[k]);
      }
      int steps = index >> (bit + 1);
      if (size > (steps <= FEW_STEPS ? LARGEST_SQUARED_NEARBY : LARGEST_SQUARED)) {
        advance(r, dr, at, steps);
      } else {
        square(r, dr, at);
        if (size < 1e-100) {
          flush(r, dr, at);
        }
      }
      advance(r, dr, at, (index >> bit) & 1);
    }
  }

  private void advance(double[] r, double[] dr, int at, int steps) {
    for (int k = 1; k <= steps; k++) {
      step(r, dr, at, at);
      if (k % 16 == 0) {
        flush(r, dr, at);
      }
    }
  }

  private void flush(double[] r, double[] dr, int at) {
    Pairs.flush(r, at, p);
    Pairs.flush(dr, at, p);
  }

  /** Writes {@code z} times the row at {@code from} to the row at {@code to}. */
  private void step(double[] r, double[] dr, int from, int to) {
    double[] s = this.s;
    double[] ds = this.ds;
    int width = 2 * p;
    double topRe = r[from + width - 2];
    double topIm = r[from + width - 1];
    double dTopRe = dr[from + width - 2];
    double dTopIm = dr[from + width - 1];
    double belowRe = 0;
    double belowIm = 0;
    double dBelowRe = 0;
    double dBelowIm = 0;
    for (int k = 0; k < width; k += 2) {
      double sRe = s[k];
      double sIm = s[k + 1];
      double dsRe = ds[k];
      double dsIm = ds[k + 1];
      double re = belowRe - (topRe * sRe - topIm * sIm);
      double im = belowIm - (topRe * sIm + topIm * sRe);
      double dRe = dBelowRe - (topRe * dsRe - topIm * dsIm) - (dTopRe * sRe - dTopIm * sIm);
      double dIm = dBelowIm - (topRe * dsIm + topIm * dsRe) - (dTopRe * sIm + dTopIm * sRe);
      belowRe = r[from + k];
      belowIm = r[from + k + 1];
      dBelowRe = dr[from + k];
      dBelowIm = dr[from + k + 1];
      r[to + k] = re;
      r[to + k + 1] = im;
      dr[to + k] = dRe;
      dr[to + k + 1] = dIm;
    }
  }

  /**
   * Squares the row in place. The coefficients come from the top, so that each needs only the
   * quotient's coefficients above it and is summed in registers.
   */
  private void square(double[] r, double[] dr, int at) {
    double[] s = this.s;
    double[] ds = this.ds;
    double[] c = square;
    double[] dc = squareDerivative;
    int width = 2 * p;
    for (int k = 2 * width - 4; k >= 0; k -= 2) {
      double re = 0;
      double im = 0;
      double dRe = 0;
      double dIm = 0;
      int low = at + Math.max(0, k - width + 2);
      int high = 2 * at + k - low;
      for (; low < high; low += 2, high -= 2) {
        double xRe = r[low];
        double xIm = r[low + 1];
        double yRe = r[high];
        double yIm = r[high + 1];
        re += xRe * yRe - xIm * yIm;
        im += xRe * yIm + xIm * yRe;
        dRe += (xRe * dr[high] - xIm * dr[high + 1]) + (yRe * dr[low] - yIm * dr[low + 1]);
        dIm += (xRe * dr[high + 1] + xIm * dr[high]) + (yRe * dr[low + 1] + yIm * dr[low]);
      }
      re += re;
      if (low == high) {
        double xRe = r[low];
        double xIm = r[low + 1];
        re += xRe * xRe - xIm * xIm;
        im += xRe * xIm;
        dRe += xRe * dr[low] - xIm * dr[low + 1];
        dIm += xRe * dr[low + 1] + xIm * dr[low];
      }
      im += im;
      dRe += dRe;
      dIm += dIm;
      int top = Math.min(k + width, 2 * width - 4);
      for (int j = top, i = k + width - top; j >= width && j > k; i += 2, j -= 2) {
        re -= c[j] * s[i] - c[j + 1] * s[i + 1];
        im -= c[j] * s[i + 1] + c[j + 1] * s[i];
        dRe -= (c[j] * ds[i] - c[j + 1] * ds[i + 1]) + (dc[j] * s[i] - dc[j + 1] * s[i + 1]);
        dIm -= (c[j] * ds[i + 1] + c[j + 1] * ds[i]) + (dc[j] * s[i + 1] + dc[j + 1] * s[i]);
      }
      if (k >= width) {
        c[k] = re;
        c[k + 1] = im;
        dc[k] = dRe;
        dc[k + 1] = dIm;
      } else {
        // The lower coefficients no longer need this one of the old row.
        r[at + k] = re;
        r[at + k + 1] = im;
        dr[at + k] = dRe;
        dr[at + k + 1] = dIm;
      }
    }
  }
}
