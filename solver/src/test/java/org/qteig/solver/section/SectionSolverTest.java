package org.qteig.solver.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.QtMatrix;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Symbol;
import org.qteig.solver.QtSolver;

class SectionSolverTest {
  private static final QtSolver SOLVER = QtSolver.create().withExecutor(Runnable::run, 1);
  private static final Symbol CHAIN = chain(Complex.ONE);

  /** Returns {@code 1 / (r z) + r z}, whose sections are similar to those of trid(1, 0, 1). */
  private static Symbol chain(Complex r) {
    return Symbol.of(List.of(Complex.ZERO, Complex.ONE.dividedBy(r)), List.of(Complex.ZERO, r));
  }

  /** Returns the eigenvalues of trid(1, 0, 1) of this order. */
  private static List<Complex> cosines(int order) {
    return new ArrayList<>(
        IntStream.rangeClosed(1, order)
            .mapToObj(k -> Complex.of(2 * Math.cos(k * Math.PI / (order + 1))))
            .toList());
  }

  private static void assertSpectrum(List<Complex> expected, QtMatrix matrix) {
    assertSpectrum(expected, Chain.of(matrix));
  }

  private static void assertSpectrum(List<Complex> expected, Chain matrix) {
    SectionSpectrum section = SOLVER.section(matrix, expected.size());
    assertTrue(section.accurate());
    List<Complex> left = new ArrayList<>(section.eigenvalues());
    for (Complex z : expected) {
      Complex nearest = Collections.min(left, Comparator.comparingDouble(x -> x.minus(z).abs()));
      double scale = Math.max(z.abs(), matrix.symbol().norm());
      assertEquals(0, nearest.minus(z).abs() / scale, 1e-11, () -> nearest + " for " + z);
      left.remove(nearest);
    }
    assertEquals(List.of(), left);
  }

  @ParameterizedTest
  @ValueSource(ints = {599, 600})
  void aWallLeavesTheBoundStateBesideItAccurate(int size) {
    Correction e = Correction.dense(new double[][] {{1e10, 0}, {0, 3}});
    SectionSpectrum section = SOLVER.section(QtMatrix.of(CHAIN, e), size);
    // The wall lowers its neighbour's potential by 1e-10, and a potential α binds at α + 1/α.
    double alpha = 3 - 1e-10;
    assertTrue(section.accurate());
    assertEquals(alpha + 1 / alpha, section.eigenvalues().get(size - 2).re(), 1e-13);
  }

