package org.qteig.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qteig.api.BlockSymbol;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;
import org.qteig.api.Symbol;

/**
 * Collects {@code am} or {@code ap} as square blocks of one size, where a number is a block of size
 * 1. It refuses the first entry that passes a limit, and any number of trailing zeros takes no
 * memory.
 */
final class Coefficients {
  private final int size;
  private final List<ExactComplex[][]> blocks = new ArrayList<>();
  private long added;

  /** Begins an empty list of numbers. */
  Coefficients() {
    size = 1;
  }

  /** Begins a list of blocks that are all 0. */
  Coefficients(long size) {
    checkSize(size);
    this.size = (int) size;
    block(0);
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

  /** Returns the symbol of two lists, whose blocks must be of one size. */
  static BlockSymbol symbol(Coefficients am, Coefficients ap) {
    if (am.size != ap.size) {
      throw new IllegalArgumentException(
          "am holds "
              + am.contents()
              + " and ap holds "
              + ap.contents()
              + ", but both must hold numbers, or blocks of one size");
    }
    return am.size == 1
        ? BlockSymbol.of(Symbol.exact(am.values(), ap.values()))
        : BlockSymbol.exact(
            am.blocks.toArray(ExactComplex[][][]::new), ap.blocks.toArray(ExactComplex[][][]::new));
  }

  private String contents() {
    return size == 1 ? "numbers" : size + " x " + size + " blocks";
  }

  int size() {
    return size;
  }

  /** Appends to a list of numbers. */
  void add(ExactComplex value) {
    block(0);
    set(added++, 0, 0, value);
  }

  /** Sets an entry of block {@code k}. All indices are counted from 0. */
  void set(long k, int row, int column, ExactComplex value) {
    if (!value.isZero()) {
      checkDegree(k);
      block((int) k)[row][column] = value;
    }
  }

  private void checkDegree(long k) {
    if (k > InputLimits.MAX_DEGREE) {
      throw new IllegalArgumentException(
          "the degree is above the limit of " + InputLimits.MAX_DEGREE);
    }
    // The other list counts as of degree 1 at least.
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

  /** Returns a list of numbers. */
  List<ExactComplex> values() {
    return blocks.stream().map(block -> block[0][0]).toList();
  }
}
