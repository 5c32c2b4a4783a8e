package org.qteig.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Watches the cells of a table for signs that they are not the entries of a matrix, though all are
 * numbers. What is hardly ever a matrix is refused, and what may well be one gets a warning.
 */
final class TableDoubts {
  private static final Pattern INDEX_PAIR = Pattern.compile("\\( *+\\d++, *+\\d++\\)");
  private static final Pattern UNIT = Pattern.compile("[ijIJ]|im");

  private final CellSeparator separator;
  private final List<String> firstRow;
  private final boolean belowHeading;

  private boolean floatsBelowFirstRow = true;
  private boolean floatsAfterFirstColumn = true;
  private boolean firstColumnCounts = true;
  private boolean beginsWithIndices = true;
  private boolean thirdColumnHasFloat;
  private boolean pairAndValue = true;
  private boolean commaInEveryCell = true;

  TableDoubts(CellSeparator separator, List<String> firstRow, boolean belowHeading) {
    this.separator = separator;
    this.firstRow = firstRow;
    this.belowHeading = belowHeading;
  }

  /** Returns whether the cells are the whole numbers from {@code first} on. */
  static boolean countsUp(List<String> cells, int first) {
    return IntStream.range(0, cells.size())
        .allMatch(k -> cells.get(k).equals(String.valueOf(first + k)));
  }

  void add(long row, long column, String cell) {
    boolean whole = isWhole(cell);
    floatsBelowFirstRow &= row == 0 || !whole;
    floatsAfterFirstColumn &= column == 0 || !whole;
    beginsWithIndices &= column > 1 || (whole && !cell.startsWith("-") && !cell.equals("0"));
    thirdColumnHasFloat |= column == 2 && !whole;
    commaInEveryCell = commaInEveryCell && cell.contains(",") && !cell.startsWith("(");
    pairAndValue = pairAndValue && INDEX_PAIR.matcher(cell).matches() == (column == 0);
    if (column == 0 && firstColumnCounts) {
      firstColumnCounts = cell.equals(String.valueOf(row + (firstRow.get(0).equals("1") ? 1 : 0)));
    }
  }

  private static boolean isWhole(String cell) {
    for (int k = 0; k < cell.length(); k++) {
      if (cell.charAt(k) != '-' && !NumberParser.isDigit(cell.charAt(k))) {
        return false;
      }
    }
    return true;
  }

  /** Throws or warns, once all cells were added. */
  void finish(long rows, long width, String place, Warnings warnings) {
    if (pairAndValue && width == 2) {
      throw new IllegalArgumentException(
          "this looks like a sparse matrix as MATLAB or SciPy prints it; save it with mmwrite or"
              + " as a MAT-file, or write 1+1i if (1,1) is a number");
    }
    if (separator == CellSeparator.SEMICOLON && commaInEveryCell && width == 1) {
      throw new IllegalArgumentException(
          "rows such as \"5,2;\" may be MATLAB's, or hold one decimal; leave out the semicolons,"
              + " and write decimal points");
    }
    if (separator == CellSeparator.SEMICOLON && commaInEveryCell && rows == 1) {
      warnings.add(place, "this is read as one row with decimal commas; put each row on a line");
    }
    if (rows > 1) {
      checkFirstRow(width, place, warnings);
    }
    if (rows > 1 && width > 1 && firstColumnCounts && (belowHeading || floatsAfterFirstColumn)) {
      warnings.add(place, "the first column counts up as row labels do, but is read as entries");
    } else if (width == 3
        && beginsWithIndices
        && (thirdColumnHasFloat || (rows > 1 && rows != 3))) {
      warnings.add(
          place,
          "this is read as a matrix of three columns; if the lines are row, column and value, use"
              + " Matrix Market");
    }
  }

  private void checkFirstRow(long width, String place, Warnings warnings) {
    if (firstRow.stream().allMatch(cell -> UNIT.matcher(cell).matches())) {
      throw new IllegalArgumentException(
          "i and j may be a header or imaginary units; put # before a header, or write 1i");
    }
    boolean spaced = separator == CellSeparator.SPACE;
    boolean fromZero = countsUp(firstRow, 0);
    if (fromZero && floatsBelowFirstRow && !spaced) {
      throw new IllegalArgumentException(
          "0, 1, ... may be the header that pandas writes, or a row; put # before a header, or"
              + " write 0.0 in a row");
    }
    if (floatsBelowFirstRow
        ? fromZero || (width > 2 && countsUp(firstRow, 1))
        : fromZero && !spaced) {
      warnings.add(
          place,
          "this line counts up as a header does, but is read as a row; put # before a header, or"
              + " write its first entry with a decimal point");
    }
  }
}
