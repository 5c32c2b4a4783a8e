package org.qteig.formats;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The spellings that matter in a cell of a table or a list. A cell is an expression, but some
 * expressions are far likelier to be something else there, such as a date or two cells.
 */
final class CellGrammar {
  private static final String SIGN = "[-+\u2212\u2010-\u2013]";
  private static final String DECIMAL = "[\\d.]++(?:[eEdD]" + SIGN + "?+\\d++)?+";
  private static final String IMAGINARY = "(?:" + DECIMAL + "\\h*+\\*?+\\h*+)?+(?:im|[ijIJ])";
  private static final String PLUS = "(?:\\h*+" + SIGN + "){1,2}+\\h*+";
  private static final String FIRST = SIGN + "?+\\h*+";

  private static final Pattern REAL = Pattern.compile(FIRST + DECIMAL);
  private static final Pattern IMAGINARY_PART = Pattern.compile(SIGN + IMAGINARY);
  private static final Pattern COMPLEX =
      Pattern.compile(
          FIRST + "(?:" + DECIMAL + PLUS + IMAGINARY + "|" + IMAGINARY + PLUS + DECIMAL + ")");
  private static final Pattern BRACKETED = Pattern.compile("\\(\\h*+" + REAL + "\\h*+\\)");
  private static final Pattern DATE_OR_RANGE =
      Pattern.compile(REAL + "(?:" + PLUS + DECIMAL + ")++|\\d++/\\d++/\\d++");

  /** A product with no sign and no name, such as {@code 5 (1+2j)}. */
  private static final Pattern SIDE_BY_SIDE =
      Pattern.compile("[\\d.ijIJm)]\\h++\\(|[ijIJm)]\\h++[ijIJ]");

  private static final Pattern NAME = Pattern.compile("[\\p{L}&&[^ijIJmeEdD]]");

  private CellGrammar() {}

  static boolean isReal(String cell) {
    return REAL.matcher(cell).matches();
  }

  /** Returns whether this has a sign and could end a complex number, as {@code -2i} could. */
  static boolean isImaginaryPart(String cell) {
    return IMAGINARY_PART.matcher(cell).matches();
  }

  /** Returns whether both parts are written out, as in {@code 1-2i}. */
  static boolean isComplex(String cell) {
    return COMPLEX.matcher(cell).matches();
  }

  /** Returns whether a cell is a number, with a decimal point or a decimal comma. */
  static boolean isNumber(String cell, Scope scope) {
    String pointed = cell.startsWith(",") || cell.endsWith(",") ? cell : cell.replace(',', '.');
    return (doubt(cell) == null && scope.isNumber(cell))
        || (!pointed.equals(cell) && doubt(pointed) == null && scope.isNumber(pointed));
  }

  /** Returns the cell, unless it is ambiguous. */
  static String checked(String cell) {
    String doubt = doubt(cell);
    if (doubt != null) {
      throw new IllegalArgumentException(InputException.quote(cell) + " is ambiguous, as " + doubt);
    }
    return cell;
  }

  private static @Nullable String doubt(String cell) {
    if (cell.startsWith("(") && BRACKETED.matcher(cell).matches()) {
      return "brackets may mean a negative number; leave them out";
    }
    if (DATE_OR_RANGE.matcher(cell).matches()) {
      return "it may be a date, a range or several cells; write its value, or put it in brackets";
    }
    if (SIDE_BY_SIDE.matcher(cell).find() && !NAME.matcher(cell).find()) {
      return "it may be a product or several cells; put in a * or a separator";
    }
    return hasSignOfNextCell(cell) && !isComplex(cell)
        ? "the sign may begin another cell; put a separator before it, or a space after it"
        : null;
  }

  /** Looks outside brackets for the sign in {@code t -1}, which MATLAB reads as two entries. */
  private static boolean hasSignOfNextCell(String cell) {
    int depth = 0;
    char last = '(';
    for (int k = 0; k + 1 < cell.length(); k++) {
      char c = cell.charAt(k);
      if (depth == 0
          && (c == '+' || NumberParser.isMinus(c))
          && (Character.isLetterOrDigit(last) || last == ')' || last == '.')
          && TextFiles.isSpace(cell.charAt(k - 1))
          && !TextFiles.isSpace(cell.charAt(k + 1))) {
        return true;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      last = TextFiles.isSpace(c) ? last : c;
    }
    return false;
  }
}
