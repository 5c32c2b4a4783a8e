package org.qteig.api.spi;

import org.qteig.api.Symbol;

/** Counts how often the curve {@code a(T)} winds around a point. */
public interface WindingCounter extends Strategy {
  /** Returns a new evaluator for this symbol. */
  WindingEvaluator evaluator(Symbol symbol);
}
