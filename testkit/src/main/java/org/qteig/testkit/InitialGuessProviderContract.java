package org.qteig.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Symbol;
import org.qteig.api.spi.InitialGuessProvider;

/**
 * The tests that every {@link InitialGuessProvider} must pass. Those with chains are skipped if it
 * declines them.
 */
public abstract class InitialGuessProviderContract extends StrategyContract<InitialGuessProvider> {
  /** For subclasses. */
  protected InitialGuessProviderContract() {}

  /** Returns the settings to test with: by default the defaults, with one starting point. */
  protected Settings settings() {
    return Settings.builder().starts(List.of(Complex.of(3, 1))).build();
  }

  @Test
  void proposesAStartOrLeavesTheSearchToTheSolver() {
    QtMatrix matrix = QtMatrix.of(PlantedRoots.chain(1), Correction.dense(new double[][] {{3}}));
    assertFalse(check(matrix).isEmpty() && !strategy().searchesFurther());
  }

  @Test
  void takesEveryFormOfCorrection() {
    Correction column = Correction.dense(new double[][] {{1}, {2}, {3}});
    Correction distant = Correction.builder().add(1, 40, Complex.of(2, -1)).build();
    for (Correction correction :
        List.of(Correction.none(), column, distant, Correction.lowRank(column, column))) {
      check(QtMatrix.of(PlantedRoots.chain(2), correction));
    }
  }

  @Test
  void takesTriangularAndZeroSymbols() {
    Symbol shift = Symbol.of(List.of(Complex.ONE), List.of(Complex.ONE, Complex.of(0, 1)));
    for (Symbol symbol : List.of(shift, shift.transpose(), PlantedRoots.zero())) {
      check(QtMatrix.of(symbol, Correction.none()));
      check(QtMatrix.of(symbol, Correction.dense(new double[][] {{0, 1}, {2, 0}})));
    }
  }

  @Test
  void takesAnyScale() {
    for (double x : new double[] {1e-200, 1e200}) {
      check(QtMatrix.of(new double[] {0, x}, new double[] {0, -x}, new double[][] {{x, 2 * x}}));
    }
  }

  @Test
  void takesBlocks() {
    Correction impurity = Correction.dense(new double[][] {{3}});
    assertFalse(
        check(Chain.of(PlantedBlocks.ssh(), impurity)).isEmpty() && !strategy().searchesFurther());
    check(Chain.of(PlantedBlocks.kitaevSweetSpot(), Correction.none()));
    check(
        Chain.of(PlantedBlocks.ssh(), Correction.builder().add(2, 40, Complex.of(2, -1)).build()));
  }

  @Test
  void takesTwoSidedChains() {
    BlockSymbol scalar = BlockSymbol.of(PlantedRoots.chain(1));
    Correction impurity = Correction.dense(new double[][] {{3}});
    check(Chain.twoSided(scalar, scalar, impurity, 0));
    check(Chain.twoSided(PlantedBlocks.kitaevSweetSpot(), PlantedBlocks.ssh(), impurity, -5));
    check(
        Chain.twoSided(PlantedBlocks.ssh().reversed(), PlantedBlocks.ssh(), Correction.none(), 0));
  }

  private List<Complex> check(Chain chain) {
    InitialGuessProvider provider = strategy();
    Optional<List<Complex>> answer = provider.chainStarts(chain, settings());
    assumeTrue(answer.isPresent(), "the initializer declines this chain");
    List<Complex> starts = answer.orElseThrow();
    assertTrue(starts.stream().allMatch(Complex::isFinite), () -> starts + " for " + chain);
    assertEquals(answer, provider.chainStarts(chain, settings()), "the starts of a second call");
    return starts;
  }

  private List<Complex> check(QtMatrix matrix) {
    InitialGuessProvider provider = strategy();
    List<Complex> starts = provider.starts(matrix, settings());
    assertTrue(starts.stream().allMatch(Complex::isFinite), () -> starts + " for " + matrix);
    assertEquals(starts, provider.starts(matrix, settings()), "the starts of a second call");
    return starts;
  }
}
