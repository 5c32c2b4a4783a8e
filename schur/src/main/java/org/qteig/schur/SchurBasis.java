package org.qteig.schur;

import java.util.Optional;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.BlockBasisEvaluator;
import org.qteig.numerics.InnerSubspace;

/**
 * The basis from a Schur form of the companion pencil. It needs neither an invertible outer block
 * nor distinct roots, and each move takes a time cubic in the number of roots.
 */
public final class SchurBasis implements BasisProvider {
  /** Creates the provider. */
  public SchurBasis() {}

  @Override
  public String id() {
    return "schur";
  }

  @Override
  public String description() {
    return "From a Schur form of the companion pencil; takes blocks";
  }

  @Override
  public BasisEvaluator evaluator(Symbol symbol) {
    return new ScalarSchurEvaluator(symbol);
  }

  @Override
  public Optional<BlockBasisEvaluator> blockEvaluator(BlockSymbol symbol) {
    return Optional.of(new InnerSubspace(symbol));
  }
}
