package org.qteig.winding;

import org.qteig.api.Symbol;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;

/** Counts the inner roots by Graeffe's iteration, as the paper does. */
public final class GraeffeCounter implements WindingCounter {
  /** Creates the provider. */
  public GraeffeCounter() {}

  @Override
  public String id() {
    return "graeffe";
  }

  @Override
  public String description() {
    return "Graeffe's root squaring, and the roots where that does not settle";
  }

  @Override
  public WindingEvaluator evaluator(Symbol symbol) {
    return new GraeffeEvaluator(new ShiftedSymbol(symbol));
  }
}
