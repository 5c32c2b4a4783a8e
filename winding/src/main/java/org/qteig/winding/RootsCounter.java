package org.qteig.winding;

import org.qteig.api.Symbol;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;

/** Finds all roots and counts those inside the unit circle. */
public final class RootsCounter implements WindingCounter {
  /** Creates the provider. */
  public RootsCounter() {}

  @Override
  public String id() {
    return "roots";
  }

  @Override
  public String description() {
    return "Counts the polynomial roots inside the unit circle";
  }

  @Override
  public WindingEvaluator evaluator(Symbol symbol) {
    return new RootsEvaluator(new ShiftedSymbol(symbol));
  }
}
