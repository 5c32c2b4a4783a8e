package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ComplexLuTest {
  private static double[] product(double[] a, double[] x, int n, int columns) {
    double[] b = new double[2 * n * columns];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        for (int c = 0; c < columns; c++) {
          int left = 2 * (i * n + k);
          int right = 2 * (k * columns + c);
          b[2 * (i * columns + c)] += a[left] * x[right] - a[left + 1] * x[right + 1];
          b[2 * (i * columns + c) + 1] += a[left] * x[right + 1] + a[left + 1] * x[right];
        }
      }
    }
    return b;
  }

  @Property(tries = 200, seed = "1")
  void recoversAPlantedSolutionAndItsTraceAtAnyScale(
      @ForAll long seed,
      @ForAll @IntRange(max = 9) int n,
      @ForAll @IntRange(min = -290, max = 290) int decade) {
    Random random = new Random(seed);
    double[] a = random.doubles(2L * n * n, -1, 1).map(x -> x * Math.pow(10, decade)).toArray();
    ComplexLu lu = new ComplexLu(9);
    lu.factor(a, n);
    assertFalse(lu.wasSingular());
    for (int columns : new int[] {1, 3}) {
      double[] x = random.doubles(2L * n * columns, -1, 1).toArray();
      double[] b = product(a, x, n, columns);
      lu.solve(b, columns);
      assertArrayEquals(x, b, 1e-12);
    }
    double[] x = random.doubles(2L * n * n, -1, 1).toArray();
    double[] expected = new double[2];
    for (int i = 0; i < n; i++) {
      expected[0] += x[2 * (i * n + i)];
      expected[1] += x[2 * (i * n + i) + 1];
    }
    double[] b = product(a, x, n, n);
    double[] trace = {1, 1};
    lu.traceOfSolve(b, trace);
    assertArrayEquals(expected, trace, 1e-12);
    assertArrayEquals(product(a, x, n, n), b);
  }

  @Test
  void determinantCountsRowSwapsAndDoesNotOverflow() {
    ComplexLu lu = new ComplexLu(2);
    lu.factor(new double[] {0, 0, 0, 1e290, 2e290, 0, 1, 0}, 2);
    ScaledProduct determinant = new ScaledProduct();
    lu.multiplyDeterminantInto(determinant);
    assertEquals(Math.log(2) + 580 * Math.log(10), determinant.logAbs(), 1e-12);
    assertEquals(-Math.PI / 2, determinant.arg(), 1e-15);
  }

  @Test
  void aSingularMatrixGivesItsNullVector() {
    ComplexLu lu = new ComplexLu(2);
    lu.factor(new double[] {1, 0, 2, 0, 2, 0, 4, 0}, 2);
    assertTrue(lu.wasSingular());
    double[] b = {1, 0, 1, 0};
    lu.solve(b, 1);
    assertEquals(-2, b[0] / b[2], 1e-15);
  }
}
