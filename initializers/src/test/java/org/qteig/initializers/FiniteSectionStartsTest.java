package org.qteig.initializers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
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

class FiniteSectionStartsTest extends InitialGuessProviderContract {
  @Override
  protected InitialGuessProvider strategy() {
    return new FiniteSectionStarts();
  }

  @Test
  void givesTheEigenvaluesOfTheRequestedSection() {
    Settings settings = Settings.builder().sectionSize(9).build();
    Complex hop = Complex.of(0.6, 0.8);
    for (Complex back : List.of(hop, hop.conjugate())) {
      Symbol symbol = Symbol.of(List.of(Complex.ZERO, back), List.of(Complex.ZERO, hop));
      List<Complex> starts = strategy().starts(QtMatrix.of(symbol, Correction.none()), settings);
      assertEquals(9, starts.size());
      for (int k = 1; k <= 9; k++) {
        Complex value = Complex.polar(2 * Math.cos(k * Math.PI / 10), hop.times(back).arg() / 2);
        assertTrue(starts.stream().anyMatch(z -> z.minus(value).abs() < 1e-14), value.toString());
      }
    }
  }

  @Test
  void takesThreeTimesTheExtentUpToALimit() {
    Symbol shift = Symbol.of(new double[] {0}, new double[] {0, 0, 1});
    for (int[] columnAndOrder : new int[][] {{0, 6}, {9, 30}, {9999, 1000}}) {
      Correction e = Correction.builder().add(0, columnAndOrder[0], 1).build();
      assertEquals(
          columnAndOrder[1], strategy().starts(QtMatrix.of(shift, e), Settings.defaults()).size());
    }
  }

  @Test
  void takesWholeCellsOfAChain() {
    double[][][] constant = {{{1, 1, 1}, {0, 2, 1}, {0, 0, 3}}};
    BlockSymbol symbol = BlockSymbol.of(constant, constant);
    for (int[] columnAndOrder : new int[][] {{0, 18}, {9, 36}, {9999, 999}}) {
      Chain chain = Chain.of(symbol, Correction.builder().add(0, columnAndOrder[0], 1).build());
      List<Complex> starts = strategy().chainStarts(chain, Settings.defaults()).orElseThrow();
      assertEquals(columnAndOrder[1], starts.size());
      assertEquals(starts.size() / 3, starts.stream().filter(Complex.of(3)::equals).count());
    }
  }
}
