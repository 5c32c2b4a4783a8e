package org.qteig.winding;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.qteig.api.BlockSymbol;
import org.qteig.api.spi.WindingCounter;
import org.qteig.testkit.WindingCounterContract;

class RootsCounterTest extends WindingCounterContract {
  @Override
  protected WindingCounter strategy() {
    return new RootsCounter();
  }

  @Override
  protected double resolution() {
    return 1e-13;
  }

  @Test
  void acceptsBlocks() {
    double[][][] constant = {{{0, 1}, {1, 0}}};
    assertTrue(strategy().blockEvaluator(BlockSymbol.of(constant, constant)).isPresent());
  }
}
