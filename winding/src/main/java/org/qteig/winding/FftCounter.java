package org.qteig.winding;

import org.qteig.api.Symbol;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;

/** Integrates {@code d log(a - λ)} around the unit circle. */
public final class FftCounter implements WindingCounter {
  /** Creates the provider. */
  public FftCounter() {}

  @Override
  public String id() {
    return "fft";
  }

  @Override
  public String description() {
    return "Quadrature on FFT samples of the curve, refined until the integer is certain";
  }

  @Override
  public WindingEvaluator evaluator(Symbol symbol) {
    return new QuadratureEvaluator(new ShiftedSymbol(symbol));
  }
}
