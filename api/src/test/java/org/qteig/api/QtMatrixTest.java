package org.qteig.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class QtMatrixTest {
  private static final QtMatrix A =
      QtMatrix.of(
          new double[] {1, 2, 0},
          new double[] {1, 3, 4},
          new double[][] {{0, 5, 0}, {6, 0, 0}, {0, 0, 0}});

  private static void assertRefused(String cause, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void trailingZerosChangeNothing() {
    assertEquals(
        List.of(1, 2, 2, 2),
        List.of(
            A.symbol().lowerDegree(),
            A.symbol().upperDegree(),
            A.correction().rows(),
            A.correction().columns()));
  }

  @Test
  void positivePowersLieAboveTheDiagonal() {
    assertArrayEquals(
        new double[] {1, 0, 8, 0, 4, 0, 8, 0, 1, 0, 3, 0, 0, 0, 2, 0, 1, 0}, A.section(3));
    assertEquals(Complex.of(2.0 / 2 + 1 + 3 * 2 + 4 * 4), A.symbol().at(Complex.of(2)));
  }

  @Test
  void transposeAndWeightActOnEveryEntry() {
    Correction factors =
        Correction.lowRank(
            Correction.dense(new double[][] {{1, 2}, {0, 3}}),
            Correction.dense(new double[][] {{4, 0}, {5, 6}, {0, 7}}));
    assertEquals(Complex.of(1 * 5 + 2 * 6), factors.get(0, 1));
    for (QtMatrix a : List.of(A, QtMatrix.of(A.symbol(), factors))) {
      for (int k = 0; k < 25; k++) {
        int i = k / 5;
        int j = k % 5;
        assertEquals(a.get(j, i), a.transpose().get(i, j));
        assertEquals(a.get(i, j).times(Math.pow(2, j - i)), a.weighted(2).get(i, j));
      }
    }
  }

  @Test
  void decimalsAreKeptAndAddedExactly() {
    Correction.Builder builder = Correction.builder();
    for (String term : List.of("0.1", "0.2", "-0.3")) {
      builder.add(4, 4, ExactComplex.of(new BigDecimal(term)));
    }
    Correction e = builder.add(0, 0, ExactComplex.of(new BigDecimal("0.1"))).build();
    assertEquals(1, e.rows());
    assertEquals(new BigDecimal("0.1"), e.entries().get(0).exactValue().re());
  }

  @Test
  void refusalsNameTheCauseAndThePlace() {
    assertRefused(
        "am[0] = 1.0 and ap[0] = 2.0", () -> Symbol.of(new double[] {1}, new double[] {2}));
    assertRefused("ap[1] is NaN", () -> Symbol.of(new double[] {1}, new double[] {1, Double.NaN}));
    assertRefused("am is empty", () -> Symbol.of(new double[0], new double[] {1}));
    assertRefused("row 2 has 1 entries", () -> Correction.dense(new double[][] {{1, 2}, {3}}));
    assertRefused(
        "column 2000000000 lies past the limit",
        () -> Correction.builder().add(0, 1_999_999_999, 1));
    assertRefused(
        "too small",
        () -> Correction.builder().add(0, 0, ExactComplex.of(new BigDecimal("1e-400"))));
    assertRefused("leaves the range", () -> A.weighted(1e200));
    assertRefused("digits is 10001", () -> Settings.builder().digits(10_001));
  }

  @Test
  void complexArithmeticHoldsAtTheEndsOfTheRange() {
    for (double unit : new double[] {0x1p-900, 0x1p900}) {
      assertEquals(5 * unit, Complex.of(3 * unit, 4 * unit).abs());
      assertEquals(Complex.of(0, 1), Complex.of(-unit, unit).dividedBy(Complex.of(unit, unit)));
    }
    assertEquals(Complex.ONE, Complex.ONE.conjugate());
    assertEquals(Complex.ONE.hashCode(), Complex.ONE.conjugate().hashCode());
  }
}
