package org.qteig.formats;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.formats.MatlabValue.Numbers;
import org.qteig.formats.MatlabValue.Struct;

/**
 * The forms of {@code E} in MATLAB: a matrix, and a struct whose field {@code entries} has a row
 * {@code [row, column, value]} for each entry. Only the second can reach the left half of a chain.
 *
 * @param firstIndex the row and column of the chain, 0 or less, at which the matrix begins
 */
record MatlabCorrection(Correction matrix, int firstIndex) {
  static final MatlabCorrection NONE = new MatlabCorrection(Correction.none(), 0);

  static MatlabCorrection of(String place, MatlabValue value, boolean twoSided) {
    if (value instanceof Numbers array && array.shape().isMatrix()) {
      return new MatlabCorrection(array.entries(), 0);
    }
    MatlabValue entries =
        value instanceof Struct struct && struct.fields().size() == 1
            ? struct.fields().get("entries")
            : null;
    if (entries == null) {
      throw new InputException(
          place, value.isNot("a numeric matrix, or a struct with the one field entries"));
    }
    String field = place + ".entries";
    if (entries instanceof Numbers table && table.shape().isMatrix()) {
      if (table.shape().count() == 0) {
        return NONE;
      }
      if (table.shape().columns() == 3) {
        return EntryCounter.read(field, counter -> read(field, table, twoSided, counter));
      }
    }
    throw new InputException(field, entries.isNot("a matrix of rows [row, column, value]"));
  }

  private static MatlabCorrection read(
      String place, Numbers table, boolean twoSided, EntryCounter counter) {
    EntryCounter.Entries entries = counter.newMatrix();
    rows(table)
        .forEach(
            (k, row) -> {
              try {
                long i = index(row[0], "the row", twoSided);
                long j = index(row[1], "the column", twoSided);
                entries.add(i, j, row[2]);
              } catch (IllegalArgumentException e) {
                throw new InputException(place + "(" + (k + 1) + ",:)", e);
              }
            });
    return new MatlabCorrection(entries.build(), entries.firstIndex());
  }

  /** Returns the rows that are not all 0, by their index. */
  private static Map<Integer, ExactComplex[]> rows(Numbers table) {
    Map<Integer, ExactComplex[]> rows = new TreeMap<>();
    for (Correction.Entry entry : table.entries().entries()) {
      ExactComplex[] row = rows.get(entry.row());
      if (row == null) {
        row = new ExactComplex[3];
        Arrays.fill(row, ExactComplex.ZERO);
        rows.put(entry.row(), row);
      }
      row[entry.column()] = entry.exactValue();
    }
    return rows;
  }

  private static long index(ExactComplex value, String what, boolean twoSided) {
    long index = NumberParser.signedIndex(value, what);
    if (index < 1 && !twoSided) {
      throw NumberParser.needsTwoSides(index, what);
    }
    return index - 1;
  }
}
