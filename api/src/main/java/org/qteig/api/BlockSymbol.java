package org.qteig.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The matrix Laurent polynomial {@code a(z) = A[-m] z^-m + ... + A[n] z^n} with {@code d x d}
 * blocks. Block {@code (i, j)} of {@code T(a)} is {@code A[j-i]}. Any block may be singular.
 *
 * <p>The factories take {@code am = [A0, A-1, ..., A-m]} and {@code ap = [A0, A1, ..., An]}, each
 * block as its rows, and drop trailing zero blocks. They throw {@link IllegalArgumentException} if
 * a list is empty, a block is not {@code d x d}, the two lists differ in {@code A0}, an entry is
 * not finite, or a bound of {@link InputLimits} is passed. Their messages count rows and columns
 * from 1.
 *
 * @since 0.2.0
 */
public final class BlockSymbol {
  private final int size;

  /** The scalar symbol of each entry, row by row. */
  private final List<Symbol> entries;

  private final int lower;
  private final int upper;

  private BlockSymbol(int size, List<Symbol> entries) {
    this.size = size;
    this.entries = entries;
    lower = entries.stream().mapToInt(Symbol::lowerDegree).max().orElseThrow();
    upper = entries.stream().mapToInt(Symbol::upperDegree).max().orElseThrow();
    if (order() > InputLimits.MAX_LEAD_ORDER) {
      throw new IllegalArgumentException(
          "blocks of size "
              + size
              + " on the diagonals from "
              + -lower
              + " to "
              + upper
              + " give (m + n) d = "
              + order()
              + ", above the limit of "
              + InputLimits.MAX_LEAD_ORDER);
    }
  }

  /** Returns a scalar symbol as one with blocks of size 1. */
  public static BlockSymbol of(Symbol scalar) {
    return new BlockSymbol(1, List.of(scalar));
  }

  /** Returns the symbol with these real blocks. */
  public static BlockSymbol of(double[][][] am, double[][][] ap) {
    return of(complex(am), complex(ap));
  }

  /** Returns the symbol with these complex blocks. */
  public static BlockSymbol of(Complex[][][] am, Complex[][][] ap) {
    return checked(am, ap, Symbol::of);
  }

  /** Returns the symbol with these decimal blocks. */
  public static BlockSymbol exact(ExactComplex[][][] am, ExactComplex[][][] ap) {
    return checked(am, ap, Symbol::exact);
  }

  /** Returns the symbol whose entries are these scalar symbols, which are given row by row. */
  public static BlockSymbol ofEntries(Symbol[][] rows) {
    requireSquare("the symbol", rows, requireSize("the symbol", rows.length));
    return new BlockSymbol(rows.length, Arrays.stream(rows).flatMap(Arrays::stream).toList());
  }

  private static Complex[][][] complex(double[][][] blocks) {
    return Arrays.stream(blocks)
        .map(
            block ->
                Arrays.stream(block)
                    .map(row -> Arrays.stream(row).mapToObj(Complex::of).toArray(Complex[]::new))
                    .toArray(Complex[][]::new))
        .toArray(Complex[][][]::new);
  }

  private static <T> BlockSymbol checked(
      T[][][] am, T[][][] ap, BiFunction<List<T>, List<T>, Symbol> scalar) {
    if (am.length == 0 || ap.length == 0) {
      throw new IllegalArgumentException(
          (am.length == 0 ? "am" : "ap") + " is empty, but must begin with the diagonal block");
    }
    int size = requireSize("am[0]", am[0].length);
    for (int k = 0; k < am.length; k++) {
      requireSquare("am[" + k + "]", am[k], size);
    }
    for (int k = 0; k < ap.length; k++) {
      requireSquare("ap[" + k + "]", ap[k], size);
    }
    List<Symbol> entries = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        try {
          entries.add(scalar.apply(at(am, i, j), at(ap, i, j)));
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(
              "in row " + (i + 1) + ", column " + (j + 1) + " of the blocks, " + e.getMessage(), e);
        }
      }
    }
    return new BlockSymbol(size, List.copyOf(entries));
  }

  private static <T> List<T> at(T[][][] blocks, int row, int column) {
    return Arrays.stream(blocks).map(block -> block[row][column]).toList();
  }

  private static int requireSize(String name, int size) {
    return Settings.requireRange(
        "the number of rows of " + name, size, 1, InputLimits.MAX_BLOCK_SIZE);
  }

  private static <T> void requireSquare(String name, T[][] rows, int size) {
    String wanted = ", but the blocks are " + size + " x " + size;
    if (rows.length != size) {
      throw new IllegalArgumentException(name + " has " + rows.length + " rows" + wanted);
    }
    for (int i = 0; i < size; i++) {
      if (rows[i].length != size) {
        throw new IllegalArgumentException(
            "row " + (i + 1) + " of " + name + " has " + rows[i].length + " entries" + wanted);
      }
    }
  }

  /** Returns {@code d}, the number of rows of a block. */
  public int blockSize() {
    return size;
  }

  /** Returns {@code m}, the number of block subdiagonals. */
  public int lowerDegree() {
    return lower;
  }

  /** Returns {@code n}, the number of block superdiagonals. */
  public int upperDegree() {
    return upper;
  }

  /**
   * Returns {@code (m + n) d}, with m and n taken as at least 1: the number of roots, with those at
   * 0 and infinity, and the length of a state of the recurrence.
   */
  public int order() {
    return (Math.max(1, lower) + Math.max(1, upper)) * size;
  }

  /** Returns one entry of {@code a(z)}, counted from 0, as a scalar symbol. */
  public Symbol entry(int row, int column) {
    return entries.get(Objects.checkIndex(row, size) * size + Objects.checkIndex(column, size));
  }

  /**
   * Returns a new array with the block {@code A[k]}, row by row, as {@code re, im} pairs. It is 0
   * outside {@code -m..n}.
   */
  public double[] block(int k) {
    double[] pairs = new double[2 * entries.size()];
    for (int at = 0; at < entries.size(); at++) {
      Complex value = entries.get(at).coefficient(k);
      pairs[2 * at] = value.re();
      pairs[2 * at + 1] = value.im();
    }
    return pairs;
  }

  /** Returns the ∞-norm of {@code T(a)}. */
  public double norm() {
    return IntStream.range(0, size)
        .mapToDouble(
            i -> entries.subList(i * size, (i + 1) * size).stream().mapToDouble(Symbol::norm).sum())
        .max()
        .orElseThrow();
  }

  /** Returns whether every entry of every block is real. */
  public boolean isReal() {
    return entries.stream().allMatch(Symbol::isReal);
  }

  /** Returns {@code a(1/z)ᵀ}, the symbol of the transpose. */
  public BlockSymbol transpose() {
    return mapped(at -> entry(at % size, at / size).transpose());
  }

  /** Returns {@code a(1/z)}, the symbol of the same chain with its cells in the opposite order. */
  public BlockSymbol reversed() {
    return mapped(at -> entries.get(at).transpose());
  }

  BlockSymbol mapped(IntFunction<Symbol> entry) {
    return new BlockSymbol(size, IntStream.range(0, entries.size()).mapToObj(entry).toList());
  }

  /** Returns whether the other symbol has {@linkplain Symbol#equals equal} entries. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BlockSymbol a && entries.equals(a.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return size == 1
        ? entries.get(0).toString()
        : size + " x " + size + " blocks on the diagonals from " + -lower + " to " + upper;
  }
}
