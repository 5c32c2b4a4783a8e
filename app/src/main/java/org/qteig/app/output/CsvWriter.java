package org.qteig.app.output;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import org.qteig.api.Complex;

/** Writes rows of CSV, between cells that are the same for all rows of a result. */
final class CsvWriter {
  /** The characters with which a spreadsheet takes a cell for a formula. */
  private static final String FORMULA_STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

  private final Appendable out;
  private final String leading;
  private final String trailing;
  private boolean empty = true;

  CsvWriter(Appendable out, List<?> leading, List<?> trailing) {
    this.out = out;
    this.leading = leading.isEmpty() ? "" : joined(leading) + ",";
    this.trailing = trailing.isEmpty() ? "\n" : "," + joined(trailing) + "\n";
  }

  /** Writes a row of strings, numbers and booleans. */
  void row(List<?> cells) throws IOException {
    out.append(leading).append(joined(cells)).append(trailing);
    empty = false;
  }

  boolean isEmpty() {
    return empty;
  }

  private static String joined(List<?> cells) {
    StringBuilder line = new StringBuilder();
    for (Object cell : cells) {
      line.append(',').append(cell(cell));
    }
    return line.substring(1);
  }

  private static String cell(Object value) {
    if (value instanceof Double x) {
      return Text.number(x);
    } else if (value instanceof BigDecimal x) {
      return Text.number(x);
    } else if (value instanceof Complex z) {
      return Text.number(z);
    } else if (value instanceof OptionalInt n) {
      return n.isPresent() ? Integer.toString(n.getAsInt()) : "";
    }
    return value instanceof String text ? text(text) : value.toString();
  }

  private static String text(String raw) {
    String text = Text.inert(raw);
    if (text.indexOf(';') >= 0 || startsFormula(text, 0)) {
      text = withoutFormulas(text);
    }
    for (int k = 0; k < text.length(); k++) {
      if (",;\" ".indexOf(text.charAt(k)) >= 0) {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }

  /** Where lists are separated by semicolons, a spreadsheet begins a cell after each of them. */
  private static String withoutFormulas(String text) {
    StringBuilder safe = new StringBuilder();
    for (int k = 0; k < text.length(); k++) {
      if ((k == 0 || text.charAt(k - 1) == ';') && startsFormula(text, k)) {
        safe.append('\'');
      }
      safe.append(text.charAt(k));
    }
    return safe.toString();
  }

  private static boolean startsFormula(String text, int from) {
    int k = from;
    while (k < text.length() && (Character.isSpaceChar(text.charAt(k)) || text.charAt(k) == '"')) {
      k++;
    }
    return k < text.length() && FORMULA_STARTS.indexOf(text.charAt(k)) >= 0;
  }
}
