package org.qteig.numerics;

import org.qteig.api.Complex;

/**
 * The working matrix of the Schur kernels. The real and the imaginary part of each row are arrays
 * of their own, because the compiler vectorises a loop only if all its arrays share one index.
 */
final class SplitRows {
  final int rows;
  final int columns;
  final double[][] re;
  final double[][] im;

  /** Creates a matrix of zeros. */
  SplitRows(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    re = new double[rows][];
    im = new double[rows][];
    for (int i = 0; i < rows; i++) {
      re[i] = new double[columns];
      im[i] = new double[columns];
    }
  }

  static SplitRows identity(int order) {
    SplitRows identity = new SplitRows(order, order);
    for (int i = 0; i < order; i++) {
      identity.re[i][i] = 1;
    }
    return identity;
  }

  static SplitRows of(ComplexMatrix matrix) {
    SplitRows split = new SplitRows(matrix.rows(), matrix.columns());
    double[] pairs = matrix.pairs();
    for (int i = 0, at = 0; i < split.rows; i++) {
      for (int j = 0; j < split.columns; j++, at += 2) {
        split.re[i][j] = pairs[at];
        split.im[i][j] = pairs[at + 1];
      }
    }
    return split;
  }

  ComplexMatrix toMatrix() {
    double[] pairs = new double[2 * rows * columns];
    for (int i = 0, at = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++, at += 2) {
        pairs[at] = re[i][j];
        pairs[at + 1] = im[i][j];
      }
    }
    return new ComplexMatrix(rows, columns, pairs);
  }

  Complex get(int i, int j) {
    return new Complex(re[i][j], im[i][j]);
  }

  void set(int i, int j, Complex value) {
    re[i][j] = value.re();
    im[i][j] = value.im();
  }

  void clear(int i, int j) {
    re[i][j] = 0;
    im[i][j] = 0;
  }

  /** Returns {@code |re| + |im|} of an entry. */
  double size(int i, int j) {
    return Math.abs(re[i][j]) + Math.abs(im[i][j]);
  }

  /** Returns the Frobenius norm of a matrix whose entries can be squared. */
  double norm() {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        sum += re[i][j] * re[i][j] + im[i][j] * im[i][j];
      }
    }
    return Math.sqrt(sum);
  }

  /** Returns a copy of the part that begins at this row and column. */
  SplitRows part(int row, int column, int height, int width) {
    SplitRows part = new SplitRows(height, width);
    for (int i = 0; i < height; i++) {
      System.arraycopy(re[row + i], column, part.re[i], 0, width);
      System.arraycopy(im[row + i], column, part.im[i], 0, width);
    }
    return part;
  }

  SplitRows copy() {
    return part(0, 0, rows, columns);
  }

  /** Copies row k of a narrower matrix into row i, from this column on. */
  void setPart(int i, int column, SplitRows other, int k) {
    System.arraycopy(other.re[k], 0, re[i], column, other.columns);
    System.arraycopy(other.im[k], 0, im[i], column, other.columns);
  }

  /** Exchanges rows k and k + 1. */
  void swapRows(int k) {
    swap(re, k);
    swap(im, k);
  }

  private static void swap(double[][] part, int k) {
    double[] kept = part[k];
    part[k] = part[k + 1];
    part[k + 1] = kept;
  }

  /** Exchanges columns k and k + 1, down to this row. */
  void swapColumns(int k, int last) {
    for (int i = 0; i <= last; i++) {
      swap(re[i], k);
      swap(im[i], k);
    }
  }

  private static void swap(double[] row, int k) {
    double kept = row[k];
    row[k] = row[k + 1];
    row[k + 1] = kept;
  }

  SplitRows adjoint() {
    SplitRows adjoint = new SplitRows(/* rows= */ columns, /* columns= */ rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        adjoint.re[j][i] = re[i][j];
        adjoint.im[j][i] = -im[i][j];
      }
    }
    return adjoint;
  }

  /** Adds {@code x + i y} times row k of a matrix of the same width to row i, from a column on. */
  void addRow(int i, double x, double y, SplitRows other, int k, int from) {
    if (x == 0 && y == 0) {
      return;
    }
    double[] toRe = re[i];
    double[] toIm = im[i];
    double[] fromRe = other.re[k];
    double[] fromIm = other.im[k];
    for (int j = from; j < toRe.length; j++) {
      double u = fromRe[j];
      double v = fromIm[j];
      toRe[j] += x * u - y * v;
      toIm[j] += x * v + y * u;
    }
  }

  void scaleRow(int i, Complex factor) {
    double x = factor.re();
    double y = factor.im();
    double[] rowRe = re[i];
    double[] rowIm = im[i];
    for (int j = 0; j < rowRe.length; j++) {
      double u = rowRe[j];
      double v = rowIm[j];
      rowRe[j] = x * u - y * v;
      rowIm[j] = x * v + y * u;
    }
  }

  /** Adds {@code factor other} to this matrix, and returns it. */
  SplitRows add(Complex factor, SplitRows other) {
    for (int i = 0; i < rows; i++) {
      addRow(i, factor.re(), factor.im(), other, i, 0);
    }
    return this;
  }

  /** Returns the product. Zeros of this matrix cost nothing. */
  SplitRows times(SplitRows other) {
    SplitRows product = new SplitRows(rows, other.columns);
    for (int i = 0; i < rows; i++) {
      Checkpoint.pass(columns);
      for (int k = 0; k < columns; k++) {
        product.addRow(i, re[i][k], im[i][k], other, k, 0);
      }
    }
    return product;
  }

  /** Returns {@code this other*}, which is the faster product if it has few columns. */
  SplitRows timesAdjoint(SplitRows other) {
    SplitRows product = new SplitRows(rows, other.rows);
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < other.rows; k++) {
        double[] xRe = re[i];
        double[] xIm = im[i];
        double[] yRe = other.re[k];
        double[] yIm = other.im[k];
        double sumRe = 0;
        double sumIm = 0;
        for (int j = 0; j < xRe.length; j++) {
          sumRe += xRe[j] * yRe[j] + xIm[j] * yIm[j];
          sumIm += xIm[j] * yRe[j] - xRe[j] * yIm[j];
        }
        product.re[i][k] = sumRe;
        product.im[i][k] = sumIm;
      }
    }
    return product;
  }

  /** Overwrites this matrix X with {@code R⁻¹ X}, for the leading part R of a triangular matrix. */
  SplitRows divideFromLeft(SplitRows upper) {
    for (int i = rows - 1; i >= 0; i--) {
      for (int k = i + 1; k < rows; k++) {
        addRow(i, -upper.re[i][k], -upper.im[i][k], this, k, 0);
      }
      scaleRow(i, Complex.ONE.dividedBy(upper.get(i, i)));
    }
    return this;
  }

  /** Overwrites this matrix X with {@code X R⁻¹}, for an upper triangular R. */
  SplitRows divideFromRight(SplitRows upper) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        if (size(i, j) != 0) {
          divide(i, j, upper.re[j][j], upper.im[j][j], 0);
          addRow(i, -re[i][j], -im[i][j], upper, j, j + 1);
        }
      }
    }
    return this;
  }

  /**
   * Divides an entry by {@code x + i y}, or by {@code least} if that is larger. So a substitution
   * stays finite where two eigenvalues agree, as if rounding errors had parted them.
   */
  void divide(int i, int j, double x, double y, double least) {
    double size = Math.abs(x) + Math.abs(y);
    if (size < least) {
      re[i][j] /= least;
      im[i][j] /= least;
      return;
    }
    double unit = 1 / size;
    double unitRe = x * unit;
    double unitIm = y * unit;
    double factor = unit / (unitRe * unitRe + unitIm * unitIm);
    double u = re[i][j];
    double v = im[i][j];
    re[i][j] = (u * unitRe + v * unitIm) * factor;
    im[i][j] = (v * unitRe - u * unitIm) * factor;
  }
}
