package org.qteig.solver.block;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;

/**
 * Recognises a chain whose Toeplitz part is block triangular, perhaps with its cells cut elsewhere.
 * Row i of cell c then has a <em>level</em> {@code c + offset[i]}, and no entry leads to a lower
 * level, or none to a higher one. The eigenvalues of a finite matrix are those of its diagonal
 * blocks, so its arcs shrink to points.
 */
public final class Triangular {
  /** An entry of the symbol. */
  private record Bond(int row, int column, int diagonal, ExactComplex value) {}

  private Triangular() {}

  /**
   * Returns a chain with the same outliers and only flat bands, if this one is triangular. It lacks
   * the entries between levels, apart from those that the correction closes into cycles.
   */
  public static Optional<Chain> diagonalPart(Chain chain) {
    BlockSymbol a = chain.symbol();
    int d = a.blockSize();
    List<Bond> bonds = new ArrayList<>();
    for (int k = -a.lowerDegree(); k <= a.upperDegree(); k++) {
      for (int at = 0; at < d * d; at++) {
        if (!a.entry(at / d, at % d).coefficient(k).isZero()) {
          bonds.add(new Bond(at / d, at % d, k, a.entry(at / d, at % d).exactCoefficient(k)));
        }
      }
    }
    for (int direction : new int[] {1, -1}) {
      int[] offsets = offsets(bonds, d, direction);
      if (offsets != null) {
        return Optional.of(diagonalPart(chain, bonds, offsets, direction > 0));
      }
    }
    return Optional.empty();
  }

  /**
   * Finds offsets with which every bond climbs in this direction or stays level, by Bellman and
   * Ford's method.
   */
  private static int @Nullable [] offsets(List<Bond> bonds, int d, int direction) {
    int[] offsets = new int[d];
    for (int round = 0; round <= d; round++) {
      boolean changed = false;
      for (Bond bond : bonds) {
        if (direction * climb(bond, offsets) < 0) {
          offsets[bond.row] += climb(bond, offsets);
          changed = true;
        }
      }
      if (!changed) {
        return offsets;
      }
    }
    return null;
  }

  private static int climb(Bond bond, int[] offsets) {
    return bond.diagonal + offsets[bond.column] - offsets[bond.row];
  }

  private static Chain diagonalPart(Chain chain, List<Bond> bonds, int[] offsets, boolean upper) {
    int d = offsets.length;
    IntUnaryOperator level = index -> index / d + offsets[index % d];
    List<Correction.Entry> entries = FoldedChain.expanded(chain.correction()).entries();
    // A path that passes this level can never return, or can never have left.
    int last =
        entries.stream()
            .mapToInt(e -> level.applyAsInt(upper ? e.row() : e.column()))
            .max()
            .orElse(Integer.MIN_VALUE / 2);
    Correction.Builder correction = Correction.builder();
    for (Correction.Entry e : entries) {
      if (Math.max(level.applyAsInt(e.row()), level.applyAsInt(e.column())) <= last) {
        correction.add(e.row(), e.column(), e.exactValue());
      }
    }
    ExactComplex[][][] am = zeros(chain.symbol().lowerDegree() + 1, d);
    ExactComplex[][][] ap = zeros(chain.symbol().upperDegree() + 1, d);
    am[0] = ap[0];
    for (Bond bond : bonds) {
      int climb = climb(bond, offsets);
      if (climb == 0) {
        (bond.diagonal < 0 ? am : ap)[Math.abs(bond.diagonal)][bond.row][bond.column] = bond.value;
      }
      for (int c = Math.max(0, -bond.diagonal);
          climb != 0 && c + offsets[bond.row] + Math.max(0, climb) <= last;
          c++) {
        correction.add(c * d + bond.row, (c + bond.diagonal) * d + bond.column, bond.value);
      }
    }
    return Chain.of(BlockSymbol.exact(am, ap), correction.build());
  }

  private static ExactComplex[][][] zeros(int count, int d) {
    ExactComplex[][][] blocks = new ExactComplex[count][d][d];
    Arrays.stream(blocks)
        .flatMap(Arrays::stream)
        .forEach(row -> Arrays.fill(row, new ExactComplex(BigDecimal.ZERO, BigDecimal.ZERO)));
    return blocks;
  }
}
