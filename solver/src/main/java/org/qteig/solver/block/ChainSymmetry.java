package org.qteig.solver.block;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.HermitianEigenvalues;
import org.qteig.numerics.Pairs;
import org.qteig.solver.reduction.Entries;

/**
 * What the entries of a chain show about its spectrum.
 *
 * @param hermitian whether the shifted matrix is Hermitian, to within the rounding of each entry
 * @param unbroken whether, besides, it is tridiagonal with no zero beside its diagonal. An
 *     eigenvector that carries no current along such a chain is 0, so none is embedded in a band
 */
record ChainSymmetry(boolean hermitian, boolean unbroken) {
  /** Tuned: two entries are conjugate if they are so within this many ulps. */
  private static final double ULPS = 8;

  /**
   * Tuned: up to this order, the eigenvalues of a section cost less than a walk along the bands.
   */
  private static final int MAX_SECTION = 200;

  static ChainSymmetry of(ScaledChain chain) {
    Fold fold = chain.fold;
    // These rows hold the correction, and then show every entry of the symbol and its transpose.
    int known = chain.cells + fold.below() + 1;
    if (fold.below() != fold.above() || chain.columnCells() > chain.cells) {
      return new ChainSymmetry(false, false);
    }
    Entries a = chain.rows(known);
    int rows = known * fold.cell();
    long[] places = new long[a.count()];
    Arrays.setAll(places, k -> place(a.row[k], a.column[k]));
    boolean tridiagonal = true;
    int bonds = 0;
    for (int k = 0; k < a.count(); k++) {
      Complex x = a.at(k);
      int at = Arrays.binarySearch(places, place(a.column[k], a.row[k]));
      Complex y = at < 0 ? Complex.ZERO : a.at(at).conjugate();
      if (a.column[k] < rows
          && (at == k ? x.im() != 0 : x.minus(y).abs() > ULPS * Pairs.EPS * x.abs())) {
        return new ChainSymmetry(false, false);
      }
      int distance =
          x.isZero() ? 0 : Math.abs(fold.unfolded(a.row[k]) - fold.unfolded(a.column[k]));
      tridiagonal &= distance <= 1;
      bonds += distance;
    }
    return new ChainSymmetry(true, tridiagonal && bonds == 2 * rows - (fold.sides() == 1 ? 1 : 0));
  }

  /**
   * Returns the only points at which an eigenvalue can be embedded in a band that is not flat, if
   * they are cheap to know. Such an eigenvector carries no current, so it has no part that
   * propagates. If the cells are joined by a bond of rank 1, nothing else passes from one to the
   * next. The vector then ends one cell past the core, and is an eigenvector of that section.
   */
  Optional<List<Double>> embeddable(ScaledChain chain) {
    if (unbroken) {
      return Optional.of(List.of());
    }
    int size = (chain.cells + 1) * chain.fold.cell();
    if (chain.fold.sides() > 1
        || chain.fold.above() > 1
        || size > MAX_SECTION
        || !hasRankOne(chain.toeplitzBlock(chain.fold.cell(), chain.fold.cell()))) {
      return Optional.empty();
    }
    ComplexMatrix section = new ComplexMatrix(size, size);
    Entries a = chain.rows(chain.cells + 1);
    for (int k = 0; k < a.count(); k++) {
      if (a.column[k] < size) {
        section.set(a.row[k], a.column[k], a.at(k));
      }
    }
    return Optional.of(Arrays.stream(HermitianEigenvalues.of(section)).boxed().toList());
  }

  /**
   * Returns whether one step of elimination, from the largest entry, leaves only rounding errors.
   */
  private static boolean hasRankOne(ComplexMatrix block) {
    int d = block.rows();
    int at =
        IntStream.range(0, d * d)
            .boxed()
            .max(Comparator.comparingDouble(k -> block.get(k / d, k % d).abs()))
            .orElseThrow();
    ComplexMatrix product = block.part(0, at % d, d, 1).times(block.rows(at / d, 1));
    return product.minus(block.times(block.get(at / d, at % d))).norm()
        <= ULPS * Pairs.EPS * product.norm();
  }

  private static long place(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }
}
