package org.qteig.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;

/** The three forms of {@code E} in JSON: rows, entries and factors. */
final class JsonCorrection {
  private static final List<String> KEYS = List.of("entries", "U", "V");
  private static final String ENTRY = "an entry [row, column, value]";

  private final JsonCursor json;
  private final EntryCounter counter;
  private int firstIndex;
  private @Nullable InputException oneSidedFault;

  JsonCorrection(JsonCursor json, EntryCounter counter) {
    this.json = json;
    this.counter = counter;
  }

  /** Reads the value at the cursor. */
  Formula<Correction> read() throws IOException {
    if (json.is(JsonToken.VALUE_NULL)) {
      return Formula.of(Correction.none());
    }
    if (!json.is(JsonToken.START_OBJECT)) {
      return rows().matrix();
    }
    Formula<Correction> sparse = null;
    SizedMatrix u = null;
    SizedMatrix v = null;
    Set<String> seen = new HashSet<>();
    String key;
    while ((key = json.nextKey(KEYS, seen)) != null) {
      switch (key) {
        case "U" -> u = rows();
        case "V" -> v = rows();
        default -> sparse = entries();
      }
    }
    if (sparse != null && seen.size() == 1) {
      return sparse;
    }
    if (sparse != null || u == null || v == null) {
      throw new IllegalArgumentException("give either \"entries\", or both \"U\" and \"V\"");
    }
    if (u.columns() != v.columns()) {
      throw new IllegalArgumentException(
          "U has "
              + u.columns()
              + " columns and V has "
              + v.columns()
              + ", but E = U V^T needs the same number");
    }
    return u.matrix().with(v.matrix(), Correction::lowRank).placed(json::place);
  }

  /** Reads the list of rows at the cursor. */
  SizedMatrix rows() throws IOException {
    EntryCounter.Entries entries = counter.newMatrix();
    if (!json.is(JsonToken.START_ARRAY)) {
      entries.add(0, 0, json.number());
      return new SizedMatrix(entries.formula(), 1, 1);
    }
    long width = 0;
    long i = 0;
    for (; json.nextElement(); i++) {
      if (i == 0 && !json.is(JsonToken.START_ARRAY)) {
        entries.add(0, 0, json.number());
        if (json.nextElement()) {
          throw new IllegalArgumentException(
              "a flat list could be a row or a column; write [[1, 2]] or [[1], [2]]");
        }
        return new SizedMatrix(entries.formula(), 1, 1);
      }
      long length = row(i, entries);
      if (i > 0 && length != width) {
        throw new IllegalArgumentException(
            "row " + (i + 1) + " has " + length + " entries, but row 1 has " + width);
      }
      width = length;
    }
    return new SizedMatrix(entries.formula(), i, width);
  }

  private long row(long i, EntryCounter.Entries entries) throws IOException {
    if (!json.is(JsonToken.START_ARRAY)) {
      throw json.unexpected("a row in brackets");
    }
    long j = 0;
    while (json.nextElement()) {
      entries.add(i, j++, json.number());
    }
    return j;
  }

  private Formula<Correction> entries() throws IOException {
    if (!json.is(JsonToken.START_ARRAY)) {
      throw json.unexpected("a list of entries [row, column, value]");
    }
    EntryCounter.Entries entries = counter.newMatrix();
    while (json.nextElement()) {
      if (!json.is(JsonToken.START_ARRAY)) {
        throw json.unexpected(ENTRY);
      }
      long row = index("the row");
      long column = index("the column");
      if (!json.nextElement()) {
        throw json.unexpected("the value of " + ENTRY);
      }
      entries.add(row, column, json.number());
      if (json.nextElement()) {
        throw json.unexpected("the end of " + ENTRY);
      }
    }
    firstIndex = entries.firstIndex();
    return entries.formula().placed(json::place);
  }

  private long index(String what) throws IOException {
    json.nextElement();
    long index = NumberParser.signedIndex(ExactComplex.of(json.real(what).fixed(what)), what);
    if (index < 1 && oneSidedFault == null) {
      oneSidedFault = new InputException(json.place(), NumberParser.needsTwoSides(index, what));
    }
    return index - 1;
  }

  /** Returns the row and column of the chain, 0 or less, at which the correction begins. */
  int firstIndex() {
    return firstIndex;
  }

  /** Refuses indices below 1. That has to wait, as {@code left} may follow {@code E}. */
  void requireOneSided() {
    if (oneSidedFault != null) {
      throw oneSidedFault;
    }
  }
}
