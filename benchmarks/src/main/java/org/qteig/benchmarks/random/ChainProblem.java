package org.qteig.benchmarks.random;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Random;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;

/** A random chain with blocks or two sides, whose entries are short decimals or small integers. */
record ChainProblem(String name, ChainFamily family, Chain chain) {
  private static final int MAX_BLOCK_SIZE = 4;
  private static final int MAX_DEGREE = 2;

  /** The most rows of E beyond those of one cell. */
  private static final int MAX_EXTRA_ROWS = 3;

  /** The families, which take turns. {@code docs/performance.md} describes them. */
  enum ChainFamily {
    HERMITIAN,
    GENERAL,
    SPARSE_HERMITIAN,
    RECIPROCAL,
    TWOSIDED,
    TWOSIDED_HERMITIAN,
    INTEGER,
    TWOSIDED_INTEGER;

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private boolean is(String word) {
      return label().contains(word);
    }
  }

  /** Returns the problem with this index, which depends on nothing else but the seed. */
  static ChainProblem of(long seed, long index) {
    ChainFamily family = ChainFamily.values()[Math.floorMod(index, ChainFamily.values().length)];
    Chain chain = new ChainDraft(RandomProblem.random(seed, index), family).chain();
    return new ChainProblem(family.label() + "-" + index, family, chain);
  }

  private static final class ChainDraft {
    private final Random random;
    private final ChainFamily family;
    private final boolean complex;
    private final int d;

    /** Whether the chain equals its transpose, which is conjugated unless it is reciprocal. */
    private final boolean symmetric;

    ChainDraft(Random random, ChainFamily family) {
      this.random = random;
      this.family = family;
      boolean reciprocal = family == ChainFamily.RECIPROCAL;
      complex = reciprocal ? random.nextInt(4) > 0 : !isTyped() && random.nextBoolean();
      d = between(family.is("twosided") ? 1 : 2, MAX_BLOCK_SIZE);
      symmetric = reciprocal || family.is("hermitian") || (isTyped() && random.nextInt(3) == 0);
    }

    private boolean isTyped() {
      return family.is("integer") || family.is("sparse");
    }

    private int between(int least, int most) {
      return least + random.nextInt(most - least + 1);
    }

    Chain chain() {
      BlockSymbol right = symbol();
      int size = between(1, d + MAX_EXTRA_ROWS);
      ExactComplex[][] block = block(size, isTyped() ? 1 : 2, symmetric);
      Correction.Builder e = Correction.builder();
      for (int k = 0; k < size * size; k++) {
        e.add(k / size, k % size, block[k / size][k % size]);
      }
      if (!family.is("twosided")) {
        return Chain.of(right, e.build());
      }
      BlockSymbol left = random.nextBoolean() ? right : symbol();
      return Chain.twoSided(left, right, e.build(), -random.nextInt(size));
    }

    private BlockSymbol symbol() {
      ExactComplex[][][] am = new ExactComplex[1 + between(1, MAX_DEGREE)][][];
      ExactComplex[][][] ap =
          new ExactComplex[symmetric ? am.length : 1 + between(1, MAX_DEGREE)][][];
      am[0] = block(d, 1, symmetric);
      ap[0] = am[0];
      // Each block is half as strong as the one before, unless it holds integers.
      double decay = family.is("integer") ? 1 : 0.5;
      for (int k = 1; k < am.length; k++) {
        am[k] = block(d, StrictMath.pow(decay, k), false);
      }
      for (int k = 1; k < ap.length; k++) {
        ap[k] = symmetric ? mirrored(am[k]) : block(d, StrictMath.pow(decay, k), false);
      }
      return BlockSymbol.exact(am, ap);
    }

    private ExactComplex[][] block(int size, double strength, boolean symmetrise) {
      ExactComplex[][] block = new ExactComplex[size][size];
      for (int k = 0; k < size * size; k++) {
        BigDecimal re = number(strength);
        block[k / size][k % size] =
            new ExactComplex(re, complex ? number(strength) : BigDecimal.ZERO);
      }
      ExactComplex[][] mirror = mirrored(block);
      for (int i = 0; i < size && symmetrise; i++) {
        System.arraycopy(mirror[i], 0, block[i], 0, i);
        if (family != ChainFamily.RECIPROCAL) {
          block[i][i] = ExactComplex.of(block[i][i].re());
        }
      }
      return block;
    }

    private ExactComplex[][] mirrored(ExactComplex[][] block) {
      int size = block.length;
      ExactComplex[][] mirror = new ExactComplex[size][size];
      for (int k = 0; k < size * size; k++) {
        ExactComplex z = block[k % size][k / size];
        mirror[k / size][k % size] =
            family == ChainFamily.RECIPROCAL ? z : new ExactComplex(z.re(), z.im().negate());
      }
      return mirror;
    }

    /** Returns a Gaussian number to two decimals, or in a typed family 0 half of the time. */
    private BigDecimal number(double strength) {
      BigDecimal x =
          isTyped()
              ? BigDecimal.valueOf(
                  random.nextBoolean() ? 0 : between(1, 2) * (2L * between(0, 1) - 1))
              : BigDecimal.valueOf(Math.round(100 * random.nextGaussian()), 2);
      return x.multiply(BigDecimal.valueOf(strength));
    }
  }
}
