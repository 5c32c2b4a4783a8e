package org.qteig.solver.block;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.InputLimits;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.reduction.Core;
import org.qteig.solver.reduction.Entries;
import org.qteig.solver.reduction.LeadingRows;
import org.qteig.solver.reduction.Perturbation;
import org.qteig.solver.task.Lazy;

/**
 * A folded chain in double precision: weighted, and divided by the power of two that brings the
 * norm of its Toeplitz part near 1. Immutable, and safe for several threads.
 */
final class ScaledChain {
  /** The limit on the complex numbers that the elimination of the core holds. */
  private static final double MAX_STORAGE = 2e7;

  /** Tuned: the heap for each place in the band of the core, with its witnesses and workspaces. */
  private static final long BYTES_PER_PLACE = 120;

  final Fold fold;
  final Scaling scaling;
  final boolean real;

  /** The symbols of the half-lines, the right one first. */
  final List<BlockSymbol> halfLines;

  /** Whether some entries of the correction are so large that they can absorb others. */
  final boolean graded;

  /** The number of cells of the core. */
  final int cells;

  private final Entries symbol;
  private final Entries correction;
  private final Lazy<Core> core = new Lazy<>(this::newCore);
  private final Lazy<LeadingRows> leading = new Lazy<>(this::newLeadingRows);
  private final @Nullable ScaledChain original;

  private ScaledChain(
      Fold fold,
      Scaling scaling,
      boolean real,
      Entries symbol,
      Entries correction,
      @Nullable ScaledChain original) {
    this.fold = fold;
    this.scaling = scaling;
    this.real = real;
    this.symbol = symbol;
    this.correction = correction;
    this.original = original;
    halfLines =
        IntStream.range(0, fold.sides()).mapToObj(side -> halfLine(fold, symbol, side)).toList();
    graded = original != null ? original.graded : correction.largest() > Scaling.GRADED;
    // Large entries are kept out of the last cells, whose rows mix with the basis.
    cells = Math.max(fold.below(), cellsUpTo(correction.row) + (graded ? fold.below() : 0));
  }

  /**
   * Weights and scales a chain.
   *
   * @throws IllegalArgumentException if its numbers span more than double precision can hold
   */
  static ScaledChain of(FoldedChain chain, double weight) {
    Entries symbol = weighted(chain.symbol(), weight, 0);
    double size = Pairs.largest(rowSums(symbol, chain.fold().cell()));
    int exponent =
        Math.getExponent(
            size > 0
                ? size
                : Math.max(Double.MIN_NORMAL, weighted(chain.correction(), weight, 0).largest()));
    Entries correction = weighted(chain.correction(), weight, -exponent);
    Scaling scaling =
        new Scaling(chain.origin().toComplex(), size > 0 || correction.count() > 0 ? exponent : 0);
    scaling.requireInRange(correction.largest());
    return new ScaledChain(
        chain.fold(),
        scaling,
        chain.real(),
        weighted(chain.symbol(), weight, -exponent),
        correction,
        null);
  }

  private static Entries weighted(List<FoldedChain.Entry> entries, double weight, int exponent) {
    Entries.Builder builder = new Entries.Builder();
    for (FoldedChain.Entry entry : entries) {
      Complex value = entry.value().toComplex().times(Math.pow(weight, entry.power()));
      builder.add(
          entry.row(),
          entry.column(),
          Math.scalb(value.re(), exponent),
          Math.scalb(value.im(), exponent));
    }
    return builder.build();
  }

  private static BlockSymbol halfLine(Fold fold, Entries symbol, int side) {
    int d = fold.blockSize();
    Complex[][][] am = zeros(fold.below() + 1, d);
    Complex[][][] ap = zeros(fold.above() + 1, d);
    for (int k = 0; k < symbol.count(); k++) {
      if (fold.side(symbol.row[k]) == side) {
        int diagonal = Math.floorDiv(symbol.column[k], fold.cell());
        (diagonal < 0 ? am : ap)
                [Math.abs(diagonal)][symbol.row[k] % d][Math.floorMod(symbol.column[k], d)] =
            symbol.at(k);
      }
    }
    am[0] = ap[0];
    return BlockSymbol.of(am, ap);
  }

