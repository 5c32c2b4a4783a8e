package org.qteig.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qteig.api.Correction;

/**
 * A matrix on the command line: {@code [[5, 1], [0, 2]]} as in JSON and Python, or {@code [5 1; 0
 * 2]} as in MATLAB. Expressions need no quotation marks, and there is no decimal comma.
 */
final class TypedMatrix {
  static final String FLAG = "--correction";

  private static final String FORMS = "write [[5, 1], [0, 2]] or [5 1; 0 2]";
  private static final Pattern BRACKETED_ROW =
      Pattern.compile("\\G\\s*+\\[([^\\[\\]]*+)]\\s*+[,;]?+");

  private TypedMatrix() {}

  static Formula<Correction> read(String text, Scope scope) {
    String bare = TextFiles.strip(text);
    if (bare.contains("{") && bare.contains(":")) {
      return JsonProblem.correction(JsonText.of(text, FLAG, 1), scope);
    }
    if (!bare.startsWith("[") || !bare.endsWith("]")) {
      throw new InputException(FLAG, "the matrix must stand in square brackets; " + FORMS);
    }
    String inner = TextFiles.strip(bare.substring(1, bare.length() - 1));
    boolean nested = inner.startsWith("[");
    List<String> rows = nested ? bracketedRows(inner) : matlabRows(inner);
    if (!nested
        && rows.size() == 1
        && CellSeparator.COMMA.sample(inner).size() > 1
        && !inner.endsWith(";")) {
      throw new InputException(
          FLAG, "a flat list could be a row or a column; write [[1, 2]] or [[1], [2]]");
    }
    if (rows.stream().allMatch(row -> isProductOrRow(row, scope)) && !rows.isEmpty()) {
      throw new InputException(
          FLAG,
          InputException.quote(rows.get(0)) + " may be one entry or several; put in * or commas");
    }
    return EntryCounter.read(FLAG, counter -> matrix(rows, counter.newMatrix(), scope));
  }

  private static List<String> bracketedRows(String inner) {
    List<String> rows = new ArrayList<>();
    int end = 0;
    for (Matcher row = BRACKETED_ROW.matcher(inner); row.find(); end = row.end()) {
      rows.add(row.group(1));
    }
    if (end < inner.length()) {
      throw new InputException(
          FLAG,
          "expected a row in square brackets at "
              + InputException.quote(inner.substring(end))
              + "; "
              + FORMS);
    }
    return rows;
  }

  private static List<String> matlabRows(String inner) {
    return inner.replace(';', '\n').lines().filter(row -> !row.isBlank()).toList();
  }

  private static boolean isProductOrRow(String row, Scope scope) {
    return CellSeparator.SPACE.sample(row).size() > 1
        && !row.contains(",")
        && CellGrammar.isNumber(TextFiles.strip(row), scope);
  }

  private static Formula<Correction> matrix(
      List<String> rows, EntryCounter.Entries entries, Scope scope) {
    boolean commas = rows.stream().anyMatch(row -> CellSeparator.COMMA.sample(row).size() > 1);
    CellSeparator separator = commas ? CellSeparator.COMMA : CellSeparator.SPACE;
    CellNumbers numbers = new CellNumbers(separator, scope);
    long width = 0;
    for (int i = 0; i < rows.size(); i++) {
      String place = FLAG + ", row " + (i + 1);
      CellSeparator.Cells cells = separator.cells(rows.get(i));
      long count = 0;
      try {
        for (String cell = cells.next(); cell != null; cell = cells.next()) {
          entries.add(i, count++, numbers.parse(cell).placed(() -> place));
        }
        numbers.refuseDecimalCommas();
      } catch (IllegalArgumentException e) {
        throw new InputException(place, e);
      }
      if (i > 0 && count != width) {
        throw new InputException(place, "it has " + count + " entries, but row 1 has " + width);
      }
      width = count;
    }
    return Formula.at(
        FLAG,
        () -> {
          numbers.finish(FLAG);
          return entries.formula();
        });
  }
}
