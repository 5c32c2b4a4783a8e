package org.qteig.formats;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ExactComplex;

/**
 * Reads the cells of one table or list as numbers, and refuses ambiguous spellings. Whether a cell
 * is ambiguous can depend on later ones, so the caller must end with {@link #finish}.
 */
final class CellNumbers {
  private static final Pattern GROUPED = Pattern.compile("[^\\d.,]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern PAIR = Pattern.compile("\\([^ijIJ(),]*+,[^ijIJ(),]*+\\)");

  private final CellSeparator separator;
  private final Scope scope;
  private final SplitComplex split = new SplitComplex();
  private @Nullable String withPoint;
  private @Nullable String withComma;
  private boolean commaIsDecimal;
  private boolean pointIsDecimal;
  private long count;

  CellNumbers(CellSeparator separator, Scope scope) {
    this.scope = scope;
    this.separator = separator;
    this.commaIsDecimal = separator == CellSeparator.SEMICOLON;
    this.pointIsDecimal = separator != CellSeparator.SEMICOLON;
  }

  Formula<ExactComplex> parse(String cell) {
    if (cell.isEmpty()) {
      throw new IllegalArgumentException("a cell is empty; write 0 if it is zero");
    }
    if (separator == CellSeparator.COMMA && isPaddedInteger(cell)) {
      throw new IllegalArgumentException(
          InputException.quote(cell)
              + " is ambiguous, as the comma before it may be part of a number;"
              + " write decimal points and no thousands separators");
    }
    count++;
    String text = decimal(cell);
    if (separator == CellSeparator.SPACE) {
      split.add(text);
    }
    return scope.cell(text);
  }

  private boolean isPaddedInteger(String cell) {
    return count > 0
        && cell.length() > 1
        && cell.charAt(0) == '0'
        && NumberParser.isDigit(cell.charAt(1));
  }

  private String decimal(String cell) {
    boolean comma = cell.indexOf(',') >= 0;
    if (comma && PAIR.matcher(cell).matches()) {
      if (separator == CellSeparator.SEMICOLON && cell.indexOf('.') < 0) {
        throw new IllegalArgumentException(
            InputException.quote(cell)
                + " may be a pair or a negative decimal; write 1+5i or -1,5");
      }
      return cell;
    }
    if (cell.indexOf('.') >= 0) {
      withPoint = cell;
      pointIsDecimal = pointIsDecimal || !GROUPED.matcher(cell).matches();
    }
    if (comma && !CellGrammar.isNumber(cell, scope)) {
      return cell;
    }
    if (comma) {
      withComma = cell;
      commaIsDecimal = commaIsDecimal || !GROUPED.matcher(cell).matches();
    }
    if (withPoint != null && withComma != null) {
      throw new IllegalArgumentException(
          InputException.quote(withPoint)
              + " has a point and "
              + InputException.quote(withComma)
              + " a comma, so one may separate thousands; use one decimal mark throughout");
    }
    return comma ? cell.replace(',', '.') : cell;
  }

  /** In square brackets, MATLAB ends an entry at a comma and at a space alike. */
  void refuseDecimalCommas() {
    if (withComma != null) {
      throw new IllegalArgumentException(
          InputException.quote(withComma)
              + " may be one number or two; write decimal points, and one kind of separator");
    }
  }

  /** Throws or warns of what no later cell has settled. */
  void finish(String place) {
    if (withComma != null && !commaIsDecimal) {
      throw new IllegalArgumentException(
          InputException.quote(withComma)
              + " is ambiguous, as its comma may mark decimals or thousands;"
              + " write decimal points, or separate the cells by semicolons");
    }
    if (withPoint != null && !pointIsDecimal) {
      throw new IllegalArgumentException(
          InputException.quote(withPoint)
              + " is ambiguous, as between semicolons a point may mark decimals or thousands;"
              + " write decimal commas, or separate the cells by commas");
    }
    if (withComma != null && separator == CellSeparator.SPACE) {
      scope
          .warnings()
          .add(
              place,
              InputException.quote(withComma)
                  + " is read as one decimal; if it is two numbers, use one kind of separator");
    }
    split.finish(place, scope.warnings());
  }
}
