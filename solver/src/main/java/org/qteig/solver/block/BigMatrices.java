package org.qteig.solver.block;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.BooleanSupplier;
import org.qteig.solver.precise.BigComplex;
import org.qteig.solver.precise.GiveUp;
import org.qteig.solver.precise.Polynomials;

/** Dense matrices in high precision, as arrays of rows. */
final class BigMatrices {
  private BigMatrices() {}

  static BigComplex[][] zeros(int rows, int columns) {
    BigComplex[][] matrix = new BigComplex[rows][];
    Arrays.setAll(matrix, i -> Polynomials.zeros(columns));
    return matrix;
  }

  /**
   * Returns the product of a row and a matrix with this many columns. Zeros of the row cost
   * nothing.
   */
  static BigComplex[] product(BigComplex[] row, BigComplex[][] matrix, int columns, int bits) {
    BigComplex[] product = Polynomials.zeros(columns);
    for (int k = 0; k < row.length; k++) {
      addMultiple(product, row[k], matrix[k], bits);
    }
    return product;
  }

  /** Adds a multiple of x to the first entries of a sum. */
  static void addMultiple(BigComplex[] sum, BigComplex factor, BigComplex[] x, int bits) {
    for (int j = 0; j < x.length && !factor.isZero(); j++) {
      if (!x[j].isZero()) {
        sum[j] = sum[j].plusProduct(factor, x[j], bits);
      }
    }
  }

  /**
   * Replaces a matrix by its inverse, by Gauss-Jordan elimination, and returns its determinant. If
   * that is 0, the matrix is left undefined.
   */
  static BigComplex invert(BigComplex[][] a, int bits, BooleanSupplier stop) {
    int n = a.length;
    int[] swapped = new int[n];
    BigComplex determinant = BigComplex.ONE;
    for (int j = 0; j < n; j++) {
      GiveUp.ifAsked(stop);
      int best = j;
      for (int i = j + 1; i < n; i++) {
        best = a[i][j].logAbs() > a[best][j].logAbs() ? i : best;
      }
      swapped[j] = best;
      BigComplex[] row = a[best];
      a[best] = a[j];
      a[j] = Polynomials.zeros(n);
      if (row[j].isZero()) {
        return BigComplex.ZERO;
      }
      determinant = determinant.times(best == j ? row[j] : row[j].negate(), bits);
      BigComplex inverse = BigComplex.ONE.dividedBy(row[j], bits);
      row[j] = BigComplex.ONE;
      addMultiple(a[j], inverse, row, bits);
      for (int i = 0; i < n; i++) {
        if (i != j) {
          BigComplex factor = a[i][j].negate();
          a[i][j] = BigComplex.ZERO;
          addMultiple(a[i], factor, a[j], bits);
        }
      }
    }
    for (int j = n - 1; j >= 0; j--) {
      for (BigComplex[] row : a) {
        Collections.swap(Arrays.asList(row), j, swapped[j]);
      }
    }
    return determinant;
  }
}