  @ParameterizedTest
  @CsvSource({
    "601, 0, 1e16, 1, 0",
    "60, 20, 1e16, 0, 1",
    "41, 20, -1e30, 1, 0",
    "40, 39, 1e100, 1, 0",
    "40, 7, 1e15, 2, 0",
    "40, 7, 1e18, 1, 1"
  })
  void aWallCutsTheChainInTwo(int size, int site, double wall, double re, double im) {
    List<Complex> expected = cosines(site);
    expected.addAll(cosines(size - site - 1));
    expected.add(Complex.of(wall));
    Correction e = Correction.builder().add(site, site, wall).build();
    assertSpectrum(expected, QtMatrix.of(chain(Complex.of(re, im)), e));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void wallsInTwoInterleavedChainsGiveDoubleEigenvalues(double unit) {
    double[] half = {0, 0, unit};
    List<Complex> chain = cosines(2);
    chain.addAll(cosines(27));
    chain.add(Complex.of(1e17));
    Correction e = Correction.builder().add(4, 4, 1e17 * unit).add(5, 5, 1e17 * unit).build();
    assertSpectrum(
        IntStream.range(0, 60).mapToObj(k -> chain.get(k / 2).times(unit)).toList(),
        QtMatrix.of(Symbol.of(half, half), e));
  }

  /**
   * A stiff spring joins the first two sites into one. The other entries give that site the
   * potential 0 and the coupling √2, so the characteristic polynomial is Chebyshev's of the first
   * kind. The whole is under the similarity of {@link #chain}.
   */
  private static Correction spring(String stiffness, double r) {
    BigDecimal p = new BigDecimal(stiffness);
    ExactComplex diagonal = ExactComplex.of(p.subtract(BigDecimal.ONE));
    return Correction.builder()
        .add(0, 0, diagonal)
        .add(1, 1, diagonal)
        .add(0, 1, ExactComplex.of(p.multiply(BigDecimal.valueOf(-r))))
        .add(1, 0, ExactComplex.of(p.multiply(BigDecimal.valueOf(-1 / r))))
        .add(1, 2, r)
        .add(2, 1, 1 / r)
        .build();
  }

  @ParameterizedTest
  @CsvSource({"601, 1e16, 1", "50, 1e13, 1", "50, 1e17, 2"})
  void aSpringCancelsNoDigitsOfTheSoftModes(int size, String stiffness, double r) {
    List<Complex> expected =
        new ArrayList<>(List.of(Complex.of(2 * Double.parseDouble(stiffness))));
    for (int k = 1; k < size; k++) {
      expected.add(Complex.of(2 * Math.cos((2 * k - 1) * Math.PI / (2 * (size - 1)))));
    }
    Correction e = spring(stiffness, r);
    Correction identity = Correction.dense(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    assertSpectrum(expected, QtMatrix.of(chain(Complex.of(r)), e));
    assertSpectrum(expected, QtMatrix.of(chain(Complex.of(r)), Correction.lowRank(e, identity)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e25", "1e40", "1e200"})
  void aSpringThatCancelsEveryDigitIsNotCalledAccurate(String stiffness) {
    SectionSpectrum section = SOLVER.section(QtMatrix.of(CHAIN, spring(stiffness, 1)), 12);
    assertFalse(section.accurate());
    assertEquals(12, section.eigenvalues().stream().filter(Complex::isFinite).count());
  }

  @Test
  void aChainThatIsFarFromNormalHasItsRealEigenvalues() {
    assertSpectrum(cosines(200), QtMatrix.of(chain(Complex.of(0.5)), Correction.none()));
  }

  /** Returns the SSH chain with the bonds 1 and 2, under the similarity of {@link #chain}. */
  private static BlockSymbol ssh(double r) {
    double[][] cell = {{0, r}, {1 / r, 0}};
    return BlockSymbol.of(
        new double[][][] {cell, {{0, 2 / r}, {0, 0}}},
        new double[][][] {cell, {{0, 0}, {2 * r, 0}}});
  }

  /** An odd number of sites of the SSH chain have the eigenvalues 0 and ±|1 + 2 exp(ik)|. */
  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "1, true", "0.5, true"})
  void aSectionOfBlocksMayEndInsideACell(double r, boolean twoSided) {
    List<Complex> expected = new ArrayList<>(List.of(Complex.ZERO));
    for (Complex cosine : cosines(50)) {
      Complex energy = Complex.of(Math.sqrt(5 + 2 * cosine.re()));
      expected.addAll(List.of(energy, energy.times(-1)));
    }
    Correction none = Correction.none();
    assertSpectrum(
        expected, twoSided ? Chain.twoSided(ssh(r), ssh(r), none, 0) : Chain.of(ssh(r), none));
  }

  @Test
  void theLeftLeadMayBeWiderThanTheRightOne() {
    // Two interleaved chains of 10 sites on the left, and 20 sites without bonds on the right.
    BlockSymbol left = BlockSymbol.of(Symbol.of(new double[] {0, 0, 0.25}, new double[] {0, 0, 4}));
    BlockSymbol right = BlockSymbol.of(Symbol.of(new double[] {5}, new double[] {5}));
    List<Complex> expected = cosines(10);
    expected.addAll(cosines(10));
    expected.addAll(Collections.nCopies(20, Complex.of(5)));
    assertSpectrum(expected, Chain.twoSided(left, right, Correction.none(), 0));
  }

  @Test
  void aCorrectionMayReachPastBothEndsOfATwoSidedSection() {
    // The section has the rows -20 to 19, and row 25 of E is row -5 of the chain.
    BlockSymbol left = BlockSymbol.of(chain(Complex.of(2)));
    BlockSymbol right = BlockSymbol.of(chain(Complex.of(0.5)));
    List<Complex> expected = cosines(15);
    expected.addAll(cosines(24));
    expected.add(Complex.of(1e16));
    Correction entries =
        Correction.builder().add(9, 25, 1).add(25, 9, 1).add(25, 25, 1e16).add(25, 50, 1).build();
    Correction u = Correction.builder().add(9, 0, 1).add(25, 0, 1e8).add(50, 0, 1).build();
    for (Correction e : List.of(entries, entries.transpose(), Correction.lowRank(u, u))) {
      assertSpectrum(expected, Chain.twoSided(left, right, e, -30));
    }
  }

  @Test
  void aTriangularSectionHasExactlyItsDiagonal() {
    Symbol a = Symbol.of(new double[] {3}, new double[] {3, 1, 2});
    assertEquals(
        new SectionSpectrum(Collections.nCopies(200, Complex.of(3)), true),
        SOLVER.section(QtMatrix.of(a, Correction.none()), 200));
  }

  @Test
  void theZeroSymbolLeavesTheEigenvaluesOfTheCorrection() {
    Symbol zero = Symbol.of(new double[] {0}, new double[] {0});
    Correction e = Correction.dense(new double[][] {{0, -4}, {1, 0}});
    assertEquals(
        new SectionSpectrum(List.of(Complex.of(0, -2), Complex.ZERO, Complex.of(0, 2)), true),
        SOLVER.section(QtMatrix.of(zero, e), 3));
  }

  @Test
  void valuesThatThereWasNoTimeToConfirmAreNotCalledAccurate() {
    QtSolver hurried = SOLVER.withTimeLimit(Duration.ofNanos(1));
    assertFalse(hurried.section(QtMatrix.of(CHAIN, spring("1e16", 1)), 20).accurate());
  }
}
