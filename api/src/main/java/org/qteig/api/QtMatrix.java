package org.qteig.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The semi-infinite quasi-Toeplitz matrix {@code A = T(a) + E}. */
public final class QtMatrix {
  private final Symbol symbol;
  private final Correction correction;

  private QtMatrix(Symbol symbol, Correction correction) {
    this.symbol = Objects.requireNonNull(symbol, "symbol");
    this.correction = Objects.requireNonNull(correction, "correction");
  }

  /** Returns {@code T(symbol) + correction}. */
  public static QtMatrix of(Symbol symbol, Correction correction) {
    return new QtMatrix(symbol, correction);
  }

  /** Returns a real matrix from {@code [a0, a-1, ...]}, {@code [a0, a1, ...]} and the rows of E. */
  public static QtMatrix of(double[] am, double[] ap, double[][] correction) {
    return new QtMatrix(Symbol.of(am, ap), Correction.dense(correction));
  }

  /** Returns {@code a}. */
  public Symbol symbol() {
    return symbol;
  }

  /** Returns {@code E}. */
  public Correction correction() {
    return correction;
  }

  /** Returns {@code A[row, column]}, counted from 0. */
  public Complex get(int row, int column) {
    if (row < 0 || column < 0) {
      throw new IndexOutOfBoundsException("row " + row + ", column " + column);
    }
    return symbol.coefficient(column - row).plus(correction.get(row, column));
  }

  /**
   * Returns a new array with the leading {@code size x size} block, row by row, as {@code re, im}
   * pairs.
   *
   * @throws IllegalArgumentException unless the size is from 1 to {@link
   *     InputLimits#MAX_SECTION_SIZE}
   */
  public double[] section(int size) {
    return Chain.of(this).section(size);
  }

  /** Returns whether every stored number is real. */
  public boolean isReal() {
    return symbol.isReal() && correction.isReal();
  }

  /** Returns the transpose, with no conjugation. Its eigenvectors are left eigenvectors of A. */
  public QtMatrix transpose() {
    return new QtMatrix(symbol.transpose(), correction.transpose());
  }

  /**
   * Returns {@code D⁻¹ A D} with {@code D = diag(1, r, r², ...)}, whose symbol is {@code a(rz)}.
   * Its entries are rounded to double precision.
   *
   * @throws IllegalArgumentException if {@code r} is not positive or an entry leaves the range of
   *     double precision
   */
  public QtMatrix weighted(double r) {
    return r == 1 ? this : Chain.of(this).weighted(r).scalar().orElseThrow();
  }

  /**
   * Returns whether the other matrix has an {@linkplain Symbol#equals equal symbol} and an
   * {@linkplain Correction#equals equal correction}.
   *
   * @since 0.2.0
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QtMatrix a
        && symbol.equals(a.symbol)
        && correction.equals(a.correction);
  }

  /**
   * Returns a hash code that agrees with {@link #equals}.
   *
   * @since 0.2.0
   */
  @Override
  public int hashCode() {
    return 31 * symbol.hashCode() + correction.hashCode();
  }

  @Override
  public String toString() {
    return symbol + ", E = " + correction;
  }
}
