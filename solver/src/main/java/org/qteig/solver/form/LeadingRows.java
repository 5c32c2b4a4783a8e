package org.qteig.solver.form;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The first K rows of A, after a unitary similarity on the {@code h = K - m} free unknowns that
 * leaves few subdiagonals: none, a renumbering, or Householder's reduction, whichever is cheapest.
 */
final class LeadingRows {
  /** About how many values a solve takes for each row, which a dense reduction is spread over. */
  private static final double VALUES_PER_ROW = 30;

  final int free;
  final int lower;
  final int upper;

  /** The entries in the free columns. Those of T(a) and of E at one place are both listed. */
  final Entries left;

  /** The entries in the other columns, which are given as places in {@link #basisRows}. */
  final Entries right;

  /** The rows of the basis that are needed: column {@code h + j} of A meets row j. */
  final int[] basisRows;

  private final UnaryOperator<double[]> restore;

  private LeadingRows(Problem problem, Entries all, UnaryOperator<double[]> restore) {
    this.restore = restore;
    free = problem.size() - problem.m();
    lower = bandwidth(all.row, all.column, all.column, free, problem.m());
    upper = bandwidth(all.column, all.row, all.column, free, 0);
    int[] wanted = Arrays.copyOf(all.column, all.count() + problem.m() + problem.n() + 1);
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
  static LeadingRows sparse(Problem problem, Entries correction) {
    Entries all = withToeplitzPart(problem, correction);
    LeadingRows plain = new LeadingRows(problem, all, v -> v);
    if (plain.lower + plain.upper <= 2 * (problem.m() + problem.n() + 1)
        || all.count() > (long) problem.size() * problem.size() / 4) {
      return plain;
    }
    Renumbering order = new Renumbering(all, problem.size(), plain.free);
    LeadingRows renumbered = new LeadingRows(problem, order.apply(all), order::restore);
    return renumbered.cost(problem) < plain.cost(problem) / 2 ? renumbered : plain;
  }

  /** Returns the rows reduced to as many subdiagonals as the symbol has. */
  static LeadingRows reduced(Problem problem, Entries correction) {
    BandReduction reduction =
        new BandReduction(withToeplitzPart(problem, correction), problem.size(), problem.m());
    return new LeadingRows(problem, reduction.result(), reduction::restore);
  }

  private static Entries withToeplitzPart(Problem problem, Entries correction) {
    Entries.Builder all = new Entries.Builder();
    double[] a = problem.polynomial();
    for (int i = 0, k = 0; i < problem.size(); i++) {
      for (int d = Math.max(0, problem.m() - i); 2 * d < a.length; d++) {
        if (a[2 * d] != 0 || a[2 * d + 1] != 0) {
          all.add(i, i + d - problem.m(), a[2 * d], a[2 * d + 1]);
        }
      }
      for (; k < correction.count() && correction.row[k] == i; k++) {
        all.add(i, correction.column[k], correction.value[2 * k], correction.value[2 * k + 1]);
      }
    }
    return all.build();
  }

  private static int bandwidth(int[] from, int[] to, int[] column, int free, int least) {
    int width = least;
    for (int k = 0; k < from.length; k++) {
      width = column[k] < free ? Math.max(width, from[k] - to[k]) : width;
    }
    return width;
  }

  /** Returns the cost of one value. */
  double cost(Problem problem) {
    return cost(problem.m(), free, lower, upper, right.count());
  }

  private static double cost(
      double m, double free, double lower, double upper, double tailEntries) {
    return 3 * free * (lower + 1) * (Math.min(lower / 2 + upper, free / 2) + m + 2)
        + (2 * tailEntries + 1.5 * m * m) * m;
  }

  /** Returns the cost of one value after {@link #reduced}, with its share of the reduction. */
  double reducedCost(Problem problem) {
    double size = problem.size();
    return cost(problem.m(), free, Math.max(problem.m(), 1), free, size * basisRows.length)
        + 6 * size * (size + basisRows.length) / VALUES_PER_ROW;
  }

  /** Returns how many complex numbers the elimination holds. */
  double storage() {
    return (double) free * Math.min(2.0 * lower + upper + 1, free);
  }

  /** Undoes the similarity on the leading entries of a vector. */
  double[] restore(double[] vector) {
    return restore.apply(vector);
  }
}
