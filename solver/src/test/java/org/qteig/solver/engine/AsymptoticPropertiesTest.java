package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.solver.engine.FiniteChains.assertOutliers;
import static org.qteig.solver.engine.FiniteChains.distance;
import static org.qteig.solver.engine.FiniteChains.distanceFromArcs;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.End;
import org.qteig.api.FiniteChain;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;
import org.qteig.solver.QtSolver;

/** Seeded random finite chains, against their own eigenvalues and under similarities. */
class AsymptoticPropertiesTest {
  private static final QtSolver SOLVER = QtSolver.create();

  /** The rows of a finite matrix. Its eigenvalues lie about log(N) / N from the arcs. */
  private static final int SIZE = 72;

  /** Returns a chain of small integers, whose outer blocks are regular. Odd seeds give blocks. */
  private static FiniteChain integers(int seed) {
    Random random = new Random(1000L * seed);
    int d = 1 + seed % 2;
    double[][] diagonal = integers(random, d, 0);
    double[][][] am =
        d == 1
            ? new double[][][] {diagonal, integers(random, d, 0), integers(random, d, 1)}
            : new double[][][] {diagonal, integers(random, d, 3)};
    double[][][] ap =
        d == 1 && seed % 4 == 0
            ? new double[][][] {diagonal, integers(random, d, 0), integers(random, d, 2)}
            : new double[][][] {diagonal, integers(random, d, 4)};
    return FiniteChain.of(
        Chain.of(BlockSymbol.of(am, ap), Correction.dense(scaled(integers(random, 3, 0)))),
        scaled(integers(random, 2, 0)));
  }

  /** Returns entries from -2 to 2, with this one on the diagonal unless it is 0. */
  private static double[][] integers(Random random, int size, int diagonal) {
    double[][] rows = new double[size][size];
    for (int k = 0; k < size * size; k++) {
      rows[k / size][k % size] =
          diagonal != 0 && k / size == k % size ? diagonal : random.nextInt(5) - 2;
    }
    return rows;
  }

  private static double[][] scaled(double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(x -> 3 * x).toArray())
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aLongMatrixHasItsEigenvaluesByTheArcsAndAtTheOutliers(int seed) {
    assertLimitOfALongMatrix(integers(seed));
  }

  /**
   * Each has an arc that holds less than 1e-4 of the eigenvalues, without which no count closes.
   */
  @Test
  void aShortArcBesideASaddleIsFound() {
    assertLimitOfALongMatrix(
        FiniteChain.of(
            Chain.of(
                QtMatrix.of(
                    new double[] {6023, -1533, -10313, -6130},
                    new double[] {6023, -15969, 7833, 14770},
                    new double[][] {
                      {-6306, -13754, -348},
                      {4009, -45, -8971},
                      {6678, -2873, -1287}
                    })),
            new double[][] {{-13318}}));
    assertLimitOfALongMatrix(
        FiniteChain.of(
            Chain.of(
                QtMatrix.of(
                    new double[] {11334, -7998, 6569},
                    new double[] {11334, -2061, -2149, -987},
                    new double[][] {{7443}})),
            new double[][] {{14524, 12298, -5760}, {-15833, -9270, 20113}, {-7895, 8357, -333}}));
  }

  private static void assertLimitOfALongMatrix(FiniteChain chain) {
    Spectrum limit = SOLVER.asymptotic(chain);
    assertTrue(limit.isComplete(), limit.warnings()::toString);
    double near = 0.04 * chain.from(End.FIRST).symbol().norm();
    List<Complex> exact = ExactEigenvalues.of(chain.cutTo(SIZE), SIZE);
    List<Complex> outliers = Matrices.values(limit);
    for (Complex eigenvalue : exact) {
      assertTrue(
          distanceFromArcs(eigenvalue, limit) < near || distance(eigenvalue, outliers) < near / 10,
          "stray " + eigenvalue);
    }
    for (Complex outlier : outliers) {
      if (distanceFromArcs(outlier, limit) > 3 * near) {
        assertEquals(
            outliers.stream().filter(z -> z.minus(outlier).abs() < 1e-4).count(),
            exact.stream().filter(z -> z.minus(outlier).abs() < 1e-4).count(),
            outlier::toString);
      }
    }
    for (Complex vertex : FiniteChains.vertices(limit)) {
      assertTrue(distance(vertex, exact) < 4 * near, "empty " + vertex);
    }
  }

  private static FiniteChain weighted(FiniteChain chain, double weight) {
    int size = 6;
    Correction mirrored = chain.from(End.LAST).weighted(1 / weight).correction();
    Correction f =
        ChainModels.correctionOf((i, j) -> mirrored.get(size - 1 - i, size - 1 - j), size);
    return FiniteChain.of(chain.from(End.FIRST).weighted(weight), f, size, size);
  }

  @ParameterizedTest
  @CsvSource({"10, 0.3", "11, 7", "12, 1e3", "13, 0.01", "14, 1.1", "16, 1e-6", "18, 3"})
  void aDiagonalSimilarityAndTheTransposeChangeNothing(int seed, double weight) {
    FiniteChain chain = integers(seed);
    Spectrum plain = SOLVER.asymptotic(chain);
    for (FiniteChain similar : List.of(weighted(chain, weight), chain.transpose())) {
      Spectrum other = SOLVER.asymptotic(similar);
      for (End end : End.values()) {
        assertOutliers(FiniteChains.outliers(plain, end), other, end, 1e-11);
      }
      FiniteChains.ends(other)
          .forEach(end -> assertEquals(0, distance(end, FiniteChains.ends(plain)), 1e-8));
      FiniteChains.vertices(other)
          .forEach(vertex -> assertEquals(0, distanceFromArcs(vertex, plain), 1e-2));
      assertEquals(
          plain.essentialExtent().orElseThrow().radius(),
          other.essentialExtent().orElseThrow().radius(),
          1e-11);
    }
  }
}
