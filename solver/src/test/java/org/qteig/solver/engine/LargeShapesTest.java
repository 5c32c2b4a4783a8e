package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.solver.engine.Matrices.assertSpectrum;
import static org.qteig.solver.engine.Matrices.reals;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvector;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.api.Symbol;
import org.qteig.solver.QtSolver;

/** Distant, dense and wide problems, whose cost must follow what they hold. */
class LargeShapesTest {
  private static final QtSolver SOLVER = QtSolver.create();

  /**
   * Far from the edge, V binds the state {@code sqrt(V² + 4 a₁ a₋₁)}. The candidates inside the
   * curve all fail.
   */
  @ParameterizedTest
  @CsvSource({"5000, 0.5", "999999, 0.5", "999999, 2", "99999, 1"})
  void aDistantImpurityBindsTheStateOfTheInfiniteChain(int row, double above) {
    Symbol a = Symbol.of(new double[] {0, 1}, new double[] {0, above});
    Spectrum spectrum = SOLVER.all(QtMatrix.of(a, Correction.builder().add(row, row, 3).build()));
    assertSpectrum(reals(Math.sqrt(9 + 4 * above)), spectrum, 1e-13);
    Eigenvector v = spectrum.eigenvalues().get(0).eigenvectors().get(0);
    assertEquals(
        (Math.sqrt(9 + 4 * above) - 3) / (2 * above),
        v.entry(row + 1).dividedBy(v.entry(row)).re(),
        1e-12);
  }

  /** The same chain in cells of two sites. A count by every oscillation would take minutes. */
  @ParameterizedTest
  @CsvSource({"20000, 0.5", "20001, 2"})
  void soItDoesInAChainOfBlocks(int row, double above) {
    double[][] cell = {{0, above}, {1, 0}};
    BlockSymbol a =
        BlockSymbol.of(
            new double[][][] {cell, {{0, 1}, {0, 0}}},
            new double[][][] {cell, {{0, 0}, {above, 0}}});
    Spectrum spectrum = SOLVER.all(Chain.of(a, Correction.builder().add(row, row, 3).build()));
    assertSpectrum(reals(Math.sqrt(9 + 4 * above)), spectrum, 1e-11);
  }

  /**
   * Only one of two uncoupled chains drifts. Where that is the second, the determinant without the
   * first row vanishes everywhere, and another projection must count.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void andBesideAChainWithoutADrift(int drifting) {
    Symbol zero = Symbol.of(new double[] {0}, new double[] {0});
    Symbol[][] rows = {{zero, zero}, {zero, zero}};
    rows[drifting][drifting] = Symbol.of(new double[] {0, 1}, new double[] {0, 0.5});
    rows[1 - drifting][1 - drifting] = Symbol.of(new double[] {-9, 1}, new double[] {-9, 1});
    Correction e = Correction.builder().add(500 + drifting, 500 + drifting, 3).build();
    assertSpectrum(
        reals(Math.sqrt(11)), SOLVER.all(Chain.of(BlockSymbol.ofEntries(rows), e)), 1e-12);
  }

  /**
   * With {@code a = z} and the entry c in row N, column 1, the first N sites are a ring. Its
   * eigenvalues, the N-th roots of c, are a string whose lines of descent are all alike.
   */
  @Test
  void aStringOfEigenvaluesIsFoundWhole() {
    int n = 400;
    Symbol a = Symbol.of(new double[] {0}, new double[] {0, 1});
    assertSpectrum(
        IntStream.range(0, n)
            .mapToObj(k -> Complex.polar(Math.pow(30, 1.0 / n), 2 * Math.PI * k / n))
            .toList(),
        SOLVER.all(QtMatrix.of(a, Correction.builder().add(n - 1, 0, 30).build())),
        1e-13);
  }

  /**
   * The state of a weak impurity lies inside the curve. It misses the first row, however little.
   */
  @Test
  void aDistantStateOfNegativeWindingNumberMustMeetTheFirstRow() {
    Symbol a = Symbol.of(new double[] {0, 1, 0.3}, new double[] {0, 0.2, 0.1});
    assertSpectrum(
        List.of(),
        SOLVER.all(QtMatrix.of(a, Correction.builder().add(50_000, 50_000, 0.3).build())),
        0);
  }

