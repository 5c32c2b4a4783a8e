package org.qteig.benchmarks.peer;

import java.util.Random;
import java.util.stream.IntStream;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;

/** Ordinary matrices that are large in one respect each. They are the same in every run. */
final class CostlyShapes {
  private static final Symbol DRIFTING = Symbol.of(new double[] {0, 1, 0.3}, new double[] {0, 0.8});

  private CostlyShapes() {}

  /** Returns a chain that is not Hermitian, with an impurity in this row, counted from 1. */
  static QtMatrix impurity(int row) {
    return QtMatrix.of(DRIFTING, Correction.builder().add(row - 1, row - 1, 3).build());
  }

  /** Returns that chain with a dense correction of standard Gaussian entries, to six decimals. */
  static QtMatrix dense(int order) {
    Random random = new Random(order);
    double[][] e = new double[order][order];
    for (double[] row : e) {
      for (int j = 0; j < order; j++) {
        row[j] = Math.rint(1e6 * random.nextGaussian()) / 1e6;
      }
    }
    return QtMatrix.of(DRIFTING, Correction.dense(e));
  }

  /** Returns 1/k on diagonal -k and 1/(2k) on diagonal k, with {@code E = [10]}. */
  static QtMatrix wide(int degree) {
    double[] am = IntStream.rangeClosed(0, degree).mapToDouble(k -> k == 0 ? 0 : 1.0 / k).toArray();
    double[] ap = IntStream.rangeClosed(0, degree).mapToDouble(k -> am[k] / 2).toArray();
    return QtMatrix.of(am, ap, new double[][] {{10}});
  }

  /**
   * Returns a chain with bonds of 1, and random potentials from -3 to 3 on its first sites.
   *
   * @param coupled whether those sites keep their bonds
   */
  static QtMatrix sites(int count, boolean coupled) {
    Random random = new Random(count);
    Correction.Builder e = Correction.builder();
    for (int j = 0; j < count; j++) {
      e.add(j, j, Math.rint(1e6 * (6 * random.nextDouble() - 3)) / 1e6);
      if (!coupled) {
        e.add(j, j + 1, -1).add(j + 1, j, -1);
      }
    }
    return QtMatrix.of(Symbol.of(new double[] {0, 1}, new double[] {0, 1}), e.build());
  }
}
