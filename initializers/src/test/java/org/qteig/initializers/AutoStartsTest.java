package org.qteig.initializers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Symbol;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.testkit.InitialGuessProviderContract;

class AutoStartsTest extends InitialGuessProviderContract {
  @Override
  protected InitialGuessProvider strategy() {
    return new AutoStarts();
  }

  private static QtMatrix withEntry(int row, int column) {
    Symbol chain = Symbol.of(new double[] {0, 1}, new double[] {0, 1});
    return QtMatrix.of(chain, Correction.builder().add(row, column, 5).build());
  }

  @Test
  void addsTheEigenvaluesOfASmallLeadingBlockToTheSeeds() {
    assertEquals(
        Set.of(Complex.of(3, 1), Complex.of(5)),
        Set.copyOf(strategy().starts(withEntry(0, 0), settings())));
    assertEquals(3, strategy().starts(withEntry(2, 99), Settings.defaults()).size());
    assertTrue(strategy().searchesFurther());
  }

  @Test
  void skipsALargeBlockUnlessASectionIsAskedFor() {
    assertEquals(List.of(), strategy().starts(withEntry(99, 99), Settings.defaults()));
    Settings section = Settings.builder().sectionSize(50).build();
    assertEquals(50, strategy().starts(withEntry(99, 99), section).size());
  }

  @Test
  void findsAnImpurityLeftOfTheJunction() {
    BlockSymbol zero = BlockSymbol.of(Symbol.of(new double[] {0}, new double[] {0}));
    Chain chain = Chain.twoSided(zero, zero, Correction.dense(new double[][] {{5}}), -3);
    assertEquals(
        Set.of(Complex.of(3, 1), Complex.ZERO, Complex.of(5)),
        Set.copyOf(strategy().chainStarts(chain, settings()).orElseThrow()));
  }
}
