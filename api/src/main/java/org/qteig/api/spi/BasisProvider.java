package org.qteig.api.spi;

import org.qteig.api.Symbol;

/** Gives a basis of the decaying solutions of the recurrence {@code Σ a[k] v[j+k] = λ v[j]}. */
public interface BasisProvider extends Strategy {
  /** Returns a new evaluator for this symbol. */
  BasisEvaluator evaluator(Symbol symbol);
}
