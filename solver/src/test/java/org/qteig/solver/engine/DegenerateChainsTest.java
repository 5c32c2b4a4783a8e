package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.solver.engine.ChainModels.correction;
import static org.qteig.solver.engine.ChainModels.symbol;
import static org.qteig.solver.engine.ChainModels.symmetric;
import static org.qteig.solver.engine.Matrices.assertBands;
import static org.qteig.solver.engine.Matrices.assertSpectrum;
import static org.qteig.solver.engine.Matrices.reals;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Band;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.CurveBranch;
import org.qteig.api.CurveZero;
import org.qteig.api.ExactComplex;
import org.qteig.api.Reduction;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Symbol;
import org.qteig.solver.QtSolver;
import org.qteig.solver.StrategyException;

/** Chains as people type them, with closed forms. */
class DegenerateChainsTest {
  private static final QtSolver SOLVER = QtSolver.create();
  private static final BlockSymbol UNIFORM = symmetric("0", "1");

  private static Chain infinite(BlockSymbol symbol, String rows) {
    return Chain.twoSided(symbol, symbol, correction(rows), 0);
  }

  /** A potential V binds a state at √(4 + V²), however weak it is. */
  @ParameterizedTest
  @ValueSource(strings = {"3", "0.01", "-1e-5", "1e-6"})
  void aWeakImpurityBindsBesideTheBand(String potential) {
    double v = Double.parseDouble(potential);
    assertSpectrum(
        reals(Math.copySign(Math.hypot(2, v), v)), SOLVER.all(infinite(UNIFORM, potential)), 2e-15);
  }

  @Test
  void theUniformChainHasAResonanceAtEachEndOfItsBand() {
    Spectrum spectrum = SOLVER.all(infinite(UNIFORM, "0"));
    assertSpectrum(List.of(), spectrum, 0);
    assertEquals(
        List.of(new CurveZero(Complex.of(-2), false), new CurveZero(Complex.of(2), false)),
        spectrum.curveZeros());
  }

  /** The edge state is there exactly if the first bond is the weaker, however narrow the gap. */
  @ParameterizedTest
  @CsvSource({"0.999999, 1", "1, 0", "1.000001, 0", "0, 1", "1e-9, 1"})
  void theSshChainHasItsStateRightUpToTheTransition(String bond, int states) {
    Spectrum spectrum =
        SOLVER.all(
            Chain.of(symmetric("0 " + bond + "; " + bond + " 0", "0 0; 1 0"), Correction.none()));
    assertSpectrum(Collections.nCopies(states, Complex.ZERO), spectrum, 1e-14);
    double v = Double.parseDouble(bond);
    assertBands(
        v == 1
            ? List.of(new Band(-2, 2))
            : List.of(new Band(-1 - v, -Math.abs(1 - v)), new Band(Math.abs(1 - v), 1 + v)),
        spectrum,
        1e-14);
  }

  /**
   * A chain with the hopping t and the potential V on its first site has the state {@code V + t² /
   * V}.
   */
  @ParameterizedTest
  @ValueSource(strings = {"1", "1.000001", "1.0000000001"})
  void aBandMayBeDoubledOrNearly(String hopping) {
    double t = Double.parseDouble(hopping);
    Correction e =
        Correction.builder().add(0, 0, Complex.of(0, 2)).add(1, 1, Complex.of(0, 2)).build();
    assertSpectrum(
        List.of(Complex.of(0, 1.5), Complex.of(0, 2 - t * t / 2)),
        SOLVER.all(Chain.of(symmetric("0 0; 0 0", "1 0; 0 " + hopping), e)),
        1e-13);
  }

  @Test
  void aStateOfOneChainMayBeEmbeddedInTheBandOfAnother() {
    Spectrum spectrum = SOLVER.all(Chain.of(symmetric("0 0; 0 0", "1 0; 0 3"), correction("2")));
    assertSpectrum(List.of(), spectrum, 0);
    assertEquals(List.of(new CurveZero(Complex.of(2.5), true)), spectrum.curveZeros());
  }

  /**
   * The second row of each cell is cut off, so E moves one state of its flat band by just its
   * entry.
   */
  @ParameterizedTest
  @CsvSource({"1, 0.5", "1, 1e-10", "0.5, 0.5", "0.5, 1e-6"})
  void anEigenvalueMayLieBesideAFlatBand(String below, String shift) {
    Spectrum spectrum =
        SOLVER.all(
            Chain.of(
                symbol(below + " 0; 0 0", "0 0; 0 3", "1 0; 0 0"), correction("0 0; 0 " + shift)));
    assertSpectrum(reals(3 + Double.parseDouble(shift)), spectrum, 1e-14);
    assertEquals(List.of(new CurveZero(Complex.of(3), true)), spectrum.curveZeros());
  }