  private static Complex[][][] zeros(int count, int d) {
    Complex[][][] blocks = new Complex[count][d][d];
    Arrays.stream(blocks).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, Complex.ZERO));
    return blocks;
  }

  /** Returns copies whose numbers differ at random by a little more than rounding could. */
  List<ScaledChain> perturbedCopies() {
    return Perturbation.copies(
        change ->
            new ScaledChain(
                fold,
                scaling,
                real,
                symbol.withValues(change.apply(symbol.value)),
                correction.withValues(change.apply(correction.value)),
                this));
  }

  private int cellsUpTo(int[] indices) {
    return Math.floorDiv(Arrays.stream(indices).max().orElse(-1), fold.cell()) + 1;
  }

  /** Returns the number of cells in which the correction has columns. */
  int columnCells() {
    return cellsUpTo(correction.column);
  }

  /** Returns the number of cells before the first that the correction touches. */
  int depth() {
    return IntStream.concat(Arrays.stream(correction.row), Arrays.stream(correction.column))
            .min()
            .orElse(0)
        / fold.cell();
  }

  /** Returns K, the number of rows of the core. */
  int size() {
    return cells * fold.cell();
  }

  /** Returns the core. */
  Core core() {
    return core.get();
  }

  private Core newCore() {
    requireStorage((double) cells * symbol.count());
    InputLimits.requireHeap(
        "a correction that reaches over " + cells + " cells",
        BYTES_PER_PLACE * size() * (3L * fold.order() + 1));
    return new Core(rows(cells), size(), fold.innerCount(), fold.above() * fold.cell());
  }

  /** Returns the entries in the rows of the first few cells, row by row, one for each place. */
  Entries rows(int count) {
    Entries.Builder all = new Entries.Builder();
    for (int first = 0; first < count * fold.cell(); first += fold.cell()) {
      for (int k = 0; k < symbol.count(); k++) {
        if (first + symbol.column[k] >= 0) {
          all.add(
              first + symbol.row[k],
              first + symbol.column[k],
              symbol.value[2 * k],
              symbol.value[2 * k + 1]);
        }
      }
    }
    for (int k = 0; k < correction.count(); k++) {
      all.add(
          correction.row[k],
          correction.column[k],
          correction.value[2 * k],
          correction.value[2 * k + 1]);
    }
    return all.build().merged();
  }

  /**
   * Returns the core, prepared for elimination.
   *
   * @throws IllegalArgumentException if that needs too much memory
   */
  LeadingRows leading() {
    return leading.get();
  }

  private LeadingRows newLeadingRows() {
    if (original != null) {
      return original.leading().isReduced()
          ? LeadingRows.reduced(core())
          : LeadingRows.sparse(core());
    }
    LeadingRows sparse = LeadingRows.sparse(core());
    if (sparse.isWorthReducing(MAX_STORAGE)) {
      return LeadingRows.reduced(core());
    }
    requireStorage(sparse.storage() + (double) size() * fold.order());
    return sparse;
  }

  private void requireStorage(double entries) {
    if (entries > MAX_STORAGE) {
      throw new IllegalArgumentException(
          "the correction reaches over "
              + cells
              + " cells, and their factorisation passes the limit of "
              + (long) MAX_STORAGE
              + " entries");
    }
  }

  /** Returns the sum of the moduli in each row of the core. */
  double[] rowSums() {
    return rowSums(core().rows(), size());
  }

  private static double[] rowSums(Entries entries, int rows) {
    double[] sums = new double[rows];
    for (int k = 0; k < entries.count(); k++) {
      sums[entries.row[k]] += entries.at(k).abs();
    }
    return sums;
  }

  /** Returns the ∞-norm of the matrix plus a multiple of the identity. */
  double norm(Complex shift) {
    return Math.max(norm(symbol, fold.cell(), shift), norm(core().rows(), size(), shift));
  }

  private static double norm(Entries entries, int rows, Complex shift) {
    double[] sums = rowSums(entries, rows);
    for (int k = 0; k < entries.count(); k++) {
      if (entries.row[k] == entries.column[k]) {
        sums[entries.row[k]] += entries.at(k).plus(shift).abs() - entries.at(k).abs() - shift.abs();
      }
    }
    return Arrays.stream(sums).max().orElse(0) + shift.abs();
  }

  /** Returns the block of the folded Toeplitz part with this many rows, and from this column on. */
  ComplexMatrix toeplitzBlock(int order, int firstColumn) {
    ComplexMatrix block = new ComplexMatrix(order, order);
    for (int first = 0; first < order; first += fold.cell()) {
      for (int k = 0; k < symbol.count(); k++) {
        int column = first + symbol.column[k] - firstColumn;
        if (column >= 0 && column < order) {
          block.set(first + symbol.row[k], column, symbol.at(k));
        }
      }
    }
    return block;
  }

  /** Returns the Toeplitz part alone, with its cells in the opposite order. */
  ScaledChain reflected() {
    int[] columns =
        Arrays.stream(symbol.column)
            .map(j -> j - 2 * fold.cell() * Math.floorDiv(j, fold.cell()))
            .toArray();
    return new ScaledChain(
        new Fold(
            fold.blockSize(), fold.sides(), /* below= */ fold.above(), /* above= */ fold.below()),
        scaling,
        real,
        new Entries(symbol.row, columns, symbol.value),
        new Entries.Builder().build(),
        null);
  }
}
