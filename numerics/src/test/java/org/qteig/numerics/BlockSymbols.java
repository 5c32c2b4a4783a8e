package org.qteig.numerics;

import java.util.Arrays;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;

/** Block symbols whose roots and eigenvalues are known. */
final class BlockSymbols {
  private BlockSymbols() {}

  static BlockSymbol tridiagonal(double[][] below, double[][] diagonal, double[][] above) {
    return BlockSymbol.of(new double[][][] {diagonal, below}, new double[][][] {diagonal, above});
  }

  /** Its roots are 0, infinity and those of {@code (v + 1/z)(v + z) = λ²}. */
  static BlockSymbol ssh(double v) {
    return tridiagonal(
        new double[][] {{0, 1}, {0, 0}},
        new double[][] {{0, v}, {v, 0}},
        new double[][] {{0, 0}, {1, 0}});
  }

  /** Two flat bands at ±2. Its roots are 0 and infinity, each with a Jordan chain. */
  static BlockSymbol kitaevSweetSpot() {
    return tridiagonal(
        new double[][] {{-1, -1}, {1, 1}}, new double[2][2], new double[][] {{-1, 1}, {-1, 1}});
  }

  /** A flat band at -2, and the band {@code 2.25 + 2 cos t}. */
  static BlockSymbol sawtooth() {
    return tridiagonal(
        new double[][] {{1, 1.5}, {0, 0}},
        new double[][] {{0, 1.5}, {1.5, 0.25}},
        new double[][] {{1, 0}, {1.5, 0}});
  }

  /** {@code diag(z, 1/z)}. */
  static BlockSymbol opposite() {
    return tridiagonal(
        new double[][] {{0, 0}, {0, 1}}, new double[2][2], new double[][] {{1, 0}, {0, 0}});
  }

  /**
   * Returns the chains {@code below / z + site + above z}, one for each site, where each but the
   * first is driven by the one before with this coupling.
   */
  static BlockSymbol chains(double below, double above, double coupling, double... sites) {
    int d = sites.length;
    double[][][] blocks = new double[3][d][d];
    for (int i = 0; i < d; i++) {
      blocks[0][i][i] = below;
      blocks[1][i][i] = sites[i];
      blocks[2][i][i] = above;
      if (i > 0) {
        blocks[1][i][i - 1] = coupling;
      }
    }
    return tridiagonal(blocks[0], blocks[1], blocks[2]);
  }

  /** Returns the roots of one of those chains, the smaller first. */
  static Complex[] chainRoots(double below, double above, double site, Complex lambda) {
    Complex half = lambda.minus(Complex.of(site)).times(0.5 / above);
    Complex square = half.times(half).minus(Complex.of(below / above));
    Complex root = Complex.polar(Math.sqrt(square.abs()), square.arg() / 2);
    Complex larger =
        half.plus(root).abs() > half.minus(root).abs() ? half.plus(root) : half.minus(root);
    return new Complex[] {Complex.of(below / above).dividedBy(larger), larger};
  }

  /** Returns a strip of the square lattice, whose modes have the sites {@link #stripSite}. */
  static BlockSymbol strip(int width) {
    double[][] hop = new double[width][width];
    double[][] cell = new double[width][width];
    for (int i = 0; i < width; i++) {
      hop[i][i] = 1;
      if (i > 0) {
        cell[i][i - 1] = 1;
        cell[i - 1][i] = 1;
      }
    }
    return tridiagonal(hop, cell, hop);
  }

  /** Returns the sites in rising order. */
  static double stripSite(int width, int mode) {
    return -2 * Math.cos(Math.PI * (mode + 1) / (width + 1));
  }

  static BlockSymbol random(int d, int m, int n, long seed) {
    ComplexMatrix[] blocks = new ComplexMatrix[m + n + 1];
    Arrays.setAll(blocks, k -> new ComplexMatrix(d, d, Pairs.generic(d * d, 100 * seed + k)));
    return of(m, blocks);
  }

  static ComplexMatrix block(BlockSymbol symbol, int k) {
    return new ComplexMatrix(symbol.blockSize(), symbol.blockSize(), symbol.block(k));
  }

  /** Returns the symbol with the blocks from {@code A[-m]} on. */
  static BlockSymbol of(int m, ComplexMatrix... blocks) {
    int d = blocks[0].rows();
    Complex[][][] am = new Complex[m + 1][d][d];
    Complex[][][] ap = new Complex[blocks.length - m][d][d];
    for (int at = 0; at < d * d; at++) {
      for (int k = 0; k < am.length; k++) {
        am[k][at / d][at % d] = blocks[m - k].get(at / d, at % d);
      }
      for (int k = 0; k < ap.length; k++) {
        ap[k][at / d][at % d] = blocks[m + k].get(at / d, at % d);
      }
    }
    return BlockSymbol.of(am, ap);
  }

  /** Returns {@code W⁻¹ a(z) W}. */
  static BlockSymbol similar(BlockSymbol symbol, ComplexMatrix w) {
    int m = symbol.lowerDegree();
    ComplexMatrix[] blocks = new ComplexMatrix[m + symbol.upperDegree() + 1];
    Arrays.setAll(blocks, k -> w.solve(block(symbol, k - m).times(w)));
    return of(m, blocks);
  }

  /** Hides the structure of a symbol by a dense similarity that is well conditioned. */
  static BlockSymbol mixed(BlockSymbol symbol, long seed) {
    int d = symbol.blockSize();
    ComplexMatrix generic = new ComplexMatrix(d, d, Pairs.generic(d * d, seed));
    return similar(symbol, ComplexMatrix.identity(d).plus(Complex.of(0.4 / Math.sqrt(d)), generic));
  }

  /** Measures each entry of a cell in a unit that is so many times the one before. */
  static BlockSymbol graded(BlockSymbol symbol, double ratio) {
    ComplexMatrix w = ComplexMatrix.identity(symbol.blockSize());
    for (int i = 0; i < w.rows(); i++) {
      w.set(i, i, Complex.of(Math.pow(ratio, i)));
    }
    return similar(symbol, w);
  }

  static BlockSymbol scaled(BlockSymbol symbol, double factor) {
    int m = symbol.lowerDegree();
    ComplexMatrix[] blocks = new ComplexMatrix[m + symbol.upperDegree() + 1];
    Arrays.setAll(blocks, k -> block(symbol, k - m).times(Complex.of(factor)));
    return of(m, blocks);
  }

  /** Returns the direct sum of so many copies of a symbol with {@code m = n = 1}. */
  static BlockSymbol copies(BlockSymbol symbol, int count) {
    int d = symbol.blockSize();
    ComplexMatrix[] blocks = new ComplexMatrix[3];
    for (int k = 0; k < 3; k++) {
      blocks[k] = new ComplexMatrix(count * d, count * d);
      for (int copy = 0; copy < count; copy++) {
        blocks[k].set(copy * d, copy * d, block(symbol, k - 1));
      }
    }
    return of(1, blocks);
  }

  /**
   * Returns {@code C⁻¹ / z + C + C⁻¹ + C z} for the cyclic shift C. Each root of unity {@code
   * e^(iθ)} gives the mode {@code 2 cos θ + 2 cos(t + θ)}.
   */
  static BlockSymbol twistedTube(int d) {
    ComplexMatrix cycle = new ComplexMatrix(d, d);
    for (int i = 0; i < d; i++) {
      cycle.set(i, (i + 1) % d, Complex.ONE);
    }
    return of(1, cycle.adjoint(), cycle.plus(cycle.adjoint()), cycle);
  }
}
