package org.qteig.api.spi;

import java.util.Optional;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Symbol;

/** Counts how often the curve {@code a(T)} winds around a point. */
public interface WindingCounter extends Strategy {
  /** Returns a new evaluator for this symbol. */
  WindingEvaluator evaluator(Symbol symbol);

  /**
   * Returns a new evaluator of the winding number of {@code det(a - λ)}, for a symbol with blocks
   * of size 2 or more. By default it declines.
   *
   * @since 0.2.0
   */
  default Optional<WindingEvaluator> blockEvaluator(BlockSymbol symbol) {
    return Optional.empty();
  }
}
