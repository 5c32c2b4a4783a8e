package org.qteig.vandermonde;

import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;

/** The basis of the powers of the inner roots, taken as divided differences. */
public final class VandermondeBasis implements BasisProvider {
  /** Creates the provider. */
  public VandermondeBasis() {}

  @Override
  public String id() {
    return "vandermonde";
  }

  @Override
  public String description() {
    return "From the powers of the inner roots, as divided differences";
  }

  @Override
  public BasisEvaluator evaluator(Symbol symbol) {
    return new VandermondeEvaluator(symbol.polynomial(), symbol.lowerDegree());
  }
}
