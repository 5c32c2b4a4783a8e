package org.qteig.solver.block;

import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;

/**
 * The numbering of a folded chain. Its cell c holds cell c of the right half and then, if there are
 * two sides, cell {@code -1 - c} of the left half.
 *
 * @param blockSize d, the rows of a cell of the chain
 * @param sides 1 or 2
 * @param below how many cells a row of either half-line reaches towards the core; at least 1
 * @param above how many it reaches away from the core; at least 1
 */
record Fold(int blockSize, int sides, int below, int above) {
  static Fold of(Chain chain) {
    BlockSymbol right = chain.symbol();
    BlockSymbol left = chain.left().map(BlockSymbol::reversed).orElse(right);
    return new Fold(
        chain.blockSize(),
        chain.left().isPresent() ? 2 : 1,
        Math.max(1, Math.max(right.lowerDegree(), left.lowerDegree())),
        Math.max(1, Math.max(right.upperDegree(), left.upperDegree())));
  }

  /** Returns the rows of a folded cell. */
  int cell() {
    return sides * blockSize;
  }

  /** Returns the number of inner roots where the winding number is 0. */
  int innerCount() {
    return below * cell();
  }

  /** Returns the length of a state, which is also the number of all roots. */
  int order() {
    return (below + above) * cell();
  }

  /** Returns the folded index of a row or column of the chain. */
  int folded(int index) {
    int c = Math.floorDiv(index, blockSize);
    return (c >= 0 ? c * cell() : (-1 - c) * cell() + blockSize) + Math.floorMod(index, blockSize);
  }

  /** Returns the row or column of the chain that has a folded index. */
  int unfolded(int index) {
    int c = index / cell();
    return (side(index) == 0 ? c : -1 - c) * blockSize + index % blockSize;
  }

  /** Returns 0 for a folded index of the right half, and 1 for one of the left half. */
  int side(int index) {
    return Math.floorMod(index, cell()) / blockSize;
  }

  /**
   * Returns the fixed generic {@code p x order} matrix L, for the normalisation {@code L U = I}.
   */
  ComplexMatrix gauge(int p) {
    return new ComplexMatrix(p, order(), Pairs.genericReal(p * order(), GAUGE_SEED));
  }

  private static final long GAUGE_SEED = 11;
}
