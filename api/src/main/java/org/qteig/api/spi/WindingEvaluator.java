package org.qteig.api.spi;

import java.util.OptionalInt;

/** The winding numbers of one symbol, for use by one thread at a time. */
@FunctionalInterface
public interface WindingEvaluator {
  /**
   * Returns the winding number of {@code a - λ} for {@code λ = re + i im}, or nothing if λ is so
   * near the curve that rounding errors could change the answer.
   */
  OptionalInt windingNumber(double re, double im);
}
