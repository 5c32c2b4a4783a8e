package org.qteig.solver.block;

import java.util.Arrays;
import org.qteig.api.Complex;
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

  private static long place(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }
}
