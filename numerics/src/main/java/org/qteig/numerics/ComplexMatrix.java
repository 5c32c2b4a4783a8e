package org.qteig.numerics;

import java.util.Arrays;
import org.qteig.api.Complex;

/**
 * A small dense complex matrix: a friendly layer over an array of {@code re, im} pairs, row by row.
 * Arithmetic returns new matrices.
 */
public final class ComplexMatrix {
  private final int rows;
  private final int columns;
  private final double[] pairs;

  /** Creates a matrix of zeros. */
  public ComplexMatrix(int rows, int columns) {
    this(rows, columns, new double[2 * rows * columns]);
  }

  /** Wraps an array, without a copy. */
  public ComplexMatrix(int rows, int columns, double[] pairs) {
    this.rows = rows;
    this.columns = columns;
    this.pairs = pairs;
  }

  /** Returns the identity. */
  public static ComplexMatrix identity(int order) {
    ComplexMatrix identity = new ComplexMatrix(order, order);
    for (int i = 0; i < order; i++) {
      identity.pairs[2 * i * (order + 1)] = 1;
    }
    return identity;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the array itself. */
  public double[] pairs() {
    return pairs;
  }

  /** Returns an entry. */
  public Complex get(int row, int column) {
    return Pairs.at(pairs, 2 * (row * columns + column));
  }

  /** Changes an entry. */
  public void set(int row, int column, Complex value) {
    pairs[2 * (row * columns + column)] = value.re();
    pairs[2 * (row * columns + column) + 1] = value.im();
  }

  /** Copies a matrix into this one, with its first entry at this row and column. */
  public void set(int row, int column, ComplexMatrix part) {
    for (int i = 0; i < part.rows; i++) {
      System.arraycopy(
          part.pairs,
          2 * i * part.columns,
          pairs,
          2 * ((row + i) * columns + column),
          2 * part.columns);
    }
  }

  /** Returns a copy of the part that begins at this row and column. */
  public ComplexMatrix part(int row, int column, int height, int width) {
    ComplexMatrix part = new ComplexMatrix(height, width);
    for (int i = 0; i < height; i++) {
      System.arraycopy(
          pairs, 2 * ((row + i) * columns + column), part.pairs, 2 * i * width, 2 * width);
    }
    return part;
  }

  /** Returns a copy of some successive rows. */
  public ComplexMatrix rows(int first, int count) {
    return part(first, 0, count, columns);
  }

  /** Returns {@code this + other}. */
  public ComplexMatrix plus(ComplexMatrix other) {
    return plus(Complex.ONE, other);
  }

  /** Returns {@code this + factor other}. */
  public ComplexMatrix plus(Complex factor, ComplexMatrix other) {
    double[] sum = Arrays.copyOf(pairs, 2 * rows * columns);
    Pairs.addMultiple(factor.re(), factor.im(), other.pairs, 0, sum, 0, rows * columns);
    return new ComplexMatrix(rows, columns, sum);
  }

  /** Returns {@code this - other}. */
  public ComplexMatrix minus(ComplexMatrix other) {
    return plus(Complex.of(-1), other);
  }

  /** Returns {@code factor this}. */
  public ComplexMatrix times(Complex factor) {
    return new ComplexMatrix(rows, columns).plus(factor, this);
  }

  /** Returns the product. Zeros of this matrix cost nothing. */
  public ComplexMatrix times(ComplexMatrix other) {
    int width = other.columns;
    double[] product = new double[2 * rows * width];
    for (int i = 0; i < rows; i++) {
      Checkpoint.pass(width);
      for (int k = 0; k < columns; k++) {
        double re = pairs[2 * (i * columns + k)];
        double im = pairs[2 * (i * columns + k) + 1];
        if (re != 0 || im != 0) {
          Pairs.addMultiple(re, im, other.pairs, 2 * k * width, product, 2 * i * width, width);
        }
      }
    }
    return new ComplexMatrix(rows, width, product);
  }

  /** Returns the conjugate transpose. */
  public ComplexMatrix adjoint() {
    ComplexMatrix adjoint = new ComplexMatrix(/* rows= */ columns, /* columns= */ rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        adjoint.pairs[2 * (j * rows + i)] = pairs[2 * (i * columns + j)];
        adjoint.pairs[2 * (j * rows + i) + 1] = -pairs[2 * (i * columns + j) + 1];
      }
    }
    return adjoint;
  }

  /** Returns the trace of {@code this other}, without forming the product. */
  public Complex traceOfProduct(ComplexMatrix other) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < columns; k++) {
        int x = 2 * (i * columns + k);
        int y = 2 * (k * rows + i);
        re += pairs[x] * other.pairs[y] - pairs[x + 1] * other.pairs[y + 1];
        im += pairs[x] * other.pairs[y + 1] + pairs[x + 1] * other.pairs[y];
      }
    }
    return new Complex(re, im);
  }

  /** Returns the LU factorisation of a square matrix. */
  public ComplexLu factored() {
    ComplexLu lu = new ComplexLu(rows);
    lu.factor(pairs, rows);
    return lu;
  }

  /** Returns {@code this⁻¹ right}. */
  public ComplexMatrix solve(ComplexMatrix right) {
    double[] x = Arrays.copyOf(right.pairs, 2 * right.rows * right.columns);
    factored().solve(x, right.columns);
    return new ComplexMatrix(rows, right.columns, x);
  }

  /** Returns the principal logarithm of the determinant. */
  public Complex logDeterminant() {
    ScaledProduct product = new ScaledProduct();
    factored().multiplyDeterminantInto(product);
    return new Complex(product.logAbs(), product.arg());
  }

  /** Returns the eigenvalues of a square matrix as pairs, from {@link DenseEigenvalues#of}. */
  public double[] eigenvalues() {
    return DenseEigenvalues.of(pairs, rows);
  }

  /** Returns the Frobenius norm. */
  public double norm() {
    return Pairs.euclideanNorm(pairs);
  }
}
