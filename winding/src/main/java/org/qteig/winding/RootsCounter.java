package org.qteig.winding;

import java.util.Optional;
import java.util.OptionalInt;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.numerics.BlockRoots;

/** Finds all roots and counts those inside the unit circle. */
public final class RootsCounter implements WindingCounter {
  /** Creates the provider. */
  public RootsCounter() {}

  @Override
  public String id() {
    return "roots";
  }

  @Override
  public String description() {
    return "Counts the polynomial roots inside the unit circle; takes blocks";
  }

  @Override
  public WindingEvaluator evaluator(Symbol symbol) {
    return new RootsEvaluator(new ShiftedSymbol(symbol));
  }

  @Override
  public Optional<WindingEvaluator> blockEvaluator(BlockSymbol symbol) {
    BlockRoots roots = new BlockRoots(symbol);
    return Optional.of(
        (re, im) -> {
          Complex lambda = Complex.of(re, im);
          return lambda.isFinite() ? roots.certainWinding(lambda) : OptionalInt.empty();
        });
  }
}