  /** The sawtooth chain is flat for the ratio √2, which no decimal is. */
  @Test
  void aBandThatIsFlatToRoundingIsFlat() {
    String r = Double.toString(Math.sqrt(2));
    Spectrum spectrum =
        SOLVER.all(
            Chain.of(symmetric("0 " + r + "; " + r + " 0", "1 0; " + r + " 0"), Correction.none()));
    assertTrue(spectrum.isComplete());
    assertBands(List.of(new Band(-2, -2), new Band(0, 4)), spectrum, 1e-14);
    assertEquals(spectrum.bands().get(0).low(), spectrum.bands().get(0).high());
  }

  /** The cells are apart, so the first has the eigenvalues of its own block. */
  @Test
  void aConstantSymbolHasOnlyFlatBands() {
    Spectrum spectrum =
        SOLVER.all(Chain.of(symbol("0 0; 0 0", "1 1; 0 2", "0 0; 0 0"), correction("0 0; 6 0")));
    assertSpectrum(reals(-1, 4), spectrum, 1e-14);
    assertBands(List.of(new Band(1, 1), new Band(2, 2)), spectrum, 1e-14);
  }

  /**
   * A wall of 1e12 on the first site cuts it off, which turns the trivial chain into the
   * topological one.
   */
  @Test
  void aPenaltyDoesNotHideAnEdgeState() {
    Spectrum spectrum = SOLVER.all(Chain.of(symmetric("0 2; 2 0", "0 0; 1 0"), correction("1e12")));
    assertTrue(spectrum.isComplete(), spectrum.warnings()::toString);
    assertEquals(2, spectrum.eigenvalues().size());
    assertEquals(-3e-12, spectrum.eigenvalues().get(0).value().re(), 1e-14);
    assertEquals(1e12, spectrum.eigenvalues().get(1).value().re(), 1e-3);
  }

  /**
   * Without a correction, an infinite chain has no eigenvalue off its curve. These have cusps, and
   * branches that meet and turn onto others.
   */
  @ParameterizedTest
  @CsvSource({"0 -1; -2 -2, -2 -1; 2 2, 0 -2; 0 -2", "1 0; 0 0, 0 1; -1 0, 1 0; 0 0"})
  void aUniformChainHasNoEigenvalue(String below, String diagonal, String above) {
    Spectrum spectrum = SOLVER.all(infinite(symbol(below, diagonal, above), "0"));
    assertSpectrum(List.of(), spectrum, 0);
    assertEquals(List.of(), spectrum.continuous());
  }

  /**
   * A symbol with {@code a(z) = a(1/z)} has the winding number 0 everywhere, and so the eigenvalues
   * of its transpose.
   */
  @ParameterizedTest
  @CsvSource({
    "-1 2 1; 0 0 1; 1 -2 0, 0 0 0; 0 1 0; 0 0 0",
    "1 0 0; 0 0 0; 0 0 -2, 0 2 0; 1 2 0; 2 0 0"
  })
  void branchesMayMeetOnTheRealAxis(String hopping, String diagonal) {
    Chain chain =
        Chain.of(symbol(hopping, diagonal, hopping), correction("0 2 -1; 2 -1 0; 0 -2 0"));
    Spectrum spectrum = SOLVER.all(chain);
    assertEquals(List.of(), spectrum.continuous());
    assertSpectrum(Matrices.values(SOLVER.all(chain.transpose())), spectrum, 1e-10);
  }

  /**
   * With only one superdiagonal on each side, the chain is triangular, and E = V gives the
   * eigenvalue V.
   */
  @Test
  void theHalfLinesMayReachDifferentlyFar() {
    BlockSymbol right = BlockSymbol.of(Symbol.of(new double[] {0}, new double[] {0, 1}));
    BlockSymbol left = BlockSymbol.of(Symbol.of(new double[] {0.5}, new double[] {0.5, 0, 0.25}));
    Chain chain = Chain.twoSided(left, right, correction("3"), 0);
    Spectrum spectrum = SOLVER.all(chain);
    assertSpectrum(reals(3), spectrum, 1e-14);
    ChainModels.assertEigenvector(
        chain, Complex.of(3), spectrum.eigenvalues().get(0).eigenvectors().get(0));
  }

  @ParameterizedTest
  @CsvSource({"1e-200, 0", "1e200, 0", "1, 1e9"})
  void unitsAndShiftsDoNotMatter(String unit, String shift) {
    BigDecimal u = new BigDecimal(unit);
    String half = u.divide(BigDecimal.valueOf(2)).toString();
    Spectrum spectrum =
        SOLVER.all(
            Chain.of(
                symmetric(shift + " " + half + "; " + half + " " + shift, "0 0; " + unit + " 0"),
                Correction.none()));
    assertSpectrum(reals(Double.parseDouble(shift)), spectrum, 1e-14 * u.doubleValue());
  }

