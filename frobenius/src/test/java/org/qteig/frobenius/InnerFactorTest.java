package org.qteig.frobenius;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisEvaluator.Move;
import org.qteig.frobenius.SchurCohn.Verdict;
import org.qteig.numerics.WienerHopfFactor;

class InnerFactorTest {
  /** Returns the monic polynomial with roots of these moduli, at spread angles. */
  private static double[] monic(double... moduli) {
    double[] roots = new double[2 * moduli.length];
    Arrays.setAll(roots, k -> moduli[k / 2] * Math.cos(2.4 * (k >> 1) - k % 2 * Math.PI / 2));
    WienerHopfFactor product = new WienerHopfFactor(new double[roots.length + 2], 0);
    product.guessRoots(moduli.length, roots);
    double[] c = product.inner();
    c[roots.length] = 1;
    return c;
  }

  @Test
  void schurCohnDecidesNextToTheCircleButNotOnIt() {
    SchurCohn test = new SchurCohn(3);
    assertEquals(Verdict.ALL_INSIDE, test.test(monic(0.5, 1 - 1e-13, 0.3), 3));
    assertEquals(Verdict.SOME_OUTSIDE, test.test(monic(0.5, 1 + 1e-13, 0.3), 3));
    assertEquals(Verdict.UNSURE, test.test(monic(0.5, 1, 0.3), 3));
  }

  @Property(tries = 500, seed = "1")
  void schurCohnIsNeverWrongWithManyRootsNearTheCircle(@ForAll long seed) {
    Random random = new Random(seed);
    double[] moduli = random.doubles(6, -13, 0).map(e -> 1 - Math.pow(10, e)).toArray();
    SchurCohn test = new SchurCohn(6);
    assertTrue(test.test(monic(moduli), 6) != Verdict.SOME_OUTSIDE);
    moduli[0] = 2 - moduli[0];
    assertTrue(test.test(monic(moduli), 6) != Verdict.ALL_INSIDE);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 6})
  void cyclicReductionAloneFindsTheFactor(int p) {
    double[] moduli = IntStream.range(0, 6).mapToDouble(k -> k < p ? 0.9 : 1.2).toArray();
    double[] polynomial = monic(moduli);
    polynomial[4] += 0.25;
    polynomial[5] -= 2;
    CyclicReduction reduction = new CyclicReduction(polynomial, 2, 6);
    assertTrue(reduction.run(0.25, -2, p));
    assertArrayEquals(
        Arrays.copyOf(monic(Arrays.copyOf(moduli, p)), 2 * p),
        Arrays.copyOf(reduction.inner(), 2 * p),
        1e-6);
  }

  @Test
  void aBreakdownOfCyclicReductionIsSurvived() {
    // 1 + z³ + z⁴ has two inner roots, and its diagonal block [0, 1; 0, 0] is singular.
    Symbol symbol = Symbol.of(new double[] {0, 0, 1}, new double[] {0, 1, 1});
    assertFalse(new CyclicReduction(symbol.polynomial(), 2, 2).run(0, 0, 2));
    BasisEvaluator basis = new FrobeniusBasis().evaluator(symbol);
    assertEquals(Move.READY, basis.moveTo(0, 0, 2));
    double[] rows = new double[16];
    basis.rows(new int[] {0, 3, 4, 1000}, rows, new double[16]);
    for (int k = 0; k < 4; k++) {
      assertEquals(0, rows[k] + rows[4 + k] + rows[8 + k], 1e-15);
      assertEquals(0, rows[12 + k], 1e-15);
    }
  }

  @Test
  void aWrongNumberOfInnerRootsIsUnresolved() {
    BasisEvaluator basis =
        new FrobeniusBasis().evaluator(Symbol.of(new double[] {0, 0.5}, new double[] {0, 0.5}));
    assertEquals(Move.UNRESOLVED, basis.moveTo(2, 0, 2));
    assertEquals(Move.READY, basis.moveTo(2, 0, 1));
  }
}
