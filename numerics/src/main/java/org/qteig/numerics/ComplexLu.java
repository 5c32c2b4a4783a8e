package org.qteig.numerics;

/**
 * The LU factorisation of a complex matrix, with partial pivoting. It is our own because it must
 * not allocate, and because ojAlgo's complex solve is wrong for one right-hand side once it pivots.
 */
public final class ComplexLu {

  /**
   * What replaces a zero pivot, relative to the matrix's size. Tuned: far below any rounding error.
   */
  private static final double TINY_PIVOT = Pairs.EPS * Pairs.EPS;

  /** The least such replacement. Tuned: its reciprocal can grow by 1e3 without overflow. */
  private static final double LEAST_PIVOT = 1e-305;

  private final double[] lu;
  private final double[] reciprocals;
  private final int[] pivotRows;
  private double[] scratch = {};
  private int n;
  private boolean singular;

  /** Creates the workspace for matrices of order up to {@code capacity}. */
  public ComplexLu(int capacity) {
    lu = new double[2 * capacity * capacity];
    reciprocals = new double[2 * capacity];
    pivotRows = new int[capacity];
  }

  /**
   * Factors a copy of the {@code n x n} matrix. A pivot that is zero or subnormal is replaced by a
   * tiny multiple of the matrix's size, so that solves then give null vectors.
   */
  public void factor(double[] a, int n) {
    this.n = n;
    singular = false;
    int width = 2 * n;
    System.arraycopy(a, 0, lu, 0, width * n);
    for (int k = 0; k < n; k++) {
      Checkpoint.pass(n);
      int diagonal = k * width + 2 * k;
      pivotRows[k] = largestInColumn(k);
      swapRows(lu, k, pivotRows[k], width);
      if (Math.abs(lu[diagonal]) + Math.abs(lu[diagonal + 1]) < Double.MIN_NORMAL) {
        double size = Pairs.size(a, n * n);
        lu[diagonal] = Math.max(TINY_PIVOT * (size == 0 ? 1 : size), LEAST_PIVOT);
        lu[diagonal + 1] = 0;
        singular = true;
      }
      invertPivot(k, lu[diagonal], lu[diagonal + 1]);
      double inverseRe = reciprocals[2 * k];
      double inverseIm = reciprocals[2 * k + 1];
      for (int at = diagonal + width; at < n * width; at += width) {
        double re = lu[at] * inverseRe - lu[at + 1] * inverseIm;
        double im = lu[at] * inverseIm + lu[at + 1] * inverseRe;
        lu[at] = re;
        lu[at + 1] = im;
        if (re != 0 || im != 0) {
          Pairs.addMultiple(-re, -im, lu, diagonal + 2, lu, at + 2, n - k - 1);
        }
      }
    }
  }

  private int largestInColumn(int k) {
    int best = k;
    double largest = -1;
    for (int i = k; i < n; i++) {
      double size = Math.abs(lu[2 * (i * n + k)]) + Math.abs(lu[2 * (i * n + k) + 1]);
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    return best;
  }

  private void invertPivot(int k, double re, double im) {
    double square = re * re + im * im;
    if (square > 1e-290 && square < 1e290) {
      double inverse = 1 / square;
      reciprocals[2 * k] = re * inverse;
      reciprocals[2 * k + 1] = -im * inverse;
    } else {
      Pairs.divide(1, 0, re, im, reciprocals, 2 * k);
    }
  }

  private static void swapRows(double[] matrix, int i, int j, int width) {
    if (i != j) {
      for (int c = 0; c < width; c++) {
        double kept = matrix[i * width + c];
        matrix[i * width + c] = matrix[j * width + c];
        matrix[j * width + c] = kept;
      }
    }
  }

  /** Returns whether the last factorisation replaced a pivot. */
  public boolean wasSingular() {
    return singular;
  }

  /** Overwrites the {@code n x columns} matrix {@code B} with {@code A⁻¹ B}. */
  public void solve(double[] b, int columns) {
    if (columns == 1) {
      solveVector(b);
      return;
    }
    substituteForward(b, columns);
    for (int i = n - 1; i >= 0; i--) {
      substituteBack(b, columns, i, columns);
    }
  }

  private void solveVector(double[] b) {
    for (int i = 0; i < n; i++) {
      swapRows(b, i, pivotRows[i], 2);
      Pairs.subtractProduct(b, i, lu, 2 * i * n, 0, i);
    }
    for (int i = n - 1; i >= 0; i--) {
      Pairs.subtractProduct(b, i, lu, 2 * i * n, i + 1, n);
      divideByPivot(b, 2 * i, i);
    }
  }

  private void divideByPivot(double[] b, int at, int i) {
    double re = b[at];
    double im = b[at + 1];
    b[at] = re * reciprocals[2 * i] - im * reciprocals[2 * i + 1];
    b[at + 1] = re * reciprocals[2 * i + 1] + im * reciprocals[2 * i];
  }

  private void substituteForward(double[] b, int columns) {
    for (int i = 0; i < n; i++) {
      swapRows(b, i, pivotRows[i], 2 * columns);
      subtractRows(b, columns, i, 0, i, columns);
    }
  }

  /** Finishes the first {@code count} entries of row {@code i}. */
  private void substituteBack(double[] b, int columns, int i, int count) {
    subtractRows(b, columns, i, i + 1, n, count);
    for (int c = 0; c < count; c++) {
      divideByPivot(b, 2 * (i * columns + c), i);
    }
  }

  private void subtractRows(double[] b, int columns, int i, int from, int to, int count) {
    Checkpoint.pass(n);
    for (int k = from; k < to; k++) {
      double re = lu[2 * (i * n + k)];
      double im = lu[2 * (i * n + k) + 1];
      if (re != 0 || im != 0) {
        Pairs.addMultiple(-re, -im, b, 2 * k * columns, b, 2 * i * columns, count);
      }
    }
  }

  /** Multiplies the product by the determinant, with any replaced pivot in it. */
  public void multiplyDeterminantInto(ScaledProduct product) {
    for (int k = 0; k < n; k++) {
      product.multiply(lu[2 * (k * n + k)], lu[2 * (k * n + k) + 1]);
      if (pivotRows[k] != k) {
        product.negate();
      }
    }
  }

  /** Writes {@code trace(A⁻¹ B)} to the first pair of {@code out}, and leaves {@code B} alone. */
  public void traceOfSolve(double[] b, double[] out) {
    if (scratch.length < lu.length) {
      scratch = new double[lu.length];
    }
    System.arraycopy(b, 0, scratch, 0, 2 * n * n);
    substituteForward(scratch, n);
    double re = 0;
    double im = 0;
    for (int i = n - 1; i >= 0; i--) {
      // The diagonal of the solution depends only on its lower triangle.
      substituteBack(scratch, n, i, i + 1);
      re += scratch[2 * (i * n + i)];
      im += scratch[2 * (i * n + i) + 1];
    }
    out[0] = re;
    out[1] = im;
  }
}
