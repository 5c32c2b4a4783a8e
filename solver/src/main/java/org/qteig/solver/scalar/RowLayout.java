package org.qteig.solver.scalar;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a recurrence that are stored. A long <em>gap</em> between rows that are needed is
 * left out, and a <em>bridge</em> of a few rows takes its place, to hold the states at its ends.
 */
final class RowLayout {
  /**
   * Tuned: a shorter gap is stepped through, which is cheap enough and the more accurate for
   * clustered roots.
   */
  private static final int SHORTEST = 2000;

  /** Tuned: a {@link Jump} costs this many products of its matrices. */
  private static final double PRODUCTS_PER_JUMP = 400;

  /**
   * A gap.
   *
   * @param first its first row
   * @param length its number of rows
   * @param bridge where the first row of its bridge is stored
   */
  record Gap(int first, int length, int bridge) {}

  final List<Gap> gaps = new ArrayList<>();

  /** The number of rows of a bridge, which is also kept on each side of a needed row. */
  final int margin;

  /** The number of stored rows. */
  final int size;

  /**
   * Lays out the rows up to the last needed one.
   *
   * @param needed rising rows
   * @param order the larger order of the two recurrences
   * @param width the number of their right-hand sides
   */
  RowLayout(int[] needed, int order, int width) {
    margin = order;
    double shortest = Math.max(SHORTEST, PRODUCTS_PER_JUMP * order * order / Math.max(1, width));
    int skipped = 0;
    for (int k = 1; k < needed.length; k++) {
      int first = needed[k - 1] + margin + 1;
      int length = needed[k] - margin - first;
      if (length >= shortest) {
        gaps.add(new Gap(first, length, first - skipped));
        skipped += length - margin;
      }
    }
    size = needed.length == 0 ? 0 : needed[needed.length - 1] + 1 - skipped;
  }

  /** Returns where a row outside the gaps is stored. */
  int place(int row) {
    int place = row;
    for (int k = 0; k < gaps.size() && gaps.get(k).first < row; k++) {
      place -= gaps.get(k).length - margin;
    }
    return place;
  }

  /** Returns about how many complex multiplications the jumps take. */
  double jumpCost() {
    return gaps.size() * PRODUCTS_PER_JUMP * Math.pow(margin + 1, 3);
  }
}
