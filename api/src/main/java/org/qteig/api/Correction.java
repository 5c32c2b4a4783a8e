package org.qteig.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The finite part {@code E} of a quasi-Toeplitz matrix. It is given densely, by its entries, or as
 * a product {@code U Vᵀ}, and only the nonzero entries of {@code E} or of its factors are stored.
 *
 * <p>The factories throw {@link IllegalArgumentException} for ragged rows, a number that is not
 * finite, or a size past {@link InputLimits}. Their messages count rows and columns from 1.
 */
public final class Correction {
  private static final Comparator<Entry> BY_ROWS =
      Comparator.comparingInt(Entry::row).thenComparingInt(Entry::column);
  private static final Correction NONE = new Correction(List.of(), List.of(), false);

  private final List<Entry> first;
  private final List<Entry> second;
  private final boolean lowRank;
  private final int rows;
  private final int columns;

  private Correction(List<Entry> first, List<Entry> second, boolean lowRank) {
    this.first = first;
    this.second = second;
    this.lowRank = lowRank;
    this.rows = height(first);
    this.columns = lowRank ? height(second) : width(first);
  }

  private static int height(List<Entry> entries) {
    return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).row + 1;
  }

  private static int width(List<Entry> entries) {
    int width = 0;
    for (Entry entry : entries) {
      width = Math.max(width, entry.column + 1);
    }
    return width;
  }

  /** Returns the correction 0. */
  public static Correction none() {
    return NONE;
  }

  /** Returns the correction with these real rows. */
  public static Correction dense(double[][] rows) {
    return dense(
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).mapToObj(Complex::of).toArray(Complex[]::new))
            .toArray(Complex[][]::new));
  }

  /** Returns the correction with these complex rows. */
  public static Correction dense(Complex[][] rows) {
    Builder builder = builder();
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != rows[0].length) {
        throw new IllegalArgumentException(
            "row "
                + (i + 1)
                + " has "
                + rows[i].length
                + " entries, but row 1 has "
                + rows[0].length);
      }
      for (int j = 0; j < rows[i].length; j++) {
        builder.add(i, j, rows[i][j]);
      }
    }
    return builder.build();
  }

  /** Returns a builder that takes the entries one by one. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns {@code U Vᵀ}, with no conjugation. The factors are given by their entries.
   *
   * <p>A correction does not know its trailing zeros, so the factors may differ in their {@link
   * #columns}. The narrower one counts as padded with columns of zeros, and the further columns of
   * the other then add nothing.
   *
   * @throws IllegalArgumentException if a factor is itself held as factors, or has more columns
   *     than {@link InputLimits#MAX_RANK}
   */
  public static Correction lowRank(Correction u, Correction v) {
    if (u.lowRank || v.lowRank) {
      throw new IllegalArgumentException("a factor must be given by its entries");
    }
    if (Math.max(u.columns, v.columns) > InputLimits.MAX_RANK) {
      throw new IllegalArgumentException(
          "a factor has "
              + Math.max(u.columns, v.columns)
              + " columns, above the limit of "
              + InputLimits.MAX_RANK);
    }
    List<Entry> left = inColumnsOf(v.first, u.first);
    return left.isEmpty() ? NONE : new Correction(left, inColumnsOf(u.first, v.first), true);
  }

  private static List<Entry> inColumnsOf(List<Entry> pattern, List<Entry> entries) {
    BitSet used = new BitSet();
    pattern.forEach(entry -> used.set(entry.column));
    return entries.stream().filter(entry -> used.get(entry.column)).toList();
  }

  /** Returns {@code k1}: the rows from this one on are zero. */
  public int rows() {
    return rows;
  }

  /** Returns {@code k2}: the columns from this one on are zero. */
  public int columns() {
    return columns;
  }

  /** Returns whether this is held as {@code U Vᵀ}, in {@link #left} and {@link #right}. */
  public boolean isLowRank() {
    return lowRank;
  }

  /**
   * Returns the nonzero entries, row by row.
   *
   * @throws IllegalStateException if this {@link #isLowRank}
   */
  public List<Entry> entries() {
    requireForm(false);
    return first;
  }

  /**
   * Returns the factor {@code U}.
   *
   * @throws IllegalStateException unless this {@link #isLowRank}
   */
  public Correction left() {
    requireForm(true);
    return new Correction(first, List.of(), false);
  }

  /**
   * Returns the factor {@code V}.
   *
   * @throws IllegalStateException unless this {@link #isLowRank}
   */
  public Correction right() {
    requireForm(true);
    return new Correction(second, List.of(), false);
  }

  private void requireForm(boolean factored) {
    if (lowRank != factored) {
      throw new IllegalStateException(
          "this correction is held as " + (lowRank ? "factors" : "entries"));
    }
  }

  /** Returns {@code E[row, column]}, in either form. */
  public Complex get(int row, int column) {
    if (!lowRank) {
      return find(first, row, column);
    }
    Complex sum = Complex.ZERO;
    int at = search(first, row, 0);
    for (int k = at < 0 ? -at - 1 : at; k < first.size() && first.get(k).row == row; k++) {
      sum = sum.plus(first.get(k).value().times(find(second, column, first.get(k).column)));
    }
    return sum;
  }

  private static Complex find(List<Entry> entries, int row, int column) {
    int at = search(entries, row, column);
    return at < 0 ? Complex.ZERO : entries.get(at).value();
  }

  private static int search(List<Entry> entries, int row, int column) {
    return Collections.binarySearch(entries, new Entry(row, column, InputNumber.ZERO), BY_ROWS);
  }

  /** Returns whether every stored number is real. */
  public boolean isReal() {
    return Stream.concat(first.stream(), second.stream()).allMatch(e -> e.value().im() == 0);
  }

  /** Returns the transpose, with no conjugation. */
  public Correction transpose() {
    if (lowRank) {
      return new Correction(second, first, true);
    }
    return new Correction(
        first.stream().map(e -> new Entry(e.column, e.row, e.value)).sorted(BY_ROWS).toList(),
        List.of(),
        false);
  }

  /** Returns the entries with the first {@code height} rows and {@code width} columns reversed. */
  Correction reversed(int height, int width) {
    Builder builder = builder();
    entries().forEach(e -> builder.put(height - 1 - e.row, width - 1 - e.column, e.value));
    return builder.build();
  }

  /**
   * Returns whether the other correction has the same form and stores exactly the same numbers,
   * compared as in {@link Symbol#equals}. Dense rows and a builder give one form. Factors are
   * compared with factors and never multiplied out, since the product may have 10¹² entries.
   *
   * @since 0.2.0
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Correction e
        && lowRank == e.lowRank
        && first.equals(e.first)
        && second.equals(e.second);
  }

  /**
   * Returns a hash code that agrees with {@link #equals}.
   *
   * @since 0.2.0
   */
  @Override
  public int hashCode() {
    return 31 * first.hashCode() + second.hashCode();
  }

  @Override
  public String toString() {
    return rows
        + " x "
        + columns
        + (lowRank ? " of low rank" : " with " + first.size() + " entries");
  }

  /** A nonzero entry. */
  public static final class Entry {
    private final int row;
    private final int column;
    private final InputNumber value;

    private Entry(int row, int column, InputNumber value) {
      this.row = row;
      this.column = column;
      this.value = value;
    }

    /** Returns the row, counted from 0. */
    public int row() {
      return row;
    }

    /** Returns the column, counted from 0. */
    public int column() {
      return column;
    }

    /** Returns the value in double precision. */
    public Complex value() {
      return value.rounded();
    }

    /** Returns the value exactly as it was given. */
    public ExactComplex exactValue() {
      return value.exact();
    }

    /**
     * Returns whether the other entry has the same place and exactly the same value.
     *
     * @since 0.2.0
     */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry e
          && row == e.row
          && column == e.column
          && value.equals(e.value);
    }

    /**
     * Returns a hash code that agrees with {@link #equals}.
     *
     * @since 0.2.0
     */
    @Override
    public int hashCode() {
      return 31 * (31 * row + column) + value.hashCode();
    }
  }

  /** Collects entries in any order, counted from 0. Entries at one place are added up. */
  public static final class Builder {
    private final List<Entry> entries = new ArrayList<>();

    private Builder() {}

    /** Adds a real number to {@code E[row, column]}. */
    public Builder add(int row, int column, double value) {
      return add(row, column, Complex.of(value));
    }

    /** Adds a complex number to {@code E[row, column]}. */
    public Builder add(int row, int column, Complex value) {
      return put(row, column, InputNumber.of(value));
    }

    /** Adds a decimal number to {@code E[row, column]}. */
    public Builder add(int row, int column, ExactComplex value) {
      return put(row, column, InputNumber.of(value));
    }

    private Builder put(int row, int column, InputNumber value) {
      String fault = value.fault();
      if (row < 0 || column < 0) {
        fault = "lies before the first row or column";
      } else if (fault == null && value.isZero()) {
        return this;
      } else if (Math.max(row, column) >= InputLimits.MAX_SIZE) {
        fault = "lies past the limit of " + InputLimits.MAX_SIZE + " rows and columns";
      } else if (entries.size() >= InputLimits.MAX_ENTRIES) {
        fault = "passes the limit of " + InputLimits.MAX_ENTRIES + " nonzero entries";
      }
      if (fault != null) {
        throw new IllegalArgumentException(
            "the entry in row " + (row + 1L) + ", column " + (column + 1L) + " " + fault);
      }
      entries.add(new Entry(row, column, value));
      return this;
    }

    /** Returns the correction. */
    public Correction build() {
      entries.sort(BY_ROWS);
      Builder merged = new Builder();
      for (int k = 0; k < entries.size(); ) {
        Entry entry = entries.get(k++);
        InputNumber sum = entry.value;
        while (k < entries.size() && BY_ROWS.compare(entry, entries.get(k)) == 0) {
          sum = sum.plus(entries.get(k++).value);
        }
        merged.put(entry.row, entry.column, sum);
      }
      return new Correction(List.copyOf(merged.entries), List.of(), false);
    }
  }
}
