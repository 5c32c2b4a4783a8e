package org.qteig.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

/**
 * Collects {@code am} or {@code ap} as square blocks of one size, and refuses the first that passes
 * a limit. Any number of trailing zero blocks takes no memory.
 */
final class Blocks implements CoefficientList {
  private final int size;
  private final List<ExactComplex[][]> blocks = new ArrayList<>();

  Blocks(long size) {
    checkSize(size);
    this.size = (int) size;
  }

  static void checkSize(long size) {
    if (size < 1) {
      throw new IllegalArgumentException("a block is empty");
    }
    if (size > InputLimits.MAX_BLOCK_SIZE) {
      throw new IllegalArgumentException(
          "a block passes the limit of " + InputLimits.MAX_BLOCK_SIZE + " rows and columns");
    }
  }

  @Override
  public String kind() {
    return size + " x " + size + " blocks";
  }

  int size() {
    return size;
  }

  /** Sets an entry of block {@code k}. All indices are counted from 0. */
  void set(long k, int row, int column, ExactComplex value) {
    if (!value.isZero()) {
      checkDegree(k);
      block((int) k)[row][column] = value;
    }
  }

  /** The other list counts as of degree 1 at least. */
  private void checkDegree(long k) {
    if (k > InputLimits.MAX_DEGREE) {
      throw new IllegalArgumentException(
          "the degree is above the limit of " + InputLimits.MAX_DEGREE);
    }
    if ((k + 1) * size > InputLimits.MAX_LEAD_ORDER) {
      throw new IllegalArgumentException(
          "with blocks of size d = "
              + size
              + ", the degree "
              + k
              + " takes (m + n) d past the limit of "
              + InputLimits.MAX_LEAD_ORDER);
    }
  }

  private ExactComplex[][] block(int k) {
    while (blocks.size() <= k) {
      ExactComplex[][] zero = new ExactComplex[size][size];
      for (ExactComplex[] row : zero) {
        Arrays.fill(row, ExactComplex.ZERO);
      }
      blocks.add(zero);
    }
    return blocks.get(k);
  }

  /** Returns the diagonal block, and the others up to the last that is not 0. */
  ExactComplex[][][] values() {
    block(0);
    return blocks.toArray(ExactComplex[][][]::new);
  }
}
