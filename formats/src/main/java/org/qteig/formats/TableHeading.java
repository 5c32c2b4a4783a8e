package org.qteig.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The titles and the header row above a table. They are skipped only if they cannot be a damaged
 * row, since losing a row would shift the whole correction, and a warning quotes each.
 */
final class TableHeading {
  private static final Pattern WORD = Pattern.compile("\\p{L}\\p{L}");
  private static final Pattern VALUE =
      Pattern.compile(
          "(?i)(\\P{L}*+(nan|infinity|inf|n/?a|null|none|true|false|missing)(\\*?(im|i|j))?){1,2}\\P{L}*+");
  private static final Pattern NOT_A_COLUMN =
      Pattern.compile("(?i)i|re|im|real|imag|imaginary|row|col|column|index|id");

  private record Line(String text, String place) {}

  private final Scope scope;
  private final List<Line> lines = new ArrayList<>();

  /** Set by a header row with an empty corner, as pandas and R write above row labels. */
  private @Nullable CellSeparator labelled;

  private long firstLabel;

  TableHeading(Scope scope) {
    this.scope = scope;
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Returns whether there is a heading, but none that announces row labels. */
  boolean isUnlabelledHeader() {
    return !lines.isEmpty() && labelled == null;
  }

  List<String> withoutLabel(List<String> row) {
    return labelled == null || row.isEmpty() ? row : row.subList(1, row.size());
  }

  /** Returns whether this line is the first row of numbers. */
  boolean isFollowedBy(String line) {
    return labelled != null
        || (cornered(line) == null && CellSeparator.ofNumbers(line, scope) != null);
  }

  /** Adds a line, and returns how many there are. */
  int add(String line, String place) {
    lines.add(new Line(line, place));
    labelled = cornered(line);
    return lines.size();
  }

  private @Nullable CellSeparator cornered(String line) {
    for (CellSeparator separator :
        List.of(CellSeparator.SEMICOLON, CellSeparator.TAB, CellSeparator.COMMA)) {
      boolean tabbed = separator == CellSeparator.TAB && line.startsWith("\t");
      List<String> cells = separator.sample(line);
      if (!tabbed && (cells.size() < 2 || !cells.remove(0).isEmpty())) {
        continue;
      }
      // After a tab, 0 1 ... could also be an indented row of data. TableDoubts decides that.
      if ((TableDoubts.countsUp(cells, 0) && !tabbed) || (cells.size() > 1 && allNames(cells))) {
        return separator;
      }
    }
    return null;
  }

  private boolean allNames(List<String> cells) {
    return cells.stream()
        .allMatch(c -> !c.isEmpty() && Character.isLetter(c.charAt(0)) && !isValue(c));
  }

  CellSeparator separator(String firstRow) {
    return labelled != null ? labelled : CellSeparator.likeliest(firstRow, scope);
  }

  /** Reads past the label of a row, if rows have labels. */
  void passLabel(CellSeparator.Cells cells, long row) {
    String label = labelled == null ? null : cells.next();
    if (label == null || (!label.isEmpty() && allNames(List.of(label)))) {
      return;
    }
    firstLabel = row == 0 && label.equals("1") ? 1 : firstLabel;
    if (!label.equals(String.valueOf(firstLabel + row))) {
      throw new IllegalArgumentException(
          "the header leaves this column for row labels, but "
              + InputException.quote(label)
              + " neither counts the rows nor names one; remove the header and any labels");
    }
  }

  /** Throws unless every line is surely a title or a header of the table with this first row. */
  void check(CellSeparator separator, String firstRow) {
    int width = separator.sample(firstRow).size();
    for (int k = 0; k < lines.size(); k++) {
      Line line = lines.get(k);
      List<String> cells = separator.sample(line.text());
      boolean last = k == lines.size() - 1;
      if (last && labelled == null && width > 1) {
        checkColumns(line, cells, separator.sample(firstRow));
      }
      if (last && labelled != null) {
        int names =
            cells.size() + (separator == CellSeparator.TAB && line.text().startsWith("\t") ? 1 : 0);
        if (Math.min(names, CellSeparator.SAMPLE) != width) {
          throw new InputException(line.place(), "the header and the row below differ in length");
        }
      } else if (!isText(line.text(), cells, width)) {
        throw notNumbers(line, separator);
      }
      scope
          .warnings()
          .add(
              line.place(),
              InputException.quote(TextFiles.strip(line.text()))
                  + (last && labelled != null
                      ? " is skipped as a header, and the first column as row labels"
                      : " is skipped as a title or a header; put # before it if that is right"));
    }
  }

  private boolean isText(String line, List<String> cells, int width) {
    long values = cells.stream().filter(this::isValue).count();
    if (CellSeparator.likeliest(line, scope).sample(line).stream().allMatch(this::isValue)) {
      return false;
    }
    if (values == 0) {
      return cells.stream().allMatch(c -> c.isEmpty() || Character.isLetter(c.charAt(0)))
          || (WORD.matcher(line).find() && (cells.size() != width || !startsAsNumber(cells.get(0))))
          || line.chars().noneMatch(Character::isLetterOrDigit);
    }
    return WORD.matcher(line).find() && cells.size() != width && 2 * values <= cells.size();
  }

  private static boolean startsAsNumber(String cell) {
    return !cell.isEmpty() && "0123456789+-.(".indexOf(cell.charAt(0)) >= 0;
  }

  private boolean isValue(String cell) {
    return CellGrammar.isNumber(cell, scope) || VALUE.matcher(cell).matches();
  }

  private static void checkColumns(Line header, List<String> names, List<String> firstRow) {
    boolean labels = names.size() == firstRow.size() - 1 && firstRow.get(0).equals("1");
    if ((labels && names.size() > 1)
        || (names.size() == firstRow.size() && NOT_A_COLUMN.matcher(names.get(0)).matches())) {
      throw new InputException(
          header.place(),
          "this header suggests labels, indices or parts of numbers, but each cell is read as one"
              + " entry of E; put # before it if that is right, and use Matrix Market for a list"
              + " of entries");
    }
  }

  /** Explains why no row of numbers was found. */
  InputException noNumbers(String place) {
    for (Line line : lines) {
      CellSeparator separator = CellSeparator.likeliest(line.text(), scope);
      List<String> cells = separator.sample(line.text());
      if (!isText(line.text(), cells, cells.size())) {
        return notNumbers(line, separator);
      }
    }
    return new InputException(place, "no row of numbers was found up to here");
  }

  private InputException notNumbers(Line line, CellSeparator separator) {
    CellSeparator.Cells cells = separator.cells(line.text());
    String cause = "this line is not a row like the others";
    try {
      CellNumbers numbers = new CellNumbers(separator, scope);
      for (String cell = cells.next(); cell != null; cell = cells.next()) {
        numbers.parse(cell);
      }
    } catch (IllegalArgumentException e) {
      cause = String.valueOf(e.getMessage());
    }
    return new InputException(
        cells.place(line.place()), cause + "; if the line is a title or a header, put # before it");
  }
}
