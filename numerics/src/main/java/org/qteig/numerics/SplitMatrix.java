package org.qteig.numerics;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * A square matrix with its real and imaginary parts in separate rows, which the compiler
 * vectorises, and the similarities that prepare it for the QR iteration.
 */
final class SplitMatrix {
  private static final int BALANCING_SWEEPS = 100;

  /**
   * A scaling must shrink the sum of a row's and a column's norms by this factor. Tuned: it is the
   * value in LAPACK's {@code DGEBAL}.
   */
  private static final double BALANCING_GAIN = 0.95;

  private int n;
  private boolean real = true;
  private double[][] re;

  /** Its rows are empty while the matrix is real, which halves the memory. */
  private double[][] im;

  /** Creates the zero matrix of this order. */
  SplitMatrix(int order) {
    n = order;
    re = new double[n][n];
    im = new double[n][0];
  }

  /**
   * Sets an entry.
   *
   * @throws IllegalArgumentException if it is not finite
   */
  void set(int i, int j, double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException(
          "the entry in row "
              + (i + 1)
              + ", column "
              + (j + 1)
              + " is "
              + (Double.isFinite(x) ? y : x));
    }
    if (real && y != 0) {
      real = false;
      im = new double[n][n];
    }
    re[i][j] = x;
    if (!real) {
      im[i][j] = y;
    }
  }

  /** Drops all rows and columns but those with these rising indices. */
  void keep(int[] indices) {
    if (indices.length < n) {
      n = indices.length;
      re = kept(re, indices);
      im = real ? new double[n][0] : kept(im, indices);
    }
  }

  /** Replaces the rows one by one, so that no second matrix is ever held. */
  private static double[][] kept(double[][] rows, int[] indices) {
    for (int i = 0; i < indices.length; i++) {
      double[] whole = rows[indices[i]];
      rows[i] = new double[indices.length];
      for (int j = 0; j < indices.length; j++) {
        rows[i][j] = whole[indices[j]];
      }
    }
    return Arrays.copyOf(rows, indices.length);
  }

  /** Returns whether this equals its conjugate transpose. */
  boolean isHermitian() {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        if (re[i][j] != re[j][i] || imaginary(i, j) != -imaginary(j, i)) {
          return false;
        }
      }
    }
    return true;
  }

  int order() {
    return n;
  }

  double imaginary(int i, int j) {
    return real ? 0 : im[i][j];
  }

  double[][] re() {
    return re;
  }

  double[][] im() {
    return im;
  }

  boolean isReal() {
    return real;
  }

  double size(int i, int j) {
    return Math.abs(re[i][j]) + Math.abs(imaginary(i, j));
  }

  private void scale(int i, int j, double factor) {
    re[i][j] *= factor;
    if (!real) {
      im[i][j] *= factor;
    }
  }

  /** Divides by the power of two nearest to the largest entry, and returns its exponent. */
  int normalise() {
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        largest = Math.max(largest, size(i, j));
      }
    }
    int exponent = Math.getExponent(largest);
    double factor = Math.scalb(1.0, -exponent);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        scale(i, j, factor);
      }
    }
    return exponent;
  }

  /** Balances the norms of rows and columns by a diagonal similarity, as {@code DGEBAL} does. */
  void balance() {
    boolean changed = true;
    for (int sweep = 0; sweep < BALANCING_SWEEPS && changed; sweep++) {
      changed = false;
      for (int i = 0; i < n; i++) {
        Checkpoint.pass(n);
        double row = 0;
        double column = 0;
        for (int j = 0; j < n; j++) {
          row += j == i ? 0 : size(i, j);
          column += j == i ? 0 : size(j, i);
        }
        double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
        if (column * factor + row / factor < BALANCING_GAIN * (column + row)) {
          changed = true;
          for (int j = 0; j < n; j++) {
            scale(i, j, j == i ? 1 : 1 / factor);
            scale(j, i, j == i ? 1 : factor);
          }
        }
      }
    }
  }

  /**
   * Reduces to upper Hessenberg form by Householder reflections, which stop at a column's last
   * nonzero entry.
   */
  void reduceToHessenberg(DoubleConsumer watcher) {
    double[] vRe = new double[n];
    double[] vIm = new double[n];
    for (int k = 0; k < n - 2; k++) {
      Checkpoint.pass();
      watcher.accept((double) k / n);
      int end = n;
      while (end > k + 2 && size(end - 1, k) == 0) {
        end--;
      }
      if (end > k + 2) {
        reflector(k, end, vRe, vIm);
        reflectRows(k, end, vRe, vIm);
        reflectColumns(k + 1, end, vRe, vIm);
        for (int i = k + 2; i < end; i++) {
          scale(i, k, 0);
        }
      }
    }
  }

  /** Finds {@code v} such that {@code I - v v*} is unitary and clears column {@code k}. */
  private void reflector(int k, int end, double[] vRe, double[] vIm) {
    double largest = 0;
    for (int i = k + 1; i < end; i++) {
      largest = Math.max(largest, size(i, k));
    }
    double squares = 0;
    for (int i = k + 1; i < end; i++) {
      vRe[i] = re[i][k] / largest;
      vIm[i] = real ? 0 : im[i][k] / largest;
      squares += vRe[i] * vRe[i] + vIm[i] * vIm[i];
    }
    double norm = Math.sqrt(squares);
    double first = Pairs.abs(vRe[k + 1], vIm[k + 1]);
    vRe[k + 1] += first < Double.MIN_NORMAL ? norm : norm * (vRe[k + 1] / first);
    vIm[k + 1] += first < Double.MIN_NORMAL ? 0 : norm * (vIm[k + 1] / first);
    double scale = 1 / Math.sqrt(norm * (norm + first));
    for (int i = k + 1; i < end; i++) {
      vRe[i] *= scale;
      vIm[i] *= scale;
    }
  }

  private void reflectRows(int k, int end, double[] vRe, double[] vIm) {
    double[] wRe = new double[n];
    double[] wIm = new double[n];
    for (int i = k + 1; i < end; i++) {
      addMultiple(vRe[i], -vIm[i], re[i], im[i], wRe, wIm, k, n);
    }
    for (int i = k + 1; i < end; i++) {
      addMultiple(-vRe[i], -vIm[i], wRe, wIm, re[i], im[i], k, n);
    }
  }

  private void reflectColumns(int from, int end, double[] vRe, double[] vIm) {
    double[] conjugateIm = new double[n];
    for (int j = from; j < end; j++) {
      conjugateIm[j] = -vIm[j];
    }
    for (int i = 0; i < n; i++) {
      double x = dot(re[i], vRe, from, end) - (real ? 0 : dot(im[i], vIm, from, end));
      double y = real ? 0 : dot(re[i], vIm, from, end) + dot(im[i], vRe, from, end);
      addMultiple(-x, -y, vRe, conjugateIm, re[i], im[i], from, end);
    }
  }

  private void addMultiple(
      double x,
      double y,
      double[] aRe,
      double[] aIm,
      double[] bRe,
      double[] bIm,
      int from,
      int to) {
    addMultiple(x, aRe, bRe, from, to);
    if (!real) {
      addMultiple(-y, aIm, bRe, from, to);
      addMultiple(x, aIm, bIm, from, to);
      addMultiple(y, aRe, bIm, from, to);
    }
  }

  private static void addMultiple(double x, double[] a, double[] b, int from, int to) {
    for (int j = from; j < to; j++) {
      b[j] += x * a[j];
    }
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
