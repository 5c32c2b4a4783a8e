package org.qteig.api;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An infinite matrix that is block Toeplitz apart from a finite correction: a chain of
 * <em>cells</em> of {@code d} rows each, with one end or none.
 *
 * <p>A <em>one-sided</em> chain is {@code T(a) + E}, with rows 0, 1, 2, ... A <em>two-sided</em>
 * one has a row for every integer. Where a row and a column are both negative, its entry comes from
 * the left symbol. Every other entry, across the junction too, comes from the right symbol. So two
 * Hermitian symbols make a Hermitian chain, and the correction changes the bond between them.
 *
 * <pre>{@code
 * double[][] cell = {{0, 0.5}, {0.5, 0}};
 * BlockSymbol ssh = BlockSymbol.of(
 *     new double[][][] {cell, {{0, 1}, {0, 0}}}, new double[][][] {cell, {{0, 0}, {1, 0}}});
 * Chain chain = Chain.of(ssh, Correction.none());
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Chain {
  private final @Nullable BlockSymbol left;
  private final BlockSymbol right;
  private final Correction correction;
  private final int firstIndex;

  private Chain(
      @Nullable BlockSymbol left, BlockSymbol right, Correction correction, int firstIndex) {
    this.left = left;
    this.right = Objects.requireNonNull(right, "symbol");
    this.correction = Objects.requireNonNull(correction, "correction");
    this.firstIndex = firstIndex;
  }

  /** Returns a scalar matrix as a one-sided chain. */
  public static Chain of(QtMatrix matrix) {
    return of(BlockSymbol.of(matrix.symbol()), matrix.correction());
  }

  /**
   * Returns {@code T(symbol) + correction}. The correction is in scalar rows and columns, and need
   * not fill whole cells.
   */
  public static Chain of(BlockSymbol symbol, Correction correction) {
    return new Chain(null, symbol, correction, 0);
  }

  /**
   * Returns a two-sided chain.
   *
   * @param firstIndex the row and the column of the chain, 0 or less, at which the correction's
   *     first row and column lie
   * @throws IllegalArgumentException if the blocks of the symbols differ in size, or the index is
   *     positive or past {@link InputLimits#MAX_SIZE}
   */
  public static Chain twoSided(
      BlockSymbol left, BlockSymbol right, Correction correction, int firstIndex) {
    if (left.blockSize() != right.blockSize()) {
      throw new IllegalArgumentException(
          "the left symbol has blocks of size "
              + left.blockSize()
              + " and the right one of size "
              + right.blockSize()
              + ", but the sizes must be the same");
    }
    Settings.requireRange(
        "the first index of the correction", firstIndex, -InputLimits.MAX_SIZE, 0);
    return new Chain(left, right, correction, firstIndex);
  }

  /** Returns the symbol of the rows from 0 on: the only one, or the right one. */
  public BlockSymbol symbol() {
    return right;
  }

  /** Returns the symbol of the negative rows, if the chain is two-sided. */
  public Optional<BlockSymbol> left() {
    return Optional.ofNullable(left);
  }

  /** Returns {@code d}, the number of rows of a cell. */
  public int blockSize() {
    return right.blockSize();
  }

  /** Returns {@code E}, whose entry {@code (0, 0)} lies at {@link #firstIndex}. */
  public Correction correction() {
    return correction;
  }

  /** Returns the row and column at which the correction begins: 0 for a one-sided chain. */
  public int firstIndex() {
    return firstIndex;
  }

  /** Returns the same matrix as a {@link QtMatrix}, if it is one-sided with blocks of size 1. */
  public Optional<QtMatrix> scalar() {
    return left == null && blockSize() == 1
        ? Optional.of(QtMatrix.of(right.entry(0, 0), correction))
        : Optional.empty();
  }

  /** Returns {@code A[row, column]}, where row 0 is the first of the right half. */
  public Complex get(int row, int column) {
    Complex entry = symbolAt(row, column).coefficient(cell(column) - cell(row));
    long i = (long) row - firstIndex;
    long j = (long) column - firstIndex;
    boolean corrected = i >= 0 && j >= 0 && i < correction.rows() && j < correction.columns();
    return corrected ? entry.plus(correction.get((int) i, (int) j)) : entry;
  }

  /** Returns {@code (A - E)[row, column]} exactly as it was given. */
  public ExactComplex exactToeplitzEntry(int row, int column) {
    return symbolAt(row, column).exactCoefficient(cell(column) - cell(row));
  }

  private Symbol symbolAt(int row, int column) {
    if (left == null && (row < 0 || column < 0)) {
      throw new IndexOutOfBoundsException("row " + row + ", column " + column);
    }
    BlockSymbol a = left != null && row < 0 && column < 0 ? left : right;
    return a.entry(Math.floorMod(row, blockSize()), Math.floorMod(column, blockSize()));
  }

  int cell(int index) {
    return Math.floorDiv(index, blockSize());
  }

  /**
   * Returns the first row of the {@link #section} of this order: 0, or for a two-sided chain that
   * of the cell that puts the junction nearest to the middle.
   */
  public int sectionStart(int size) {
    return left == null ? 0 : -(size / (2 * blockSize())) * blockSize();
  }

  /**
   * Returns a new array with the {@code size x size} block that begins at {@link #sectionStart},
   * row by row, as {@code re, im} pairs.
   *
   * @throws IllegalArgumentException unless the size is from 1 to {@link
   *     InputLimits#MAX_SECTION_SIZE}
   */
  public double[] section(int size) {
    Settings.requireRange("the size of a section", size, 1, InputLimits.MAX_SECTION_SIZE);
    double[] pairs = new double[2 * size * size];
    int start = sectionStart(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Complex entry = get(start + i, start + j);
        pairs[2 * (i * size + j)] = entry.re();
        pairs[2 * (i * size + j) + 1] = entry.im();
      }
    }
    return pairs;
  }

  /** Returns whether every stored number is real. */
  public boolean isReal() {
    return right.isReal() && correction.isReal() && (left == null || left.isReal());
  }

  /** Returns the transpose, with no conjugation. Its eigenvectors are left eigenvectors of A. */
  public Chain transpose() {
    return new Chain(
        left == null ? null : left.transpose(),
        right.transpose(),
        correction.transpose(),
        firstIndex);
  }

  /**
   * Returns {@code D⁻¹ A D}, where D is {@code r^c} in cell c, and cell 0 begins at row 0. Its
   * symbols are {@code a(rz)}, and its entries are rounded to double precision.
   *
   * @throws IllegalArgumentException if {@code r} is not positive or an entry leaves the range of
   *     double precision
   */
  public Chain weighted(double r) {
    if (r == 1) {
      return this;
    }
    Weighting weighting = new Weighting(r, index -> cell(index + firstIndex));
    return new Chain(
        left == null ? null : weighting.of(left),
        weighting.of(right),
        weighting.of(correction),
        firstIndex);
  }

  /**
   * Returns whether the other chain has equal symbols, and an equal correction at the same {@link
   * #firstIndex}.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Chain a
        && Objects.equals(left, a.left)
        && right.equals(a.right)
        && correction.equals(a.correction)
        && firstIndex == a.firstIndex;
  }

  @Override
  public int hashCode() {
    return Objects.hash(left, right, correction, firstIndex);
  }

  @Override
  public String toString() {
    return (left == null ? "" : "left: " + left + "; right: ") + right + ", E = " + correction;
  }
}
