package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PolynomialRootsTest {
  private static double[] withRoots(double[] roots) {
    double[] c = new double[roots.length + 2];
    c[0] = 1;
    for (int j = 0; j < roots.length; j += 2) {
      for (int k = j + 2; k >= 0; k -= 2) {
        double re = (k > 0 ? c[k - 2] : 0) - (c[k] * roots[j] - c[k + 1] * roots[j + 1]);
        c[k + 1] = (k > 0 ? c[k - 1] : 0) - (c[k] * roots[j + 1] + c[k + 1] * roots[j]);
        c[k] = re;
      }
    }
    return c;
  }

  private static void assertFinds(double[] expected, double[] found, double tolerance) {
    for (int j = 0; j < expected.length; j += 2) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int k = 0; k < found.length; k += 2) {
        nearest =
            Math.min(nearest, Math.hypot(found[k] - expected[j], found[k + 1] - expected[j + 1]));
      }
      assertTrue(
          nearest <= tolerance * Math.hypot(expected[j], expected[j + 1]),
          "root " + j / 2 + " is off by " + nearest);
    }
  }

  @Test
  void findsPlantedRootsColdAndWarm() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      int degree = 1 + trial % 12;
      double[] planted = random.doubles(2L * degree, -2, 2).toArray();
      PolynomialRoots finder = new PolynomialRoots(degree);
      assertEquals(PolynomialRoots.Convergence.CONVERGED, finder.solve(withRoots(planted)));
      assertFinds(planted, finder.roots(), 1e-9);
      planted[0] += 0.01;
      finder.refine(withRoots(planted));
      assertFinds(planted, finder.roots(), 1e-9);
    }
  }

  @Test
  void findsRootsOfVeryDifferentSizesAndZero() {
    double[] planted = {1e-50, 0, 0, 0, 0, 1, -1e60, 1e60};
    PolynomialRoots finder = new PolynomialRoots(4);
    finder.solve(withRoots(planted));
    assertFinds(planted, finder.roots(), 1e-14);
  }

  @Test
  void leavesTheRealAxisFromAWarmStart() {
    PolynomialRoots finder = new PolynomialRoots(2);
    System.arraycopy(new double[] {1, 0, -1, 0}, 0, finder.roots(), 0, 4);
    finder.refine(new double[] {3, 0, 0, 0, 1, 0});
    assertFinds(new double[] {0, Math.sqrt(3), 0, -Math.sqrt(3)}, finder.roots(), 1e-15);
  }

  @Test
  void errorRadiusCoversADoubleRoot() {
    PolynomialRoots finder = new PolynomialRoots(2);
    finder.solve(new double[] {0.25, 0, -1, 0, 1, 0});
    assertFinds(new double[] {0.5, 0}, finder.roots(), 1e-7);
    assertTrue(2 * finder.errorRadius(0) >= Math.hypot(finder.roots()[0] - 0.5, finder.roots()[1]));
  }

  @Test
  void vanishingLeadingCoefficientGivesAHugeRoot() {
    PolynomialRoots finder = new PolynomialRoots(2);
    assertEquals(
        PolynomialRoots.Convergence.CONVERGED, finder.solve(new double[] {-2, 0, 1, 0, 0, 0}));
    assertFinds(new double[] {2, 0}, finder.roots(), 1e-15);
    assertTrue(Arrays.stream(finder.roots()).anyMatch(x -> Math.abs(x) > 1e100));
  }
}
