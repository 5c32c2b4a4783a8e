package org.qteig.numerics;

import java.util.Arrays;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;

/**
 * The blocks {@code W⁻¹ A[k] W} of a symbol, for the diagonal W of powers of two that balances rows
 * against columns (Osborne; Parlett and Reinsch). This keeps roots and eigenvalues, and undoes a
 * choice of very different units for the entries of a cell. A Hermitian symbol has {@code W = I}.
 */
final class BalancedBlocks {

  /** Tuned: balancing need not converge to be of use, and typed symbols take a few sweeps. */
  private static final int SWEEPS = 100;

  /**
   * How many times larger than the other a row or its column may be. Tuned: a smaller imbalance
   * costs less accuracy than the change of basis does.
   */
  private static final double IMBALANCE = 16;

  private final int size;
  private final int lower;
  private final ComplexMatrix[] blocks;
  private final int[] exponents;
  private final double unit;

  /**
   * Balances as if every diagonal entry were larger by {@code floor}. So rows and columns below
   * that size are left alone.
   */
  BalancedBlocks(BlockSymbol symbol, double floor) {
    size = symbol.blockSize();
    lower = Math.max(1, symbol.lowerDegree());
    blocks = new ComplexMatrix[lower + Math.max(1, symbol.upperDegree()) + 1];
    double[][] sizes = new double[size][size];
    for (int k = 0; k < blocks.length; k++) {
      double[] pairs = symbol.block(k - lower);
      blocks[k] = new ComplexMatrix(size, size, pairs);
      for (int at = 0; at < pairs.length; at++) {
        sizes[at / 2 / size][at / 2 % size] += Math.abs(pairs[at]);
      }
    }
    exponents = balance(sizes, floor);
    double largest = Double.MIN_NORMAL;
    for (ComplexMatrix block : blocks) {
      double[] pairs = block.pairs();
      for (int at = 0; at < pairs.length; at++) {
        pairs[at] = Math.scalb(pairs[at], exponents[at / 2 % size] - exponents[at / 2 / size]);
      }
      largest = Math.max(largest, Pairs.largest(pairs));
    }
    unit = Math.scalb(1.0, Math.getExponent(largest));
  }

  /** The diagonal counts in both sums, or a triangular symbol would be scaled without end. */
  private static int[] balance(double[][] sizes, double floor) {
    int[] exponents = new int[sizes.length];
    boolean changed = true;
    for (int sweep = 0; sweep < SWEEPS && changed; sweep++) {
      changed = false;
      for (int i = 0; i < sizes.length; i++) {
        double row = floor;
        double column = floor;
        for (int j = 0; j < sizes.length; j++) {
          row += sizes[i][j];
          column += sizes[j][i];
        }
        double smaller = Math.min(row, column);
        if (smaller > 0 && Math.max(row, column) / IMBALANCE > smaller) {
          int step = (Math.getExponent(row) - Math.getExponent(column)) / 2;
          for (int j = 0; j < sizes.length; j++) {
            sizes[i][j] = Math.scalb(sizes[i][j], j == i ? 0 : -step);
            sizes[j][i] = Math.scalb(sizes[j][i], j == i ? 0 : step);
          }
          exponents[i] += step;
          changed = true;
        }
      }
    }
    return exponents;
  }

  /** Returns d. */
  int size() {
    return size;
  }

  /** Returns m, taken as at least 1. */
  int lower() {
    return lower;
  }

  /** Returns n, taken as at least 1. */
  int upper() {
    return blocks.length - 1 - lower;
  }

  /** Returns the balanced {@code A[k]} itself, which must not be changed. */
  ComplexMatrix block(int k) {
    return blocks[k + lower];
  }

  /** Returns a power of two near the largest balanced entry. */
  double unit() {
    return unit;
  }

  /** Returns a copy of the balanced {@code A[k]} over {@link #unit}. */
  SplitRows inUnits(int k) {
    return SplitRows.of(block(k).times(Complex.of(1 / unit)));
  }

  /** Returns whether {@code W = I}. */
  boolean isUnchanged() {
    return Arrays.stream(exponents).allMatch(exponent -> exponent == 0);
  }

  /** Returns the diagonal matrix with {@code W^power} for each cell of a state. */
  ComplexMatrix stateWeights(int power) {
    int order = (blocks.length - 1) * size;
    ComplexMatrix weights = new ComplexMatrix(order, order);
    for (int i = 0; i < order; i++) {
      weights.set(i, i, Complex.of(Math.scalb(1.0, power * exponents[i % size])));
    }
    return weights;
  }
}
