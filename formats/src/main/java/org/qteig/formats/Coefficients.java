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
  private final List<Varying> varying = new ArrayList<>();
  private long added;

  private record Varying(int k, int row, int column, Formula<ExactComplex> value) {}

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
  static Formula<BlockSymbol> symbol(Coefficients am, Coefficients ap) {
    if (am.size != ap.size) {
      throw new IllegalArgumentException(
          "am holds "
              + am.contents()
              + " and ap holds "
              + ap.contents()
              + ", but both must hold numbers, or blocks of one size");
    }
    return am.formula()
        .with(
            ap.formula(),
            (lower, upper) ->
                am.size == 1
                    ? BlockSymbol.of(Symbol.exact(numbers(lower), numbers(upper)))
                    : BlockSymbol.exact(lower, upper));
  }

  private static List<ExactComplex> numbers(ExactComplex[][][] blocks) {
    return Arrays.stream(blocks).map(block -> block[0][0]).toList();
  }

  private Formula<ExactComplex[][][]> formula() {
    if (varying.isEmpty()) {
      return Formula.of(blocks.toArray(ExactComplex[][][]::new));
    }
    return point -> {
      ExactComplex[][][] copy = new ExactComplex[blocks.size()][size][];
      for (int k = 0; k < copy.length; k++) {
        for (int row = 0; row < size; row++) {
          copy[k][row] = blocks.get(k)[row].clone();
        }
      }
      varying.forEach(v -> copy[v.k()][v.row()][v.column()] = v.value().at(point));
      return copy;
    };
  }

  private String contents() {
    return size == 1 ? "numbers" : size + " x " + size + " blocks";
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** Appends to a list of numbers. */
  void add(Formula<ExactComplex> value) {
    block(0);
    set(added++, 0, 0, value);
  }

  void set(long k, int row, int column, Formula<ExactComplex> value) {
    if (value instanceof Formula.Fixed<ExactComplex> fixed) {
      set(k, row, column, fixed.value());
    } else {
      checkDegree(k);
      block((int) k);
      varying.add(new Varying((int) k, row, column, value));
    }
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
}