  /**
   * E cancels {@code (T - 0.25) v} for the sum v of two distant unit vectors, half in each column.
   */
  @Test
  void aDistantVectorOfFiniteSupportMeetsIt() {
    int j = 2200;
    Correction.Builder e = Correction.builder();
    for (int column = j; column <= j + 1; column++) {
      e.add(j - 1, column, -0.125).add(j + 1, column, -0.375).add(j + 2, column, -0.5);
    }
    Spectrum spectrum =
        SOLVER.all(QtMatrix.of(Symbol.of(new double[] {0, 1}, new double[] {0, 0.25}), e.build()));
    assertSpectrum(reals(0.25), spectrum, 1e-13);
    assertEquals(-1, spectrum.eigenvalues().get(0).winding());
  }

  /** The sites hold -2.5, -2.475, ..., 2.475. The chain behind them has no eigenvalue. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5})
  void sitesThatAreCutOffKeepTheirEntries(double above) {
    Correction.Builder e = Correction.builder();
    double[] sites =
        IntStream.range(0, 200)
            .mapToDouble(j -> (j - 100) / 40.0)
            .filter(x -> above == 1 || Math.abs(x) != 1.5)
            .toArray();
    for (int j = 0; j < sites.length; j++) {
      e.add(j, j, sites[j]).add(j, j + 1, -above).add(j + 1, j, -1);
    }
    Spectrum spectrum =
        SOLVER.all(QtMatrix.of(Symbol.of(new double[] {0, 1}, new double[] {0, above}), e.build()));
    double band = above == 1 ? 2 : -1;
    assertSpectrum(
        reals(Arrays.stream(sites).filter(x -> Math.abs(x) > band).toArray()), spectrum, 1e-13);
    assertEquals(
        reals(Arrays.stream(sites).filter(x -> Math.abs(x) <= band).toArray()),
        spectrum.curveZeros().stream()
            .filter(CurveZero::squareSummable)
            .map(CurveZero::value)
            .toList());
    assertEquals(List.of(), spectrum.warnings());
  }

  private static QtMatrix wide() {
    double[] am = IntStream.rangeClosed(0, 40).mapToDouble(k -> k == 0 ? 0 : 1.0 / k).toArray();
    double[] ap = Arrays.stream(am).map(x -> x / 2).toArray();
    return QtMatrix.of(am, ap, new double[][] {{10}});
  }

  /** The state decays so fast that a section has it too, as its largest eigenvalue. */
  @Test
  void aWideSymbolIsCounted() {
    List<Complex> section = SOLVER.section(wide(), 300).eigenvalues();
    assertSpectrum(section.subList(299, 300), SOLVER.all(wide()), 1e-9);
  }

  /** The listener stands in for a clock that runs out once the first run has ended. */
  @Test
  void whatTheStartsFindSurvivesAStopDuringTheCount() {
    Spectrum spectrum =
        QtSolver.builder()
            .progress((stage, done, total) -> Thread.currentThread().interrupt())
            .executor(Runnable::run, 1)
            .build()
            .all(wide());
    assertTrue(Thread.interrupted());
    assertFalse(spectrum.isComplete());
    assertEquals(1, spectrum.eigenvalues().size());
  }

  /** The first site is cut off. The vector comes from an elimination of all 600, when asked for. */
  @Test
  void anInterruptedThreadStillGetsItsEigenvectors() {
    Correction.Builder e = Correction.builder().add(0, 0, 9).add(0, 1, -1).add(1, 0, -1);
    IntStream.range(1, 600).forEach(j -> e.add(j, j, 1e-9));
    Spectrum spectrum = SOLVER.all(QtMatrix.of(Matrices.chain(), e.build()));
    Thread.currentThread().interrupt();
    try {
      assertEquals(1, spectrum.eigenvalues().get(0).eigenvectors().get(0).entry(0).abs(), 1e-14);
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aDenseReductionHeedsTheTimeLimit() {
    QtMatrix a =
        QtMatrix.of(
            Matrices.symbol(new Random(1), 2, 2, true),
            Matrices.dense(new Random(2), 150, 150, 1, true));
    QtSolver hurried = SOLVER.withTimeLimit(Duration.ZERO);
    assertTrue(hurried.all(a).warnings().contains(Messages.STOPPED));
    assertEquals(Status.MAX_ITERATIONS, hurried.single(a, Complex.of(30)).status());
    assertEquals(1, hurried.limits(a, reals(30)).size());
  }
}
