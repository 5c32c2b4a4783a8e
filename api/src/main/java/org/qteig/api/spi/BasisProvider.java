package org.qteig.api.spi;

import java.util.Optional;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Symbol;

/** Gives a basis of the decaying solutions of the recurrence {@code Σ a[k] v[j+k] = λ v[j]}. */
public interface BasisProvider extends Strategy {
  /** Returns a new evaluator for this symbol. */
  BasisEvaluator evaluator(Symbol symbol);

  /**
   * Returns a new evaluator for a symbol with blocks of size 2 or more. By default it declines.
   *
   * @since 0.2.0
   */
  default Optional<BlockBasisEvaluator> blockEvaluator(BlockSymbol symbol) {
    return Optional.empty();
  }
}
