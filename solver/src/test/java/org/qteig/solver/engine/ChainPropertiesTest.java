package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.solver.engine.Matrices.assertSpectrum;
import static org.qteig.solver.engine.Matrices.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Correction;
import org.qteig.api.Eigenvector;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.solver.QtSolver;

/** One matrix, posed in two ways that take different routes, has one spectrum. */
class ChainPropertiesTest {
  private static final QtSolver SOLVER = QtSolver.create();

  private static List<Integer> continuous(Spectrum spectrum) {
    return spectrum.continuous().stream().map(ContinuousSet::winding).toList();
  }

  private static void assertSame(Spectrum expected, Spectrum actual) {
    assertTrue(expected.isComplete(), expected.warnings()::toString);
    assertSpectrum(values(expected), actual, 1e-9);
    assertEquals(continuous(expected), continuous(actual));
  }

  @Property(tries = 30, seed = "1")
  void aScalarProblemInBlocksKeepsItsSpectrum(@ForAll long seed) {
    QtMatrix a = Matrices.random(seed);
    BlockSymbol blocks =
        ChainModels.symbolOf(
            (i, j) -> a.symbol().coefficient(j - i), 2 + Math.floorMod(seed, 3), 2);
    assertSame(SOLVER.all(a), SOLVER.all(Chain.of(blocks, a.correction())));
  }

  /** Returns {@code S diag(x, y) S⁻¹} in each cell, for {@code S = [2 1; 1 1]}. */
  private static ChainModels.Entries mixed(ChainModels.Entries x, ChainModels.Entries y) {
    int[][] s = {{2, 1}, {1, 1}};
    int[][] inverse = {{1, -1}, {-1, 2}};
    return (i, j) ->
        x.at(i / 2, j / 2)
            .times(s[i % 2][0] * inverse[0][j % 2])
            .plus(y.at(i / 2, j / 2).times(s[i % 2][1] * inverse[1][j % 2]));
  }

  /** Rounds the entries to multiples of 1/64, so that the similarity is exact. */
  private static QtMatrix dyadic(Random random, boolean real) {
    QtMatrix a =
        QtMatrix.of(
            Matrices.symbol(random, 1 + random.nextInt(2), 1 + random.nextInt(2), real),
            Matrices.dense(random, 2, 3, 2, real));
    return Matrices.mapped(
        a, z -> Complex.of(Math.rint(64 * z.re()) / 64, Math.rint(64 * z.im()) / 64), Complex.ZERO);
  }

  /**
   * An eigenvalue of one summand is isolated in the sum unless the other has a continuous set
   * there.
   */
  @Property(tries = 30, seed = "2")
  void aDirectSumUnderASimilarityHasBothSpectra(@ForAll long seed) {
    Random random = new Random(seed);
    QtMatrix x = dyadic(random, seed % 2 == 0);
    QtMatrix y = dyadic(random, seed % 2 == 0);
    List<Complex> expected = new ArrayList<>();
    for (List<QtMatrix> pair : List.of(List.of(x, y), List.of(y, x))) {
      values(SOLVER.all(pair.get(0))).stream()
          .filter(z -> SOLVER.winding(pair.get(1).symbol(), z).orElseThrow() <= 0)
          .forEach(expected::add);
    }
    Chain sum =
        Chain.of(
            ChainModels.symbolOf(
                mixed(
                    (i, j) -> x.symbol().coefficient(j - i),
                    (i, j) -> y.symbol().coefficient(j - i)),
                2,
                2),
            ChainModels.correctionOf(mixed(x.correction()::get, y.correction()::get), 6));
    assertSpectrum(expected, SOLVER.all(sum), 1e-9);
  }

  private static Chain twoSided(long seed) {
    Random random = new Random(seed);
    boolean real = random.nextBoolean();
    boolean hermitian = random.nextInt(3) == 0;
    int d = 1 + random.nextInt(2);
    BlockSymbol right = ChainModels.random(random, d, real, hermitian);
    BlockSymbol left =
        random.nextInt(3) == 0 ? right : ChainModels.random(random, d, real, hermitian);
    return Chain.twoSided(
        left,
        right,
        ChainModels.correctionOf(ChainModels.gaussian(random, 3 * d, real, hermitian), 3 * d),
        -d);
  }

  /** Here the left half comes first in each folded cell, unlike in the solver's own fold. */
  @Property(tries = 25, seed = "3")
  void aFoldedChainKeepsItsSpectrum(@ForAll long seed) {
    Chain chain = twoSided(seed);
    int d = chain.blockSize();
    IntUnaryOperator unfolded = k -> (k / d % 2 == 1 ? k / (2 * d) : -1 - k / (2 * d)) * d + k % d;
    ChainModels.Entries folded =
        (i, j) -> chain.get(unfolded.applyAsInt(i), unfolded.applyAsInt(j));
    BlockSymbol symbol =
        ChainModels.symbolOf((i, j) -> folded.at(i + 20 * d, j + 20 * d), 2 * d, 1);
    Chain plain = Chain.of(symbol, Correction.none());
    Chain oneSided =
        Chain.of(
            symbol,
            ChainModels.correctionOf((i, j) -> folded.at(i, j).minus(plain.get(i, j)), 4 * d));
    assertSame(SOLVER.all(oneSided), SOLVER.all(chain));
  }

  /** The weight applies to the chain as it was typed, and the vectors are those of that chain. */
  @Property(tries = 12, seed = "4")
  void aWeightIsASimilarityCellByCell(@ForAll long seed) {
    Chain chain = twoSided(seed);
    Spectrum weighted =
        QtSolver.create(Settings.builder().weight(new BigDecimal("1.25")).transpose(true).build())
            .all(chain);
    Spectrum direct = SOLVER.all(chain.transpose().weighted(1.25));
    assertSame(direct, weighted);
    for (int k = 0; k < direct.eigenvalues().size(); k++) {
      Eigenvector plain = direct.eigenvalues().get(k).eigenvectors().get(0);
      Eigenvector scaled = weighted.eigenvalues().get(k).eigenvectors().get(0);
      for (int j = -9; j < 9; j++) {
        Complex expected =
            plain.entry(j).times(Math.pow(1.25, Math.floorDiv(j, chain.blockSize())));
        assertEquals(0, scaled.entry(j).minus(expected).abs(), 1e-8);
      }
    }
  }

  /**
   * A factor of i hides that a chain is Hermitian, so the argument principle counts in place of the
   * Maslov index.
   */
  @Property(tries = 15, seed = "5")
  void bothCountsAgreeOnAHermitianChain(@ForAll long seed) {
    Random random = new Random(seed);
    int d = 2 + random.nextInt(2);
    Complex i = Complex.of(0, 1);
    ChainModels.Entries symbol = ChainModels.gaussian(random, 2 * d, seed % 2 == 0, true);
    ChainModels.Entries e = ChainModels.gaussian(random, d + 1, seed % 2 == 0, true);
    Spectrum hermitian =
        SOLVER.all(
            Chain.of(ChainModels.symbolOf(symbol, d, 1), ChainModels.correctionOf(e, d + 1)));
    Spectrum turned =
        SOLVER.all(
            Chain.of(
                ChainModels.symbolOf((j, k) -> symbol.at(j, k).times(i), d, 1),
                ChainModels.correctionOf((j, k) -> e.at(j, k).times(i), d + 1)));
    assertTrue(
        hermitian.isComplete() && hermitian.segment().isPresent() && turned.segment().isEmpty());
    assertSpectrum(values(hermitian).stream().map(i::times).toList(), turned, 1e-9);
  }
}
