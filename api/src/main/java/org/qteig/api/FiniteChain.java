package org.qteig.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The finite matrices {@code A_N} of N cells that have the Toeplitz part and the first corner
 * {@code E} of a one-sided chain, and the correction {@code F} in their last corner.
 *
 * <pre>{@code
 * QtMatrix upwind = QtMatrix.of(new double[] {-3, 6, -1}, new double[] {-3, -2}, first);
 * FiniteChain scheme = FiniteChain.of(Chain.of(upwind), new double[][] {{1, 0, -3}});
 * }</pre>
 *
 * @since 0.2.0
 */
public final class FiniteChain {
  private final Chain first;
  private final Chain last;

  private FiniteChain(Chain first, Correction mirrored) {
    if (first.left().isPresent()) {
      throw new IllegalArgumentException(
          "a two-sided chain has no ends; give one symbol, with E in the first corner and F in the"
              + " last");
    }
    this.first = first;
    int d = first.blockSize();
    BlockSymbol reversed = first.symbol().reversed();
    last =
        Chain.of(reversed.mapped(at -> reversed.entry(d - 1 - at / d, d - 1 - at % d)), mirrored);
  }

  /**
   * Returns the sections of a chain, with {@code F = 0}.
   *
   * @throws IllegalArgumentException if the chain is two-sided, here as in the other factories
   */
  public static FiniteChain of(Chain chain) {
    return new FiniteChain(chain, Correction.none());
  }

  /** Returns the sections with these real rows added in the last corner, as they are written. */
  public static FiniteChain of(Chain chain, double[][] f) {
    return of(chain, Correction.dense(f), f.length, f.length == 0 ? 0 : f[0].length);
  }

  /**
   * Returns the sections with {@code f} added in their last {@code rows} rows and {@code columns}
   * columns. A correction does not know its trailing zeros, so its size is given beside it.
   *
   * @throws IllegalArgumentException if {@code f} is larger than that, or is held as factors
   */
  public static FiniteChain of(Chain chain, Correction f, int rows, int columns) {
    if (f.isLowRank()) {
      throw new IllegalArgumentException("F must be given by its entries, not as factors");
    }
    if (f.rows() > rows || f.columns() > columns) {
      throw new IllegalArgumentException("F is " + f + ", not " + rows + " x " + columns);
    }
    return new FiniteChain(chain, f.reversed(rows, columns));
  }

  /**
   * Returns the semi-infinite chain that is seen from one end. That of the last end has the rows
   * and the columns in the opposite order, so its entry (0, 0) is the last entry of {@code A_N}.
   */
  public Chain from(End end) {
    return end == End.FIRST ? first : last;
  }

  /** Returns the transpose, with no conjugation. */
  public FiniteChain transpose() {
    return new FiniteChain(first.transpose(), last.correction().transpose());
  }

  /**
   * Returns the matrix with {@code size} rows as a chain of which only the {@link Chain#section} of
   * that size matters. Parts of {@code E} and {@code F} that do not fit are left out.
   *
   * @throws IllegalArgumentException unless the size is a whole number of cells
   */
  public Chain cutTo(int size) {
    if (size < 1 || size % first.blockSize() != 0) {
      throw new IllegalArgumentException(
          "a finite chain of " + size + " rows has no whole cells of size " + first.blockSize());
    }
    Correction.Builder both = Correction.builder();
    Correction e = first.correction();
    if (e.isLowRank()) {
      for (int i = 0; i < Math.min(size, e.rows()); i++) {
        for (int j = 0; j < Math.min(size, e.columns()); j++) {
          both.add(i, j, e.get(i, j));
        }
      }
    } else {
      e.entries().stream()
          .filter(entry -> entry.row() < size && entry.column() < size)
          .forEach(entry -> both.add(entry.row(), entry.column(), entry.exactValue()));
    }
    for (Correction.Entry entry : last.correction().entries()) {
      if (entry.row() < size && entry.column() < size) {
        both.add(size - 1 - entry.row(), size - 1 - entry.column(), entry.exactValue());
      }
    }
    return Chain.of(first.symbol(), both.build());
  }

  /** Returns whether the other has equal chains at both ends. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FiniteChain a && first.equals(a.first) && last.equals(a.last);
  }

  @Override
  public int hashCode() {
    return Objects.hash(first, last);
  }

  @Override
  public String toString() {
    return first + ", F = " + last.correction();
  }
}
