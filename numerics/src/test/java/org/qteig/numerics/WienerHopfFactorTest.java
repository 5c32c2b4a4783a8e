package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;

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

  @ParameterizedTest
  @CsvSource({"7, 0, 2", "7, 2, 2", "7, 3, 1e6", "24, 1, 1.001", "200, 3, 1.125", "9, 2, 0.125"})
  void refinesAndDifferentiatesBesideAShortOuterFactor(int p, int q, double root) {
    // b = (z^p - c) (z - root)^q. With s' u = -z^p modulo s, s' is -c / u at each root of s.
    double c = 0.5;
    double[] polynomial = new double[2 * (p + q + 1)];
    polynomial[0] = -c;
    polynomial[2 * p] = 1;
    for (int count = 0; count < q; count++) {
      for (int k = polynomial.length - 2; k >= 0; k -= 2) {
        polynomial[k] = (k == 0 ? 0 : polynomial[k - 2]) - root * polynomial[k];
      }
    }
    double[] expected = new double[2 * p];
    expected[0] = -c;
    WienerHopfFactor factor = new WienerHopfFactor(polynomial, p);
    factor.guess(p, Arrays.stream(expected).map(x -> x + 1e-7).toArray());
    assertTrue(factor.refine(0, 0, 4));
    assertArrayEquals(expected, Arrays.copyOf(factor.inner(), 2 * p), 1e-12);
    Complex z = Complex.polar(Math.pow(c, 1.0 / p), 2 * Math.PI / p);
    Complex product = Complex.ZERO;
    for (int k = p - 1; k >= 0; k--) {
      product = product.times(z).plus(Pairs.at(factor.innerDerivative(), 2 * k));
    }
    for (int count = 0; count < q; count++) {
      product = product.times(z.minus(Complex.of(root)));
    }
    assertEquals(0, product.plus(Complex.of(c)).abs(), 1e-10);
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
