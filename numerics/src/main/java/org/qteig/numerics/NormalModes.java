package org.qteig.numerics;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;

/**
 * A unitary V that makes every block of a symbol diagonal, so that the symbol is d scalar ones. It
 * exists if the blocks are normal and commute, as for a strip whose hopping is a multiple of I.
 * Then V holds the eigenvectors of a generic Hermitian combination of the blocks.
 *
 * @param adjoint {@code V*}
 * @param coefficients row i holds entry i of the diagonal of each {@code V* A[k] V}, from {@code k
 *     = -m} on
 * @param error the norm of what is left off those diagonals, relative to the least hopping
 */
record NormalModes(SplitRows adjoint, ComplexMatrix coefficients, double error) {

  /**
   * How much may be left off the diagonals, over {@code ε √d} times the largest row. Tuned: a few
   * times the rounding errors of the eigenvectors.
   */
  private static final double ROUNDING = 4;

  /**
   * The least hopping of a mode, relative to the largest row. Tuned: V spreads the rounding errors
   * of large rows over all modes, and a flatter band would lose two digits by that.
   */
  private static final double LEAST_HOPPING = 1.0 / 64;

  /** Returns the modes, or null if there are none or they would cost accuracy. */
  static @Nullable NormalModes of(BalancedBlocks blocks) {
    int d = blocks.size();
    int count = blocks.lower() + blocks.upper() + 1;
    SplitRows adjoint = HermitianEigenvalues.withVectors(combination(blocks), new double[d]);
    SplitRows vectors = adjoint.adjoint();
    ComplexMatrix coefficients = new ComplexMatrix(d, count);
    double[] dropped = new double[d];
    double[] hopping = new double[d];
    double[] whole = new double[d];
    for (int k = -blocks.lower(); k <= blocks.upper(); k++) {
      SplitRows turned = adjoint.times(blocks.inUnits(k).times(vectors));
      for (int i = 0; i < d; i++) {
        Complex entry = turned.get(i, i);
        coefficients.set(i, k + blocks.lower(), entry.times(blocks.unit()));
        turned.clear(i, i);
        dropped[i] += turned.part(i, 0, 1, d).norm();
        hopping[i] += k == 0 ? 0 : entry.abs();
        whole[i] += entry.abs();
      }
    }
    double largest = Pairs.largest(whole);
    double least = largest;
    for (double each : hopping) {
      least = Math.min(least, each);
    }
    double error = Pairs.largest(dropped);
    return least > LEAST_HOPPING * largest && error <= ROUNDING * Pairs.EPS * Math.sqrt(d) * largest
        ? new NormalModes(adjoint, coefficients, error / least)
        : null;
  }

  private static SplitRows combination(BalancedBlocks blocks) {
    double[] weights = Pairs.generic(blocks.lower() + blocks.upper() + 1, 1);
    SplitRows sum = new SplitRows(blocks.size(), blocks.size());
    for (int k = -blocks.lower(); k <= blocks.upper(); k++) {
      sum.add(Pairs.at(weights, 2 * (k + blocks.lower())), blocks.inUnits(k));
    }
    return sum.add(Complex.ONE, sum.adjoint());
  }
}
