package org.qteig.numerics;

import java.util.function.DoubleConsumer;

/**
 * What the QR iterations share: deflation and the budget. The matrix is upper Hessenberg, and its
 * largest entries are near 1. A subdiagonal entry is negligible below an ulp of its two diagonal
 * neighbours, which is the first of the tests in LAPACK's {@code DLAHQR}.
 */
abstract class ShiftedQr {

  /**
   * After each so many sweeps without a deflation, an exceptional shift breaks any cycle. Tuned.
   */
  private static final int EXCEPTIONAL_PERIOD = 10;

  /**
   * After this many sweeps without a deflation, each further one doubles the size of a subdiagonal
   * entry that counts as negligible. So the iteration always ends, at the cost of a larger backward
   * error on a matrix on which it would otherwise fail.
   */
  private static final int BUDGET = 30 * EXCEPTIONAL_PERIOD;

  /**
   * Entries below this size are negligible beside any others. Derived: their products underflow.
   */
  private static final double TINY = 1e-150;

  /** Returns {@code |re| + |im|} of an entry. */
  abstract double size(int i, int j);

  /** Returns the size up to which a subdiagonal entry is negligible whatever its neighbours. */
  double negligible() {
    return TINY;
  }

  /** Sets the entry in row {@code i} and column {@code i - 1} to zero. */
  abstract void split(int i);

  /**
   * Writes the eigenvalues of this diagonal block if it is small enough, and says whether it was.
   */
  abstract boolean solveBlock(int low, int high, double[] values);

  /** Performs one QR step on the diagonal block from {@code low} to {@code high}. */
  abstract void sweep(int low, int high, boolean exceptional);

  /** Writes the eigenvalues to the first {@code n} pairs, and destroys the matrix. */
  final void iterate(int n, double[] values) {
    iterate(n, values, fraction -> {});
  }

  /** Also tells a watcher, before each sweep, about what fraction of the work is done. */
  final void iterate(int n, double[] values, DoubleConsumer watcher) {
    int sweeps = 0;
    for (int high = n - 1; high >= 0; ) {
      Checkpoint.pass();
      // The cost of what is left is cubic in its order.
      double left = (high + 1.0) / n;
      watcher.accept(1 - left * left * left);
      double floor = sweeps < BUDGET ? negligible() : Math.scalb(Pairs.EPS, sweeps - BUDGET);
      int low = high;
      while (low > 0
          && size(low, low - 1) > floor + Pairs.EPS * (size(low, low) + size(low - 1, low - 1))) {
        low--;
      }
      if (low > 0) {
        split(low);
      }
      if (solveBlock(low, high, values)) {
        high = low - 1;
        sweeps = 0;
      } else {
        sweep(low, high, ++sweeps % EXCEPTIONAL_PERIOD == 0);
      }
    }
  }
}
