package org.qteig.formats;

import org.qteig.api.BlockSymbol;
import org.qteig.api.Symbol;

/** {@code am} or {@code ap} as a file gave it: numbers or blocks. */
sealed interface CoefficientList permits Coefficients, Blocks {
  /** Returns what it holds, for a message. */
  String kind();

  /** Returns the symbol of two lists, which must be of one kind. */
  static BlockSymbol symbol(CoefficientList am, CoefficientList ap) {
    if (am instanceof Coefficients lower && ap instanceof Coefficients upper) {
      return BlockSymbol.of(Symbol.exact(lower.values(), upper.values()));
    }
    if (am instanceof Blocks lower && ap instanceof Blocks upper && lower.size() == upper.size()) {
      return BlockSymbol.exact(lower.values(), upper.values());
    }
    throw new IllegalArgumentException(
        "am holds "
            + am.kind()
            + " and ap holds "
            + ap.kind()
            + ", but both must hold numbers, or blocks of one size");
  }
}
