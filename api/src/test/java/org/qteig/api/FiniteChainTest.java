package org.qteig.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class FiniteChainTest {
  private static final double[][] CELL = {{1, 2}, {3, 4}};
  private static final BlockSymbol SYMBOL =
      BlockSymbol.of(
          new double[][][] {CELL, {{5, 6}, {7, 8}}}, new double[][][] {CELL, {{9, 10}, {11, 12}}});
  private static final FiniteChain CHAIN =
      FiniteChain.of(
          Chain.of(SYMBOL, Correction.dense(new double[][] {{100}})),
          new double[][] {{200, 0, 0}, {0, 300, 0}});

  @Test
  void theLastCornerStandsAsItIsWritten() {
    Chain cut = CHAIN.cutTo(8);
    assertEquals(Complex.of(101), cut.get(0, 0));
    assertEquals(Complex.of(206), cut.get(6, 5));
    assertEquals(Complex.of(303), cut.get(7, 6));
    assertEquals(Complex.of(4), cut.get(7, 7));
  }

  @Test
  void theLastEndSeesTheMatrixBackwards() {
    for (int k = 0; k < 36; k++) {
      assertEquals(
          CHAIN.cutTo(8).get(7 - k / 6, 7 - k % 6), CHAIN.from(End.LAST).get(k / 6, k % 6));
      assertEquals(CHAIN.cutTo(6).get(k / 6, k % 6), CHAIN.transpose().cutTo(6).get(k % 6, k / 6));
    }
  }

  @Test
  void refusesWhatHasNoEndOrNoWholeCells() {
    Chain twoSided = Chain.twoSided(SYMBOL, SYMBOL, Correction.none(), 0);
    assertThrows(IllegalArgumentException.class, () -> FiniteChain.of(twoSided));
    assertThrows(IllegalArgumentException.class, () -> CHAIN.cutTo(7));
  }
}
