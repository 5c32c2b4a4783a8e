package org.qteig.benchmarks.chain;

import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.qteig.api.Complex;

/** A small complex matrix. It is stored by columns, each as {@code re, im} pairs. */
final class DenseMatrix {
  final int rows;
  final double[][] columns;

  DenseMatrix(int rows, int columns) {
    this.rows = rows;
    // Column by column, since the JVM is slow to allocate both dimensions at once.
    this.columns = new double[columns][];
    for (int j = 0; j < columns; j++) {
      this.columns[j] = new double[2 * rows];
    }
  }

  static DenseMatrix of(int rows, int columns, BiFunction<Integer, Integer, Complex> entry) {
    DenseMatrix matrix = new DenseMatrix(rows, columns);
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        matrix.add(i, j, entry.apply(i, j));
      }
    }
    return matrix;
  }

  /** Returns a unit vector in no special direction, and always the same one. */
  static double[] genericVector(int length) {
    double[] x = new SplittableRandom(1).doubles(2L * length, -1, 1).toArray();
    normalise(x);
    return x;
  }

  Complex get(int row, int column) {
    return new Complex(columns[column][2 * row], columns[column][2 * row + 1]);
  }

  void add(int row, int column, Complex z) {
    columns[column][2 * row] += z.re();
    columns[column][2 * row + 1] += z.im();
  }

  /** Overwrites a block, whose first entry goes to this row and column. */
  void put(int row, int column, DenseMatrix block) {
    for (int j = 0; j < block.columns.length; j++) {
      System.arraycopy(block.columns[j], 0, columns[column + j], 2 * row, 2 * block.rows);
    }
  }

  DenseMatrix copy() {
    DenseMatrix copy = new DenseMatrix(rows, columns.length);
    copy.put(0, 0, this);
    return copy;
  }

  DenseMatrix adjoint() {
    return of(columns.length, rows, (i, j) -> get(j, i).conjugate());
  }

  /** Returns an orthonormal basis of the range, given its dimension, by pivoted Gram-Schmidt. */
  DenseMatrix range(int rank) {
    double[][] rest = copy().columns;
    DenseMatrix basis = new DenseMatrix(rows, rank);
    for (int k = 0; k < rank; k++) {
      double[] longest = rest[0];
      for (double[] column : rest) {
        longest = dot(column, column).re() > dot(longest, longest).re() ? column : longest;
      }
      basis.columns[k] = longest.clone();
      normalise(basis.columns[k]);
      for (double[] column : rest) {
        removeComponent(column, basis.columns[k]);
      }
    }
    return basis;
  }

  /** Returns {@code a this + b other}. */
  DenseMatrix combined(double a, double b, DenseMatrix other) {
    DenseMatrix sum = new DenseMatrix(rows, columns.length);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < 2 * rows; i++) {
        sum.columns[j][i] = a * columns[j][i] + b * other.columns[j][i];
      }
    }
    return sum;
  }

  double[] times(double[] x) {
    double[] y = new double[2 * rows];
    addProduct(y, x);
    return y;
  }

  DenseMatrix times(DenseMatrix other) {
    DenseMatrix product = new DenseMatrix(rows, other.columns.length);
    for (int j = 0; j < other.columns.length; j++) {
      addProduct(product.columns[j], other.columns[j]);
    }
    return product;
  }

  private void addProduct(double[] y, double[] x) {
    for (int k = 0; k < columns.length; k++) {
      addMultiple(y, x[2 * k], x[2 * k + 1], columns[k]);
    }
  }

  /** Returns the inverse, by Gauss-Jordan elimination on columns; not finite if there is none. */
  DenseMatrix inverse() {
    DenseMatrix a = copy();
    int[] swaps = new int[rows];
    for (int k = 0; k < rows; k++) {
      int best = k;
      for (int j = k + 1; j < rows; j++) {
        best = a.square(k, j) > a.square(k, best) ? j : best;
      }
      swaps[k] = best;
      // Row k would become that of I, so it stores row k of the inverse instead.
      Complex factor = Complex.ONE.dividedBy(a.get(k, best));
      double[] pivot = new double[2 * rows];
      addMultiple(pivot, factor.re(), factor.im(), a.columns[best]);
      pivot[2 * k] = factor.re();
      pivot[2 * k + 1] = factor.im();
      a.columns[best] = a.columns[k];
      a.columns[k] = pivot;
      for (int j = 0; j < rows; j++) {
        if (j != k) {
          double[] column = a.columns[j];
          double re = column[2 * k];
          double im = column[2 * k + 1];
          column[2 * k] = 0;
          column[2 * k + 1] = 0;
          addMultiple(column, -re, -im, pivot);
        }
      }
    }
    // Swapping columns of the matrix has swapped rows of its inverse.
    for (double[] column : a.columns) {
      for (int i = 2 * rows - 1; i >= 0; i--) {
        double kept = column[i];
        column[i] = column[2 * swaps[i / 2] + i % 2];
        column[2 * swaps[i / 2] + i % 2] = kept;
      }
    }
    return a;
  }

  private double square(int row, int column) {
    double[] x = columns[column];
    return x[2 * row] * x[2 * row] + x[2 * row + 1] * x[2 * row + 1];
  }

  /** Returns the Frobenius norm. */
  double norm() {
    double sum = 0;
    for (double[] column : columns) {
      sum += dot(column, column).re();
    }
    return Math.sqrt(sum);
  }

  /** Adds {@code (re + i im) x} to y. */
  static void addMultiple(double[] y, double re, double im, double[] x) {
    if (re != 0 || im != 0) {
      for (int i = 0; i < x.length; i += 2) {
        y[i] += re * x[i] - im * x[i + 1];
        y[i + 1] += re * x[i + 1] + im * x[i];
      }
    }
  }

  /** Takes out of y its component along a unit vector, and returns that. */
  static Complex removeComponent(double[] y, double[] unit) {
    Complex component = dot(unit, y);
    addMultiple(y, -component.re(), -component.im(), unit);
    return component;
  }

  /** Divides a vector by its length, unless that is 0, and returns the length. */
  static double normalise(double[] x) {
    double length = Math.sqrt(dot(x, x).re());
    for (int i = 0; i < x.length && length > 0; i++) {
      x[i] /= length;
    }
    return length;
  }

  private static Complex dot(double[] x, double[] y) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < x.length; i += 2) {
      re += x[i] * y[i] + x[i + 1] * y[i + 1];
      im += x[i] * y[i + 1] - x[i + 1] * y[i];
    }
    return new Complex(re, im);
  }
}
