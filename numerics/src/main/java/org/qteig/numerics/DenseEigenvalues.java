package org.qteig.numerics;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/**
 * All eigenvalues of a dense matrix, by the permutation and balancing of LAPACK's {@code DGEBAL},
 * reduction to Hessenberg form and the QR iteration. The backward error is relative to the largest
 * balanced entry, so the small eigenvalues of a graded matrix may have no correct digit.
 *
 * <p>ojAlgo is not used: it has no solver for general complex matrices, its real one has no budget,
 * and its symmetric one deflates against the largest entry.
 */
public final class DenseEigenvalues {
  /** Tuned: the part of the work that is reported as done once the matrix is upper Hessenberg. */
  private static final double REDUCTION_SHARE = 0.3;

  private DenseEigenvalues() {}

  /**
   * Returns the {@code n} eigenvalues of the {@code n x n} matrix, which is left alone. Those of a
   * Hermitian matrix are exactly real, and those of a real one come in exact conjugate pairs.
   *
   * @throws IllegalArgumentException if an entry is not finite
   * @throws CancellationException at a {@link Checkpoint}
   */
  public static double[] of(double[] a, int n) {
    SplitMatrix matrix = new SplitMatrix(n);
    for (int k = 0; k < n * n; k++) {
      matrix.set(k / n, k % n, a[2 * k], a[2 * k + 1]);
    }
    return of(matrix, fraction -> {});
  }

  /** Destroys the matrix, and often tells the watcher what fraction of the work is done. */
  static double[] of(SplitMatrix matrix, DoubleConsumer watcher) {
    double[] values = new double[2 * matrix.order()];
    boolean hermitian = matrix.isHermitian();
    matrix.keep(isolate(matrix, values));
    if (matrix.order() == 0) {
      return values;
    }
    int exponent = matrix.normalise();
    matrix.balance();
    exponent += matrix.normalise();
    matrix.reduceToHessenberg(fraction -> watcher.accept(REDUCTION_SHARE * fraction));
    ShiftedQr iteration =
        hermitian
            ? new TridiagonalQr(matrix)
            : matrix.isReal() ? new RealQr(matrix.re()) : new ComplexQr(matrix.re(), matrix.im());
    iteration.iterate(
        matrix.order(),
        values,
        fraction -> watcher.accept(REDUCTION_SHARE + (1 - REDUCTION_SHARE) * fraction));
    for (int k = 0; k < 2 * matrix.order(); k++) {
      values[k] = Math.scalb(values[k], exponent);
    }
    return values;
  }

  /**
   * Peels off each index whose row or column has only its diagonal entry left. That entry is an
   * exact eigenvalue, which QR would scatter if it is defective, as in a triangular section.
   *
   * @param values receives these eigenvalues at its end
   * @return the remaining indices
   */
  private static int[] isolate(SplitMatrix a, double[] values) {
    int n = a.order();
    int[] inRow = new int[n];
    int[] inColumn = new int[n];
    int[] active = new int[n];
    for (int i = 0; i < n; i++) {
      active[i] = i;
      for (int j = 0; j < n; j++) {
        inRow[i] += link(a, i, j);
        inColumn[j] += link(a, i, j);
      }
    }
    int count = n;
    for (int k = 0; k < count; ) {
      int i = active[k];
      if (inRow[i] > 0 && inColumn[i] > 0) {
        k++;
        continue;
      }
      count--;
      System.arraycopy(active, k + 1, active, k, count - k);
      values[2 * count] = a.re()[i][i];
      values[2 * count + 1] = a.imaginary(i, i);
      for (int j = 0; j < n; j++) {
        inRow[j] -= link(a, j, i);
        inColumn[j] -= link(a, i, j);
      }
      k = 0;
    }
    return Arrays.copyOf(active, count);
  }

  private static int link(SplitMatrix a, int i, int j) {
    return i != j && a.size(i, j) != 0 ? 1 : 0;
  }
}
