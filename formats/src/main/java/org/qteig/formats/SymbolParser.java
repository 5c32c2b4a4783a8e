package org.qteig.formats;

import java.util.regex.Pattern;
import org.qteig.api.BlockSymbol;

/** Reads a symbol from the command line. */
final class SymbolParser {
  private static final String BOTH = "--am and --ap";
  private static final Pattern TUPLE = Pattern.compile("\\([^(),]*+(,[^(),]*+)++\\)");

  private SymbolParser() {}

  /** Reads a Laurent polynomial, such as {@code 2z^-1 + (1-i)z^3 - 1/z^2}. */
  static Formula<BlockSymbol> expression(String text, Scope scope) {
    return Formula.at("--symbol", () -> scope.symbol(text, "--symbol").map(BlockSymbol::of));
  }

  /**
   * Reads the lists {@code a0, a-1, ...} and {@code a0, a1, ...}. Each may stand in square brackets
   * and is cut as a row of a table is.
   */
  static Formula<BlockSymbol> lists(String am, String ap, Scope scope) {
    if (TUPLE.matcher(TextFiles.strip(am)).matches()
        && TUPLE.matcher(TextFiles.strip(ap)).matches()) {
      throw new InputException(
          BOTH,
          InputException.quote(am)
              + " may be a list or one complex number; write [0, 1] for a list, or 0+1i");
    }
    Coefficients lower = list("--am", am, scope);
    Coefficients upper = list("--ap", ap, scope);
    return Formula.at(BOTH, () -> Coefficients.symbol(lower, upper));
  }

  private static Coefficients list(String option, String text, Scope scope) {
    String bare = TextFiles.strip(text);
    boolean bracketed = bare.startsWith("[") && bare.endsWith("]");
    String line =
        bracketed ? text.substring(0, text.lastIndexOf(']')).replaceFirst("\\[", " ") : text;
    CellSeparator separator = CellSeparator.likeliest(line, scope);
    CellNumbers numbers = new CellNumbers(separator, scope);
    Coefficients coefficients = new Coefficients();
    CellSeparator.Cells cells = separator.cells(line);
    try {
      for (String cell = cells.next(); cell != null; cell = cells.next()) {
        coefficients.add(numbers.parse(cell).placed(() -> cells.place(option)));
      }
      if (bracketed && separator == CellSeparator.SPACE) {
        numbers.refuseDecimalCommas();
      }
      numbers.finish(option);
    } catch (IllegalArgumentException e) {
      throw new InputException(cells.place(option), e);
    }
    return coefficients;
  }
}
