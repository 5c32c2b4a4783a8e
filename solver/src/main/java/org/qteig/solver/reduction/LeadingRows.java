package org.qteig.solver.reduction;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qteig.numerics.Pairs;

/**
 * The first K rows of A, after a similarity on the {@code h = K - m} free unknowns that leaves few
 * subdiagonals: none, a renumbering, or Householder's reduction, whichever is cheapest.
 */
public final class LeadingRows {
  /**
   * Tuned: about how many values of the determinant a solve takes for each row. The cost of a dense
   * reduction is spread over them.
   */
  private static final double VALUES_PER_ROW = 30;

  /**
   * Tuned: the dense route rounds relative to the whole block, so it must save at least this
   * factor.
   */
  private static final double DENSE_ADVANTAGE = 1.5;

  final Core core;
  final int free;
  final int lower;
  final int upper;

  /** The entries in the free columns. Those of T(a) and of E at one place are both listed. */
  final Entries left;

  /** The entries in the other columns, which are given as places in {@link #basisRows}. */
  final Entries right;

  /** The rows of the basis that are needed: column {@code h + j} of A meets row j. */
  public final int[] basisRows;

  /** The largest entry of each row. */
  final double[] rowSizes;

  private final @Nullable BandReduction reduction;
  private final UnaryOperator<double[]> restore;

  private LeadingRows(
      Core core, Entries all, @Nullable BandReduction reduction, UnaryOperator<double[]> restore) {
    this.reduction = reduction;
    this.core = core;
    this.restore = restore;
    rowSizes = all.largestBy(all.row, core.size());
    free = core.size() - core.below();
    lower = bandwidth(all.row, all.column, all.column, free, core.below());
    upper = bandwidth(all.column, all.row, all.column, free, 0);
    int[] wanted = Arrays.copyOf(all.column, all.count() + core.below() + core.above() + 1);
    for (int k = 0; k < wanted.length; k++) {
      wanted[k] = k < all.count() ? wanted[k] - free : k - all.count();
    }
    basisRows = Entries.distinct(wanted, 0);
    Entries.Builder leftPart = new Entries.Builder();
    Entries.Builder rightPart = new Entries.Builder();
    for (int k = 0; k < all.count(); k++) {
      int column = wanted[k] < 0 ? all.column[k] : Arrays.binarySearch(basisRows, wanted[k]);
      (wanted[k] < 0 ? leftPart : rightPart)
          .add(all.row[k], column, all.value[2 * k], all.value[2 * k + 1]);
    }
    left = leftPart.build();
    right = rightPart.build();
  }

  /** Lists the rows and renumbers them if that narrows the band. */
  public static LeadingRows sparse(Core core) {
    Entries all = core.rows();
    LeadingRows plain = new LeadingRows(core, all, null, v -> v);
    if (plain.lower + plain.upper <= 2 * (core.below() + core.above() + 1)
        || all.count() > (long) core.size() * core.size() / 4) {
      return plain;
    }
    Renumbering order = new Renumbering(all, core.size(), plain.free);
    LeadingRows renumbered = new LeadingRows(core, order.apply(all), null, order::restore);
    return renumbered.cost() < plain.cost() / 2 ? renumbered : plain;
  }

  /**
   * Returns the rows balanced, and reduced to as many subdiagonals as the symbol has.
   *
   * @throws CancellationException at a {@link org.qteig.numerics.Checkpoint}
   */
  public static LeadingRows reduced(Core core) {
    Balancing balancing = new Balancing(core.rows(), core.size(), core.free());
    BandReduction reduction = new BandReduction(balancing.balanced(), core.size(), core.below());
    return new LeadingRows(
        core, reduction.result(), reduction, v -> balancing.restore(reduction.restore(v)));
  }

  /**
   * Returns whether {@link #reduced} fits in so many complex numbers, saves work, and would round
   * every row about as finely as elimination does.
   */
  public boolean isWorthReducing(double maxStorage) {
    return (double) core.size() * (core.size() + basisRows.length) <= maxStorage
        && DENSE_ADVANTAGE * reducedCost() < cost()
        && new Balancing(core.rows(), core.size(), core.free()).isEven();
  }

  private static int bandwidth(int[] from, int[] to, int[] column, int free, int least) {
    int width = least;
    for (int k = 0; k < from.length; k++) {
      width = column[k] < free ? Math.max(width, from[k] - to[k]) : width;
    }
    return width;
  }

  /** Returns whether Householder's reduction was applied, which needs rows of similar size. */
  public boolean isReduced() {
    return reduction != null;
  }

  /** Returns the cost of one value. */
  public double cost() {
    return cost(core.below(), free, lower, upper, right.count());
  }

  private static double cost(
      double m, double free, double lower, double upper, double tailEntries) {
    return 3 * free * (lower + 1) * (Math.min(lower / 2 + upper, free / 2) + m + 2)
        + (2 * tailEntries + 1.5 * m * m) * m;
  }

  /**
   * Returns the cost of one value after {@link #reduced}, with its fraction of the reduction's
   * cost.
   */
  public double reducedCost() {
    double size = core.size();
    return cost(core.below(), free, Math.max(core.below(), 1), free, size * basisRows.length)
        + 6 * size * (size + basisRows.length) / VALUES_PER_ROW;
  }

  /** Returns how many complex numbers the elimination holds. */
  public double storage() {
    return (double) free * Math.min(2.0 * lower + upper + 1, free);
  }

  /** Undoes the similarity on the leading entries of a vector. */
  public double[] restore(double[] vector) {
    return restore.apply(vector);
  }

  /**
   * Returns columns for a generic projection, row by row. They are chosen before the reflections,
   * which a perturbed copy may choose quite differently, so that both have the same determinant.
   */
  public double[] genericColumns(int height, int count, long seed) {
    double[] rows = Pairs.genericReal(height * count, seed);
    for (int j = 0; reduction != null && j < count; j++) {
      double[] column = new double[2 * height];
      for (int i = 0; i < height; i++) {
        System.arraycopy(rows, 2 * (i * count + j), column, 2 * i, 2);
      }
      column = reduction.apply(column);
      for (int i = 0; i < height; i++) {
        System.arraycopy(column, 2 * i, rows, 2 * (i * count + j), 2);
      }
    }
    return rows;
  }
}
