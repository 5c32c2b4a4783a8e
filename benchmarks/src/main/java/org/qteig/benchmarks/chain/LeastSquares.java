package org.qteig.benchmarks.chain;

import org.qteig.api.Complex;

/** The QR factors of a matrix, by modified Gram-Schmidt. */
final class LeastSquares {
  /** Stands for a pivot of exactly 0. It is far below any rounding error. */
  private static final double TINY = 1e-30;

  private final double[][] q;
  private final DenseMatrix r;

  LeastSquares(DenseMatrix matrix) {
    q = matrix.copy().columns;
    r = new DenseMatrix(q.length, q.length);
    for (int j = 0; j < q.length; j++) {
      for (int i = 0; i < j; i++) {
        r.add(i, j, DenseMatrix.removeComponent(q[j], q[i]));
      }
      r.add(j, j, Complex.of(Math.max(TINY, DenseMatrix.normalise(q[j]))));
    }
  }

  /** Returns the x that minimises the length of {@code Mx - b}, and overwrites b. */
  double[] solve(double[] b) {
    DenseMatrix y = new DenseMatrix(q.length, 1);
    for (int i = 0; i < q.length; i++) {
      y.add(i, 0, DenseMatrix.removeComponent(b, q[i]));
    }
    return substitute(y.columns[0]);
  }

  /** Returns the logarithm of the product of the singular values. */
  double logVolume() {
    double sum = 0;
    for (int j = 0; j < q.length; j++) {
      sum += Math.log(r.get(j, j).re());
    }
    return sum;
  }

  /** Returns an upper bound on the least singular value, which is seldom ten times too large. */
  double leastSingularValue() {
    return 1 / DenseMatrix.normalise(substitute(DenseMatrix.genericVector(q.length)));
  }

  /** Solves {@code Rx = y}, and overwrites y. */
  private double[] substitute(double[] y) {
    double[] x = new double[y.length];
    for (int j = q.length - 1; j >= 0; j--) {
      x[2 * j] = y[2 * j] / r.get(j, j).re();
      x[2 * j + 1] = y[2 * j + 1] / r.get(j, j).re();
      DenseMatrix.addMultiple(y, -x[2 * j], -x[2 * j + 1], r.columns[j]);
    }
    return x;
  }
}
