package org.qteig.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

/**
 * Counts the entries of one input. A reader stores entries only while they are few. If there are
 * more, its first run just checks and counts them, and a second run stores them. So input past a
 * limit is refused before it fills the heap, though text does not declare its size.
 */
final class EntryCounter {
  private static final long STORED_AT_FIRST = 100_000;

  /** The heap that one exact complex entry of 17 digits takes while a correction is built. */
  private static final long BYTES_PER_ENTRY = 400;

  private final long stored;
  private long count;

  private EntryCounter(long stored) {
    this.stored = stored;
  }

  /** Runs the reader once or twice, and returns what it read. */
  static <T> T read(String name, Function<EntryCounter, T> reader) {
    EntryCounter first = new EntryCounter(STORED_AT_FIRST);
    T result = reader.apply(first);
    if (first.count <= first.stored) {
      return result;
    }
    long needed = first.count * BYTES_PER_ENTRY;
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          name,
          first.count
              + " nonzero entries need more memory than Java's limit of "
              + FileLimits.mebibytes(Runtime.getRuntime().maxMemory())
              + "; set QTEIG_OPTS=-Xmx"
              + ((needed >> 29) + 1)
              + "g");
    }
    return reader.apply(new EntryCounter(Long.MAX_VALUE));
  }

  Entries newMatrix() {
    return new Entries();
  }

  /** An entry that differs between points, or lies in the left half of a two-sided chain. */
  private record LateEntry(int row, int column, Formula<ExactComplex> value) {}

  /** The entries of one matrix, counted from 0. Entries at one place are added up. */
  final class Entries {
    private final Correction.Builder builder = Correction.builder();
    private final List<LateEntry> late = new ArrayList<>();
    private int nonzero;
    private long least;
    private long greatest;

    /** Adds an entry. If an index is negative, the matrix begins at {@link #firstIndex}. */
    void add(long row, long column, ExactComplex value) {
      if (value.isZero() || !admit(row, column)) {
        return;
      }
      if (row < 0 || column < 0) {
        late.add(new LateEntry((int) row, (int) column, Formula.of(value)));
      } else {
        builder.add((int) row, (int) column, value);
      }
    }

    void add(long row, long column, Formula<ExactComplex> value) {
      if (value instanceof Formula.Fixed<ExactComplex> fixed) {
        add(row, column, fixed.value());
      } else if (admit(row, column)) {
        late.add(new LateEntry((int) row, (int) column, value));
      }
    }

    void add(long row, long column, Complex value) {
      // A value that is not finite goes to the builder even in the counting run, to fail at once.
      if (!value.isZero() && (admit(row, column) || !value.isFinite())) {
        builder.add((int) row, (int) column, value);
      }
    }

    private boolean admit(long row, long column) {
      least = Math.min(least, Math.min(row, column));
      greatest = Math.max(greatest, Math.max(row, column));
      if (greatest - least >= InputLimits.MAX_SIZE) {
        throw new IllegalArgumentException(
            "the entry in row "
                + (row + 1)
                + ", column "
                + (column + 1)
                + " lies past the limit of "
                + InputLimits.MAX_SIZE
                + " rows and columns"
                + (least < 0 ? ", counted from the index " + (least + 1) : ""));
      }
      if (++nonzero > InputLimits.MAX_ENTRIES) {
        throw new IllegalArgumentException(
            "the matrix passes the limit of " + InputLimits.MAX_ENTRIES + " nonzero entries");
      }
      return ++count <= stored;
    }

    /** Returns the index, 0 or less, of the first row and column of the matrix that is built. */
    int firstIndex() {
      return (int) least;
    }

    /** Returns a matrix to which only numbers were added. */
    Correction build() {
      return formula().fixed("the matrix");
    }

    Formula<Correction> formula() {
      if (count > stored) {
        return Formula.of(Correction.none());
      }
      Correction early = builder.build();
      if (late.isEmpty()) {
        return Formula.of(early);
      }
      return Formula.all(late.stream().map(LateEntry::value).toList())
          .map(values -> joined(early, values));
    }

    private Correction joined(Correction early, List<ExactComplex> values) {
      int shift = -firstIndex();
      Correction.Builder all = Correction.builder();
      for (int k = 0; k < values.size(); k++) {
        all.add(late.get(k).row() + shift, late.get(k).column() + shift, values.get(k));
      }
      for (Correction.Entry entry : early.entries()) {
        all.add(entry.row() + shift, entry.column() + shift, entry.exactValue());
      }
      return all.build();
    }
  }
}
