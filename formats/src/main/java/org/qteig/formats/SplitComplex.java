package org.qteig.formats;

import org.jspecify.annotations.Nullable;

/**
 * Watches cells that spaces separate for pairs such as {@code 1 -2i}. To MATLAB that is two
 * numbers, but NumPy and printf write one number so.
 */
final class SplitComplex {
  private @Nullable String real;
  private @Nullable String pair;
  private boolean hasSingleParts;
  private boolean hasWholeComplex;
  private boolean likeNumPy = true;
  private boolean withPlus;

  void add(String cell) {
    String before = real;
    real = CellGrammar.isReal(cell) ? cell : null;
    if (before != null && real == null && CellGrammar.isImaginaryPart(cell)) {
      pair = before + " " + cell;
      likeNumPy &= before.contains(".") && cell.contains(".") && cell.endsWith("j");
      withPlus |= cell.startsWith("+");
    } else if (before == null && real == null && CellGrammar.isComplex(cell)) {
      hasWholeComplex = true;
    } else {
      hasSingleParts |= before != null || real == null;
    }
  }

  /** Refuses the pairs if nothing shows them to be two numbers, and warns if little does. */
  void finish(String place, Warnings warnings) {
    if (pair == null) {
      return;
    }
    boolean allComplex = !hasSingleParts && real == null;
    String quoted = InputException.quote(pair);
    if (allComplex && (likeNumPy || !hasWholeComplex)) {
      throw new IllegalArgumentException(
          "pairs such as " + quoted + " may be one number or two; separate the numbers by commas");
    }
    if (allComplex || withPlus) {
      warnings.add(place, quoted + " is read as two numbers; if it is one, use commas");
    }
  }
}
