package org.qteig.numerics;

/** A Givens rotation {@code G = [c, s; -conj(s), c]} with real c, which can be aimed many times. */
final class Rotation {

  /** Derived: the product of two squares within this factor of 1 is a normal number. */
  private static final double SAFE_SQUARE = 1e140;

  private double c = 1;
  private double sRe;
  private double sIm;

  /** Chooses G so that {@code G (x, y)ᵀ} has the second entry 0. */
  void aim(double xRe, double xIm, double yRe, double yIm) {
    double first = xRe * xRe + xIm * xIm;
    double both = first + (yRe * yRe + yIm * yIm);
    if (first > 1 / SAFE_SQUARE && both < SAFE_SQUARE) {
      double unit = 1 / Math.sqrt(first * both);
      c = first * unit;
      sRe = (xRe * yRe + xIm * yIm) * unit;
      sIm = (xIm * yRe - xRe * yIm) * unit;
      return;
    }
    double pivot = Pairs.abs(xRe, xIm);
    double norm = Pairs.abs(pivot, Pairs.abs(yRe, yIm));
    if (norm < Pairs.NEGLIGIBLE) {
      c = 1;
      sRe = 0;
      sIm = 0;
      return;
    }
    double phaseRe = pivot < Double.MIN_NORMAL ? 1 : xRe / pivot;
    double phaseIm = pivot < Double.MIN_NORMAL ? 0 : xIm / pivot;
    c = pivot / norm;
    sRe = (phaseRe * yRe + phaseIm * yIm) / norm;
    sIm = (phaseIm * yRe - phaseRe * yIm) / norm;
  }

  /** Aims so that {@link #rotateRows} on rows k and k + 1 clears this column of the second. */
  void aimDownColumn(SplitRows m, int k, int column) {
    aim(m.re[k][column], m.im[k][column], m.re[k + 1][column], m.im[k + 1][column]);
  }

  /** Aims so that {@link #rotateColumns} clears the first of two neighbours {@code x, y}. */
  void aimAlongRow(double xRe, double xIm, double yRe, double yIm) {
    aim(yRe, yIm, -xRe, -xIm);
  }

  /** Aims so that {@link #rotateColumns} on columns k and k + 1 clears this row of the first. */
  void aimAlongRow(SplitRows m, int row, int k) {
    aimAlongRow(m.re[row][k], m.im[row][k], m.re[row][k + 1], m.im[row][k + 1]);
  }

  /** Multiplies rows k and k + 1 by G, from this column on. */
  void rotateRows(SplitRows m, int k, int from) {
    rotateRows(c, sRe, sIm, m.re, m.im, k, from, m.re[k].length);
  }

  /** The same for a given cosine and sine, and the columns before {@code to}. */
  static void rotateRows(
      double c, double sRe, double sIm, double[][] re, double[][] im, int k, int from, int to) {
    double[] upperRe = re[k];
    double[] upperIm = im[k];
    double[] lowerRe = re[k + 1];
    double[] lowerIm = im[k + 1];
    for (int j = from; j < to; j++) {
      double xRe = upperRe[j];
      double xIm = upperIm[j];
      double yRe = lowerRe[j];
      double yIm = lowerIm[j];
      upperRe[j] = c * xRe + (sRe * yRe - sIm * yIm);
      upperIm[j] = c * xIm + (sRe * yIm + sIm * yRe);
      lowerRe[j] = c * yRe - (sRe * xRe + sIm * xIm);
      lowerIm[j] = c * yIm - (sRe * xIm - sIm * xRe);
    }
  }

  /** Multiplies two real rows by {@code [c, s; -s, c]}, from this column on. */
  static void rotate(double c, double s, double[] upper, double[] lower, int from) {
    for (int j = from; j < upper.length; j++) {
      double x = upper[j];
      double y = lower[j];
      upper[j] = c * x + s * y;
      lower[j] = c * y - s * x;
    }
  }

  /** Multiplies columns k and k + 1 by {@code G*}, down to this row. */
  void rotateColumns(SplitRows m, int k, int last) {
    double c = this.c;
    double sRe = this.sRe;
    double sIm = this.sIm;
    for (int i = 0; i <= last; i++) {
      double[] re = m.re[i];
      double[] im = m.im[i];
      double xRe = re[k];
      double xIm = im[k];
      double yRe = re[k + 1];
      double yIm = im[k + 1];
      re[k] = c * xRe + (sRe * yRe + sIm * yIm);
      im[k] = c * xIm + (sRe * yIm - sIm * yRe);
      re[k + 1] = c * yRe - (sRe * xRe - sIm * xIm);
      im[k + 1] = c * yIm - (sRe * xIm + sIm * xRe);
    }
  }
}
