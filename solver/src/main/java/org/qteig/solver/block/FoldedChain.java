package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

/**
 * A chain as a one-sided matrix, less a multiple of the identity, in the numbers that were typed.
 *
 * @param fold its numbering
 * @param origin the multiple: the least diagonal entry of the right symbol
 * @param symbol the rows of one cell of the Toeplitz part. Columns count from the cell's first, so
 *     some are negative
 * @param correction the other entries: those of E, and the bonds across the junction
 * @param real whether all numbers are real
 */
record FoldedChain(
    Fold fold, ExactComplex origin, List<Entry> symbol, List<Entry> correction, boolean real) {
  /**
   * One nonzero entry.
   *
   * @param power that of the weight which multiplies it
   */
  record Entry(int row, int column, ExactComplex value, int power) {}

  /**
   * Folds a chain.
   *
   * @throws IllegalArgumentException if its correction is a product with too many entries
   */
  static FoldedChain of(Chain chain) {
    Fold fold = Fold.of(chain);
    int d = fold.blockSize();
    ExactComplex origin =
        IntStream.range(0, d)
            .mapToObj(i -> chain.symbol().entry(i, i).exactCoefficient(0))
            .min(
                Comparator.<ExactComplex>comparingDouble(z -> z.toComplex().abs())
                    .thenComparing(ExactComplex::re)
                    .thenComparing(ExactComplex::im))
            .orElseThrow();
    List<Entry> symbol = new ArrayList<>();
    addHalfLine(symbol, fold, 0, chain.symbol(), origin);
    List<Entry> correction = new ArrayList<>();
    if (chain.left().isPresent()) {
      addHalfLine(symbol, fold, 1, chain.left().get().reversed(), origin);
      int reach = Math.max(chain.symbol().lowerDegree(), chain.symbol().upperDegree()) * d;
      for (int i = 0; i < reach; i++) {
        for (int j = -reach; j < 0; j++) {
          add(correction, fold, i, j, chain.exactToeplitzEntry(i, j));
          add(correction, fold, j, i, chain.exactToeplitzEntry(j, i));
        }
      }
    }
    int first = chain.firstIndex();
    for (Correction.Entry entry : expanded(chain.correction()).entries()) {
      add(correction, fold, first + entry.row(), first + entry.column(), entry.exactValue());
    }
    return new FoldedChain(fold, origin, symbol, correction, chain.isReal());
  }

  private static void addHalfLine(
      List<Entry> symbol, Fold fold, int side, BlockSymbol a, ExactComplex origin) {
    int d = fold.blockSize();
    for (int i = 0; i < d; i++) {
      for (int k = -a.lowerDegree(); k <= a.upperDegree(); k++) {
        for (int j = 0; j < d; j++) {
          ExactComplex value = a.entry(i, j).exactCoefficient(k);
          if (k == 0 && i == j) {
            value =
                new ExactComplex(
                    value.re().subtract(origin.re()), value.im().subtract(origin.im()));
          }
          if (!value.isZero()) {
            symbol.add(
                new Entry(side * d + i, k * fold.cell() + side * d + j, value, side == 0 ? k : -k));
          }
        }
      }
    }
  }

  private static void add(List<Entry> entries, Fold fold, int row, int column, ExactComplex value) {
    if (!value.isZero()) {
      int power = Math.floorDiv(column, fold.blockSize()) - Math.floorDiv(row, fold.blockSize());
      entries.add(new Entry(fold.folded(row), fold.folded(column), value, power));
    }
  }

  /** Multiplies the factors of a correction out, exactly. */
  static Correction expanded(Correction e) {
    if (!e.isLowRank()) {
      return e;
    }
    Map<Integer, List<Correction.Entry>> right =
        e.right().entries().stream().collect(Collectors.groupingBy(Correction.Entry::column));
    long terms =
        e.left().entries().stream()
            .mapToLong(u -> right.getOrDefault(u.column(), List.of()).size())
            .sum();
    if (terms > InputLimits.MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "with blocks or two sides the factors of the correction are multiplied out, and their "
              + terms
              + " products pass the limit of "
              + InputLimits.MAX_ENTRIES);
    }
    Correction.Builder product = Correction.builder();
    for (Correction.Entry u : e.left().entries()) {
      for (Correction.Entry v : right.getOrDefault(u.column(), List.of())) {
        ExactComplex x = u.exactValue();
        ExactComplex y = v.exactValue();
        product.add(
            u.row(),
            v.row(),
            new ExactComplex(
                x.re().multiply(y.re()).subtract(x.im().multiply(y.im())),
                x.re().multiply(y.im()).add(x.im().multiply(y.re()))));
      }
    }
    return product.build();
  }
}
