package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WienerHopfFactorTest {
  private static final double[] CHAIN = {1, 0, 0, 0, 1, 0};

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 20, 256})
  void multipliesRootsThatComeInTheOrderOfTheirAngles(int p) {
    // For a = z^-p + z^p and λ = c + 1/c the inner factor is z^p - c.
    double c = 0.5;
    double[] polynomial = new double[4 * p + 2];
    polynomial[0] = 1;
    polynomial[4 * p] = 1;
    double[] roots = new double[2 * p];
    for (int k = 0; k < p; k++) {
      roots[2 * k] = Math.pow(c, 1.0 / p) * Math.cos(2 * Math.PI * k / p);
      roots[2 * k + 1] = Math.pow(c, 1.0 / p) * Math.sin(2 * Math.PI * k / p);
    }
    WienerHopfFactor factor = new WienerHopfFactor(polynomial, p);
    factor.setRoots(c + 1 / c, 0, p, roots);
    double[] expected = new double[2 * p];
    expected[0] = -c;
    assertArrayEquals(expected, Arrays.copyOf(factor.inner(), 2 * p), 1e-15 * p);
    expected[0] = c * c / (1 - c * c);
    assertArrayEquals(expected, Arrays.copyOf(factor.innerDerivative(), 2 * p), 1e-14 * p);
  }

  @Test
  void differentiatesNextToAnOuterRoot() {
    // The roots of (z - x) (z - 1) (z - 1/2) are 1e-9 apart, and all numbers here are exact.
    double x = 1 - 0x1p-30;
    double[] polynomial = {-x / 2, 0, 0.5 + 1.5 * x, 0, -1.5 - x, 0, 1, 0};
    WienerHopfFactor factor = new WienerHopfFactor(polynomial, 2);
    factor.setRoots(0, 0, 2, new double[] {x, 0, 0.5, 0});
    double slopes = x * x / ((x - 1) * (x - 0.5)) + 0.25 / ((0.5 - x) * -0.5);
    assertEquals(1, factor.innerDerivative()[2] / -slopes, 1e-6);
  }

  @Test
  void refinesAPredictionToRoundingLevel() {
    WienerHopfFactor factor = new WienerHopfFactor(CHAIN, 1);
    factor.setRoots(2.5, 0, 1, new double[] {0.5, 0});
    factor.predict(0.5, 0);
    assertTrue(factor.refine(3, 0, 6));
    assertEquals(-2 / (3 + Math.sqrt(5)), factor.inner()[0], 2e-16);
  }

  @Test
  void reportsAnIterationThatCannotConverge() {
    WienerHopfFactor factor = new WienerHopfFactor(CHAIN, 1);
    factor.guess(1, new double[] {-0.3, 0});
    assertFalse(factor.refine(1, 0, 20));
  }

  @Test
  void recoversAFactorWithLargeCoefficientsExactly() {
    // (z - 1/2)^10 (z + 2)^10 has exact coefficients, which are far smaller than their terms.
    double[] inner = timesPower(new double[] {1, 0}, 0.5);
    WienerHopfFactor factor = new WienerHopfFactor(timesPower(inner, -2), 10);
    factor.guess(10, Arrays.stream(inner).map(x -> x * (1 + 1e-7)).toArray());
    assertTrue(factor.refine(0, 0, 8));
    assertArrayEquals(Arrays.copyOf(inner, 20), Arrays.copyOf(factor.inner(), 20), 1e-15);
  }

  private static double[] timesPower(double[] polynomial, double root) {
    double[] c = Arrays.copyOf(polynomial, polynomial.length + 20);
    for (int count = 0; count < 10; count++) {
      for (int k = c.length - 2; k >= 0; k -= 2) {
        c[k] = (k == 0 ? 0 : c[k - 2]) - root * c[k];
      }
    }
    return c;
  }
}
