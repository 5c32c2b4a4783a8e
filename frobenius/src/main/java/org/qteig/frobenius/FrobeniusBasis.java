package org.qteig.frobenius;

import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;

/**
 * The basis whose row {@code j} is {@code z^j mod s(z)}, for the inner Wiener-Hopf factor {@code
 * s}.
 */
public final class FrobeniusBasis implements BasisProvider {
  /** Creates the provider. */
  public FrobeniusBasis() {}

  @Override
  public String id() {
    return "frobenius";
  }

  @Override
  public String description() {
    return "From the Wiener-Hopf factor, by cyclic reduction and warm Newton updates";
  }

  @Override
  public BasisEvaluator evaluator(Symbol symbol) {
    return new FrobeniusEvaluator(symbol.polynomial(), symbol.lowerDegree());
  }
}
