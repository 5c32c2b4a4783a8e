package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.Eigenvector;
import org.qteig.api.ExactComplex;

/** Builds chains for tests, and checks their eigenvectors. */
final class ChainModels {
  /** The entry of a matrix in a row and a column. */
  interface Entries {
    Complex at(int row, int column);
  }

  private ChainModels() {}

  /**
   * Returns the symbol with these blocks on the diagonals -1, 0 and 1, each typed as "1 0; 2 0.5".
   */
  static BlockSymbol symbol(String below, String diagonal, String above) {
    return BlockSymbol.exact(
        new ExactComplex[][][] {rows(diagonal), rows(below)},
        new ExactComplex[][][] {rows(diagonal), rows(above)});
  }

  /** Returns the real symmetric symbol with these blocks on the diagonals 0 and 1. */
  static BlockSymbol symmetric(String diagonal, String above) {
    BlockSymbol upper = symbol(above, diagonal, above);
    int d = upper.blockSize();
    ExactComplex[][] below = new ExactComplex[d][d];
    for (int k = 0; k < d * d; k++) {
      below[k / d][k % d] = upper.entry(k % d, k / d).exactCoefficient(1);
    }
    return BlockSymbol.exact(
        new ExactComplex[][][] {rows(diagonal), below},
        new ExactComplex[][][] {rows(diagonal), rows(above)});
  }

  /** Returns the correction with these rows. */
  static Correction correction(String rows) {
    return Matrices.typed("0", "0", rows).correction();
  }

  private static ExactComplex[][] rows(String text) {
    return Stream.of(text.split(";", -1))
        .map(row -> Matrices.decimals(row).toArray(ExactComplex[]::new))
        .toArray(ExactComplex[][]::new);
  }

  /** Reads the symbol off the first rows and columns of a block Toeplitz matrix. */
  static BlockSymbol symbolOf(Entries toeplitz, int d, int reach) {
    Complex[][][] am = new Complex[reach + 1][d][d];
    Complex[][][] ap = new Complex[reach + 1][d][d];
    for (int k = 0; k <= reach; k++) {
      for (int at = 0; at < d * d; at++) {
        am[k][at / d][at % d] = toeplitz.at(k * d + at / d, at % d);
        ap[k][at / d][at % d] = toeplitz.at(at / d, k * d + at % d);
      }
    }
    return BlockSymbol.of(am, ap);
  }

  /** Returns the leading part of a matrix as a correction. */
  static Correction correctionOf(Entries matrix, int size) {
    Correction.Builder e = Correction.builder();
    for (int k = 0; k < size * size; k++) {
      e.add(k / size, k % size, matrix.at(k / size, k % size));
    }
    return e.build();
  }

  /** Returns a symbol with Gaussian blocks on three diagonals. */
  static BlockSymbol random(Random random, int d, boolean real, boolean hermitian) {
    return symbolOf(gaussian(random, 2 * d, real, hermitian), d, 1);
  }

  /** Returns a square matrix with Gaussian entries. */
  static Entries gaussian(Random random, int size, boolean real, boolean hermitian) {
    Correction x = Matrices.dense(random, size, size, 1, real);
    return hermitian ? (i, j) -> x.get(i, j).plus(x.get(j, i).conjugate()) : x::get;
  }

  /** Asserts by plain multiplication that a unit vector satisfies the rows near the correction. */
  static void assertEigenvector(Chain a, Complex lambda, Eigenvector vector) {
    int reach = 4 * a.blockSize();
    int last = Math.max(a.correction().rows(), a.correction().columns()) + 3 * reach;
    int first = a.left().isPresent() ? -last : 0;
    List<Complex> prefix = vector.prefix(last + reach);
    for (int i = first; i < last; i++) {
      Complex sum = lambda.times(vector.entry(i)).times(-1);
      for (int j = a.left().isPresent() ? first - reach : 0; j < last + reach; j++) {
        sum = sum.plus(a.get(i, j).times(j < 0 ? vector.entry(j) : prefix.get(j)));
      }
      assertEquals(0, sum.abs(), 1e-10 * a.symbol().norm(), "row " + i + " at " + lambda);
    }
    assertEquals(1, vector.norm(), 1e-9);
    if (vector.decayRate() < 0.98) {
      int far = last + 1500 * a.blockSize();
      double squares =
          IntStream.range(a.left().isPresent() ? -far : 0, far)
              .mapToDouble(j -> Math.pow(vector.entry(j).abs(), 2))
              .sum();
      assertEquals(1, squares, 1e-9);
    }
  }
}
