package org.example.cepstrum;

import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;

/**
 * A basis that needs no roots: it takes the inner factor from the Fourier series of a logarithm.
 */
public final class CepstralBasis implements BasisProvider {
  @Override
  public String id() {
    return "cepstrum";
  }

  @Override
  public String description() {
    return "The inner factor from the Fourier coefficients of log(a - lambda)";
  }

  @Override
  public BasisEvaluator evaluator(Symbol symbol) {
    return new CepstralEvaluator(symbol);
  }
}
