package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.Eigenvector;
import org.qteig.api.ExactComplex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;
import org.qteig.api.Symbol;

/** Builds matrices for tests, and compares spectra. */
public final class Matrices {
  private Matrices() {}

  /** Returns the symbol {@code z + 1/z}. */
  public static Symbol chain() {
    return Symbol.of(new double[] {0, 1}, new double[] {0, 1});
  }

  /** Returns a correction with one entry. */
  public static Correction entry(int row, int column, Complex value) {
    return Correction.builder().add(row, column, value).build();
  }

  /** Returns a Gaussian number. */
  public static Complex number(Random random, boolean real) {
    return Complex.of(random.nextGaussian(), real ? 0 : random.nextGaussian());
  }

  /** Returns a symbol with Gaussian coefficients. */
  public static Symbol symbol(Random random, int m, int n, boolean real) {
    Complex a0 = number(random, real);
    return Symbol.of(
        IntStream.rangeClosed(0, m).mapToObj(k -> k == 0 ? a0 : number(random, real)).toList(),
        IntStream.rangeClosed(0, n).mapToObj(k -> k == 0 ? a0 : number(random, real)).toList());
  }

  /** Returns a dense correction with Gaussian entries of this size. */
  public static Correction dense(Random random, int rows, int columns, double size, boolean real) {
    Correction.Builder e = Correction.builder();
    for (int k = 0; k < rows * columns; k++) {
      e.add(k / columns, k % columns, number(random, real).times(size));
    }
    return e.build();
  }

  /** Returns a small random matrix, real for an even seed. */
  public static QtMatrix random(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    boolean real = seed % 2 == 0;
    return QtMatrix.of(
        symbol(random, 1 + random.nextInt(4), 1 + random.nextInt(4), real),
        dense(random, 1 + random.nextInt(7), 1 + random.nextInt(20), 2, real));
  }

  /** Applies a map to every coefficient and entry, and adds a shift. */
  public static QtMatrix mapped(QtMatrix a, UnaryOperator<Complex> map, Complex shift) {
    IntFunction<Complex> coefficient =
        k -> map.apply(a.symbol().coefficient(k)).plus(k == 0 ? shift : Complex.ZERO);
    Correction.Builder e = Correction.builder();
    a.correction()
        .entries()
        .forEach(entry -> e.add(entry.row(), entry.column(), map.apply(entry.value())));
    return QtMatrix.of(
        Symbol.of(
            IntStream.rangeClosed(0, a.symbol().lowerDegree())
                .mapToObj(k -> coefficient.apply(-k))
                .toList(),
            IntStream.rangeClosed(0, a.symbol().upperDegree()).mapToObj(coefficient).toList()),
        e.build());
  }

  /** Lists each eigenvalue as often as its multiplicity. */
  public static List<Complex> values(Spectrum spectrum) {
    return spectrum.eigenvalues().stream()
        .flatMap(e -> Collections.nCopies(e.multiplicity(), e.value()).stream())
        .toList();
  }

  /** Asserts that a spectrum is complete and is this list, each within an absolute tolerance. */
  public static void assertSpectrum(List<Complex> expected, Spectrum spectrum, double tolerance) {
    assertTrue(spectrum.isComplete(), () -> spectrum + " " + spectrum.warnings());
    List<Complex> left = new ArrayList<>(values(spectrum));
    assertEquals(expected.size(), left.size(), () -> expected + " but got " + spectrum);
    assertEquals(OptionalInt.of(expected.size()), spectrum.expectedCount());
    for (Complex value : expected) {
      Complex nearest =
          Collections.min(left, Comparator.comparingDouble(z -> z.minus(value).abs()));
      assertTrue(
          nearest.minus(value).abs() <= tolerance, () -> value + " but the nearest is " + nearest);
      left.remove(nearest);
    }
  }

  /** Asserts that a spectrum has these bands, each end within an absolute tolerance. */
  public static void assertBands(List<Band> expected, Spectrum spectrum, double tolerance) {
    assertEquals(expected.size(), spectrum.bands().size(), spectrum.bands()::toString);
    for (int k = 0; k < expected.size(); k++) {
      assertEquals(expected.get(k).low(), spectrum.bands().get(k).low(), tolerance);
      assertEquals(expected.get(k).high(), spectrum.bands().get(k).high(), tolerance);
    }
  }

  /** Asserts by plain multiplication that a vector satisfies the rows that its entries cover. */
  public static void assertEigenvector(QtMatrix a, Complex lambda, Eigenvector vector) {
    int rows = Math.max(a.correction().rows(), a.symbol().lowerDegree()) + 20;
    List<Complex> v =
        vector.prefix(Math.max(rows + a.symbol().upperDegree(), a.correction().columns()));
    double norm = 0;
    double worst = 0;
    for (int i = 0; i < rows; i++) {
      Complex sum = lambda.times(v.get(i)).times(-1);
      double rowSum = 0;
      for (int j = 0; j < v.size(); j++) {
        sum = sum.plus(a.get(i, j).times(v.get(j)));
        rowSum += a.get(i, j).abs();
      }
      worst = Math.max(worst, sum.abs());
      norm = Math.max(norm, rowSum);
    }
    assertEquals(1, vector.norm(), 1e-9);
    assertTrue(v.stream().anyMatch(entry -> !entry.isZero()));
    assertTrue(worst <= 1e-10 * norm, "residual " + worst / norm + " at " + lambda);
  }

  /**
   * Returns the matrix with the rows of numbers in a text such as {@code "1 0; 2 0.5"}, exactly.
   */
  public static QtMatrix typed(String am, String ap, String rows) {
    Correction.Builder e = Correction.builder();
    List<String> lines = List.of(rows.split(";", -1));
    for (int i = 0; i < lines.size(); i++) {
      List<ExactComplex> row = decimals(lines.get(i));
      for (int j = 0; j < row.size(); j++) {
        e.add(i, j, row.get(j));
      }
    }
    return QtMatrix.of(Symbol.exact(decimals(am), decimals(ap)), e.build());
  }

  static List<ExactComplex> decimals(String text) {
    return Stream.of(text.strip().split(" +", -1))
        .map(BigDecimal::new)
        .map(ExactComplex::of)
        .toList();
  }

  /** Returns real numbers as complex ones. */
  public static List<Complex> reals(double... values) {
    return Arrays.stream(values).mapToObj(Complex::of).toList();
  }
}