  @Test
  void factorsOfACorrectionAreMultipliedOut() {
    Correction e = Correction.lowRank(correction("1 1"), correction("1 2"));
    assertSpectrum(
        reals(Math.sqrt(13)), SOLVER.all(Chain.twoSided(UNIFORM, UNIFORM, e, -4)), 1e-14);
  }

  @Test
  void aDefaultThatDeclinesBlocksIsReplacedButANamedOneIsNot() {
    Chain ssh = ReferenceCase.named("block-ssh-topological").chain();
    assertEquals("schur", SOLVER.all(ssh).settings().basis());
    assertEquals("roots", SOLVER.settingsFor(ssh).winding());
    QtSolver named = QtSolver.create(Settings.builder().basis("vandermonde").build());
    assertEquals(
        "the basis 'vandermonde' does not take blocks; these do: schur",
        assertThrows(StrategyException.class, () -> named.all(ssh)).getMessage());
    ReferenceCase scalarLeads = ReferenceCase.named("twosided-hatano-inside");
    Spectrum spectrum = named.all(scalarLeads.chain());
    assertEquals("vandermonde", spectrum.settings().basis());
    assertSpectrum(
        scalarLeads.eigenvalues().stream().map(ExactComplex::toComplex).toList(), spectrum, 1e-12);
  }

  @Test
  void thePublishedReductionRefusesAChain() {
    QtSolver published = QtSolver.create(Settings.builder().reduction(Reduction.PUBLISHED).build());
    assertThrows(IllegalArgumentException.class, () -> published.all(infinite(UNIFORM, "1")));
  }

  /** The curve of the SSH chain is {@code ±|v + w e^{it}|}. */
  @Test
  void theCurveHasEveryBranchOfBothHalfLines() {
    List<CurveBranch> curve =
        SOLVER.curve(
            Chain.twoSided(
                symmetric("0 2; 2 0", "0 0; 0 0"),
                symmetric("0 0.5; 0.5 0", "0 0; 1 0"),
                Correction.none(),
                0));
    assertEquals(List.of(false, false, true, true), curve.stream().map(CurveBranch::left).toList());
    for (CurveBranch branch : curve) {
      DoubleSummaryStatistics moduli =
          branch.points().stream().mapToDouble(Complex::abs).summaryStatistics();
      assertEquals(branch.left() ? 2 : 0.5, moduli.getMin(), 1e-12);
      assertEquals(branch.left() ? 2 : 1.5, moduli.getMax(), 1e-12);
    }
  }

  /** The second column of this matrix is 0, and so are some rows of the basis at that point. */
  @Test
  void aColumnOfZerosIsAnEigenvectorOfNegativeWindingNumber() {
    double[][] diagonal = {{-2, 0}, {0, 0}};
    BlockSymbol a =
        BlockSymbol.of(
            new double[][][] {diagonal, {{1, 0}, {1, 0}}, {{2, 0}, {-2, 0}}},
            new double[][][] {diagonal, {{0, -1}, {0, 0}}});
    Spectrum spectrum = SOLVER.all(Chain.of(a, correction("1 0 0; -1 0 -1")));
    assertSpectrum(reals(0), spectrum, 1e-14);
    assertEquals(-1, spectrum.eigenvalues().get(0).winding());
  }

  /**
   * Of six chains, an impurity V binds a state to the first at {@code sqrt(V² + 4)}, and leaves the
   * determinant 0 at the ends of the other bands. Here the lower end is one of those.
   */
  @Test
  void aZeroAtTheEndOfABandOfALargeChainCountsAsPartOfIt() {
    BlockSymbol a =
        ChainModels.symbolOf(
            (i, j) -> Complex.of(i == j ? -(i % 6) : Math.abs(i - j) == 6 ? 1 : 0), 6, 1);
    Spectrum spectrum = SOLVER.all(Chain.twoSided(a, a, correction("3"), 0));
    assertSpectrum(reals(Math.sqrt(13)), spectrum, 1e-13);
    assertTrue(
        spectrum.warnings().get(0).contains("counts as part of the band"),
        spectrum.warnings()::toString);
  }

  /**
   * E cuts the first site off a chain whose cells have a bond of rank 1, and gives it the energy
   * 1.25.
   */
  @Test
  void aStateOfFiniteSupportMayBeEmbeddedInASingleChannel() {
    Spectrum spectrum =
        SOLVER.all(
            Chain.of(
                symmetric("0.5 0; 0 -0.5", "0.5 -0.5; 0.5 -0.5"),
                correction("0.75 0 -0.5 0.5; 0 0 0 0; -0.5 0 0 0; 0.5 0 0 0")));
    assertTrue(spectrum.isComplete());
    assertEquals(List.of(new CurveZero(Complex.of(1.25), true)), spectrum.curveZeros());
  }
}
