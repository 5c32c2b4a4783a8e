package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.solver.engine.ChainModels.correction;
import static org.qteig.solver.engine.ChainModels.symbol;
import static org.qteig.solver.engine.FiniteChains.assertOutliers;
import static org.qteig.solver.engine.FiniteChains.distance;
import static org.qteig.solver.engine.FiniteChains.distanceFromArcs;
import static org.qteig.solver.engine.FiniteChains.typed;
import static org.qteig.solver.engine.Matrices.assertBands;
import static org.qteig.solver.engine.Matrices.reals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Band;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.Eigenvalue;
import org.qteig.api.End;
import org.qteig.api.FiniteChain;
import org.qteig.api.LimitArc;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Symbol;
import org.qteig.solver.QtSolver;

/** Long finite matrices whose limits are known. */
class AsymptoticTest {
  private static final QtSolver SOLVER = QtSolver.create();

  static List<String> cases() {
    return ReferenceCase.names("asymptotic.*");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void solvesTheReferenceCases(String name) {
    ReferenceCase reference = ReferenceCase.named(name);
    FiniteChain chain = ReferenceCase.finiteChain(name);
    Spectrum spectrum = SOLVER.asymptotic(chain);
    for (End end : End.values()) {
      assertOutliers(
          ReferenceCase.points(name, "eigenvalues", end.name().toLowerCase(Locale.ROOT)),
          spectrum,
          end,
          reference.tolerance() * reference.scale());
    }
    for (Complex point : ReferenceCase.points(name, "onArcs", "")) {
      assertEquals(0, distanceFromArcs(point, spectrum), 1e-3 * reference.scale());
    }
    for (Eigenvalue outlier : spectrum.eigenvalues()) {
      assertSatisfiesTheRows(chain.from(outlier.end().orElseThrow()), outlier);
    }
  }

  /** The vector may grow, so each row is compared with what its rate allows. */
  private static void assertSatisfiesTheRows(Chain chain, Eigenvalue outlier) {
    int columns = chain.correction().columns() + 30;
    List<Complex> v = outlier.eigenvectors().get(0).prefix(columns);
    for (int i = 0; i < 20; i++) {
      Complex sum = outlier.value().times(v.get(i)).times(-1);
      double size = v.subList(0, i + 3).stream().mapToDouble(Complex::abs).max().orElseThrow();
      for (int j = 0; j < columns; j++) {
        sum = sum.plus(chain.get(i, j).times(v.get(j)));
        size +=
            chain.get(i, j).abs()
                * v.get(0).abs()
                * Math.pow(outlier.decayRate(), (double) j / chain.blockSize());
      }
      assertEquals(0, sum.abs(), 1e-12 * size, "row " + i + " at " + outlier);
    }
  }

  /** The rays of z + 1/z² end where the derivative vanishes: at the cube roots of 27/4. */
  @Test
  void endPointsAndJunctionsAreExact() {
    Spectrum star = SOLVER.asymptotic(typed("0 0 1", "0 1", "0", "0"));
    double tip = Math.cbrt(27.0 / 4);
    assertEquals(3, star.arcs().size());
    for (int k = 0; k < 3; k++) {
      assertEquals(
          0, distance(Complex.polar(tip, 2 * Math.PI * k / 3), FiniteChains.ends(star)), 1e-14);
    }
    assertEquals(4, FiniteChains.ends(star).stream().distinct().count());
    assertEquals(0, distance(Complex.ZERO, FiniteChains.ends(star)), 1e-14);
    assertEquals(tip, star.extent().orElseThrow().radius(), 1e-14);
  }

  /** With V on its first site, the chain 4/z + z/4 has the state V + 1/V, with the ratio 4/V. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 8, 1.00001})
  void anOutlierMayGrowOrLieBesideAnEnd(double potential) {
    Spectrum spectrum = SOLVER.asymptotic(typed("0 4", "0 0.25", "" + potential, "" + potential));
    assertBands(List.of(new Band(-2, 2)), spectrum, 1e-15);
    for (Eigenvalue outlier : spectrum.eigenvalues()) {
      assertEquals(
          (outlier.end().orElseThrow() == End.FIRST ? 4 : 0.25) / potential,
          outlier.decayRate(),
          1e-9);
    }
    assertOutliers(reals(potential + 1 / potential), spectrum, End.FIRST, 1e-14);
    assertOutliers(reals(potential + 1 / potential), spectrum, End.LAST, 1e-14);
  }

  /**
   * The chain z - 1/z has the state V - 1/V if |V| > 1. For V = ±1 the determinant vanishes on the
   * arc.
   */
  @ParameterizedTest
  @CsvSource({"1, 0", "1.0000000001, 1", "0.9999999999, 0", "3, 1"})
  void aZeroOnAnArcIsNoOutlier(double potential, int count) {
    Spectrum spectrum = SOLVER.asymptotic(typed("0 -1", "0 1", "" + potential, "0"));
    assertOutliers(
        Collections.nCopies(count, Complex.of(potential - 1 / potential)),
        spectrum,
        End.FIRST,
        1e-14);
    assertEquals(0, distance(Complex.of(0, 2), FiniteChains.ends(spectrum)), 1e-14);
  }

  @Test
  void givesMoreDigits() {
    Spectrum spectrum =
        QtSolver.create(Settings.builder().digits(40).build())
            .asymptotic(typed("0 0 1", "0 1", "3", "0"));
    BigDecimal exact = BigDecimal.valueOf(28).divide(BigDecimal.valueOf(9), new MathContext(60));
    assertEquals(
        0,
        spectrum
            .eigenvalues()
            .get(0)
            .precise()
            .orElseThrow()
            .value()
            .re()
            .subtract(exact)
            .doubleValue(),
        1e-40);
  }

  /** Three interleaved copies of z + 1/z², each with the state 3 + 1/9. */
  @Test
  void aSymbolMayBeAFunctionOfAPower() {
    Spectrum spectrum =
        SOLVER.asymptotic(typed("0 0 0 0 0 0 1", "0 0 0 1", "3 0 0; 0 3 0; 0 0 3", "0"));
    assertOutliers(Collections.nCopies(3, Complex.of(28.0 / 9)), spectrum, End.FIRST, 1e-13);
    assertEquals(3, spectrum.eigenvalues().get(0).eigenvectors().size());
    assertEquals(3, spectrum.arcs().size());
  }

  /** The corners close the blocks [2 2; 4 1] and [1 2; 2 2] of an upper triangular matrix. */
  @Test
  void theArcsOfATriangularSymbolArePoints() {
    FiniteChain chain = typed("1", "1 2 3", "1 0 0; 4 0 7", "2 1");
    for (FiniteChain either : List.of(chain, chain.transpose())) {
      Spectrum spectrum = SOLVER.asymptotic(either);
      assertOutliers(
          reals(1.5 - Math.sqrt(8.25), 1.5 + Math.sqrt(8.25)), spectrum, End.FIRST, 1e-14);
      assertOutliers(
          reals(1.5 - Math.sqrt(4.25), 1.5 + Math.sqrt(4.25)), spectrum, End.LAST, 1e-14);
      assertEquals(List.of(new LimitArc(List.of(Complex.ONE, Complex.ONE))), spectrum.arcs());
      spectrum
          .eigenvalues()
          .forEach(e -> assertSatisfiesTheRows(either.from(e.end().orElseThrow()), e));
    }
  }

  private static FiniteChain ssh(String forwards, String backwards) {
    return FiniteChain.of(
        Chain.of(
            symbol("0 1; 0 0", "0 " + forwards + "; " + backwards + " 0", "0 0; 1 0"),
            Correction.none()));
  }

  /**
   * The chain is similar to the Hermitian one whose inner bond is the geometric mean of these two.
   */
  @ParameterizedTest
  @CsvSource({"0.5, 0.5, 1", "2, 0.125, 1", "2, 0, 1", "2, 0.5, 0", "4, 1, 0"})
  void theSkinEffectKeepsTheOpenSpectrum(String forwards, String backwards, int edgeStates) {
    double bond = Math.sqrt(Double.parseDouble(forwards) * Double.parseDouble(backwards));
    Spectrum spectrum = SOLVER.asymptotic(ssh(forwards, backwards));
    double gap = Math.abs(1 - bond);
    assertBands(
        gap == 0
            ? List.of(new Band(-2, 2))
            : List.of(new Band(-1 - bond, -gap), new Band(gap, 1 + bond)),
        spectrum,
        1e-13);
    for (End end : End.values()) {
      assertOutliers(Collections.nCopies(edgeStates, Complex.ZERO), spectrum, end, 1e-14);
    }
  }

  /**
   * The first site is bound to a cut-off one of energy 3, so that (λ - 3) / z = 1 with λ = z + 1/z.
   */
  @Test
  void aFlatBandIsAPoint() {
    Spectrum spectrum =
        SOLVER.asymptotic(
            FiniteChain.of(
                Chain.of(symbol("2 0; 0 0", "0 0; 0 3", "0.5 0; 0 0"), correction("0 1; 1 0"))));
    assertOutliers(reals(10.0 / 3), spectrum, End.FIRST, 1e-14);
    assertBands(List.of(new Band(-2, 2), new Band(3, 3)), spectrum, 1e-13);
  }

  @Test
  void chainsThatDriftApartAreRefused() {
    FiniteChain chain =
        FiniteChain.of(Chain.of(symbol("2 0; 0 0.5", "0 0; 0 0", "0.5 0; 0 2"), Correction.none()));
    assertTrue(
        String.valueOf(
                assertThrows(IllegalArgumentException.class, () -> SOLVER.asymptotic(chain))
                    .getMessage())
            .contains("solve each part by itself"));
  }

  /** At λ = 1 both middle roots are infinite, and a part of all eigenvalues is exactly that. */
  @Test
  void arcsThatDoNotAddUpAreNotGiven() {
    Spectrum spectrum =
        SOLVER.asymptotic(
            FiniteChain.of(
                Chain.of(symbol("0 1; -1 2", "1 -1; 0 0", "0 0; 0 1"), Correction.none())));
    assertFalse(spectrum.isComplete());
    assertEquals(List.of(), spectrum.arcs());
    assertTrue(spectrum.warnings().contains(Messages.UNTRACED));
  }

  @Test
  void theTimeLimitGivesAnIncompleteResult() {
    Spectrum spectrum =
        QtSolver.create().withTimeLimit(Duration.ZERO).asymptotic(typed("0 0 1", "0 1", "3", "0"));
    assertFalse(spectrum.isComplete());
    assertEquals(List.of(Messages.STOPPED), spectrum.warnings());
  }

  /** The ellipse 1 + 2/z + iz has the semi-axes 3 and 1, turned by 45 degrees. */
  @Test
  void theExtentOfAnInfiniteMatrixIncludesItsCurve() {
    Symbol ellipse =
        Symbol.of(List.of(Complex.ONE, Complex.of(2)), List.of(Complex.ONE, Complex.of(0, 1)));
    Spectrum spectrum = SOLVER.all(QtMatrix.of(ellipse, correction("-10")));
    assertEquals(1 + Math.sqrt(5), spectrum.essentialExtent().orElseThrow().abscissa(), 1e-14);
    assertEquals(1 + Math.sqrt(5), spectrum.extent().orElseThrow().abscissa(), 1e-14);
    assertEquals(Math.hypot(9, 0.2), spectrum.extent().orElseThrow().radius(), 1e-13);
    assertEquals(List.of(-1), spectrum.windings());
  }
}
