package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.solver.model.CharacteristicFunction;

/** A part of a path that is walked as one task, with the values of t that it must sample. */
public final class Stretch {
  /** Tuned: no power of a root in the determinant turns by more than this angle in one step. */
  private static final double MAX_TURN = 2;

  /**
   * Tuned: a root off the circle allows a longer step, in which it covers this fraction of its
   * height.
   */
  private static final double APPROACH = 0.5;

  /** Tuned: the longest step in t. */
  private static final double MAX_STEP = 0.25;

  /** The number of equal steps in one stretch. */
  private static final int EVEN_STEPS = 8;

  /** Tuned: a power with this logarithm, 1e-35, changes nothing even beside a large entry. */
  private static final double VANISHING = 80;

  private final BoundaryPath path;
  private final double[] grid;

  Stretch(BoundaryPath path, double[] grid) {
    this.path = path;
    this.grid = grid;
  }

  /**
   * Lays a grid along a side, with steps too short to hide a whole oscillation of the determinant,
   * and cuts it into stretches of at most {@code steps} steps.
   */
  public static List<Stretch> along(Side side, CharacteristicFunction function, int steps) {
    int inner = Math.max(1, function.innerDegree());
    int outer = function.outerDegree();
    int depth = function.depth();
    double[] limits = new double[side.knots.length];
    for (int k = 0; k < limits.length; k++) {
      double apart = depth == 0 ? 0 : APPROACH * side.timeApart(k, VANISHING / depth);
      limits[k] = side.longestStep(k, inner, outer);
      if (apart > limits[k]) {
        limits[k] =
            Math.min(
                apart, side.longestStep(k, Math.max(1, inner - depth), Math.max(1, outer - depth)));
      }
    }
    List<Stretch> stretches = new ArrayList<>();
    double[] grid = new double[steps + 1];
    int used = 0;
    double end = side.to();
    for (double t = side.from(); ; ) {
      grid[used++] = t;
      if (t == end || used == grid.length) {
        stretches.add(new Stretch(side, Arrays.copyOf(grid, used)));
        if (t == end) {
          return stretches;
        }
        used = 0;
        continue;
      }
      t = next(side.knots, limits, t);
    }
  }

  /** Returns the end of a step from t that respects the limit at its start and at each knot. */
  private static double next(double[] knots, double[] limits, double t) {
    int k = Side.intervalAt(knots, t);
    double fraction = (t - knots[k]) / (knots[k + 1] - knots[k]);
    double next = t + limits[k] + fraction * (limits[k + 1] - limits[k]);
    for (k++; k < limits.length && knots[k] < next; k++) {
      next = Math.min(next, knots[k] + limits[k] / 2);
    }
    return Math.min(next, knots[knots.length - 1]);
  }

  /**
   * Returns the longest step in t that one root allows.
   *
   * @param degree a bound on its powers in the determinant
   * @param height its distance from the circle that separates the inner roots from the outer ones
   * @param speed how fast it moves
   */
  public static double longestStep(int degree, double height, double speed) {
    return Math.max(
        CurveScan.RESOLUTION,
        Math.min(MAX_STEP, (MAX_TURN / degree + APPROACH * Math.abs(height)) / speed));
  }

  /** Returns the parts of this stretch of a side that lie outside the discs: itself, if all do. */
  public List<Stretch> outside(List<Indentation> indentations) {
    if (indentations.isEmpty() || !(path instanceof Side side)) {
      return List.of(this);
    }
    double first = grid[0];
    double last = grid[grid.length - 1];
    NavigableSet<Double> cuts = new TreeSet<>(List.of(first, last));
    for (Indentation indentation : indentations) {
      indentation.cuts(side.branch).filter(t -> first < t && t < last).forEach(cuts::add);
    }
    List<Stretch> parts = new ArrayList<>();
    double start = first;
    for (double to : cuts.tailSet(first, false)) {
      double from = start;
      Complex middle = path.point((from + to) / 2);
      if (indentations.stream().noneMatch(indentation -> indentation.contains(middle))) {
        DoubleStream between = Arrays.stream(grid).filter(t -> from < t && t < to);
        double[] part = DoubleStream.concat(between, DoubleStream.of(from, to)).sorted().toArray();
        parts.add(cuts.size() == 2 ? this : new Stretch(path, part));
      }
      start = to;
    }
    return parts;
  }

  /** Returns the path. */
  public BoundaryPath path() {
    return path;
  }

  /** Returns the values of t that must be sampled, rising. The caller must not change them. */
  public double[] grid() {
    return grid;
  }

  /** Lays equal steps from 0 to {@code end}, for powers of {@code e^{it}} up to this degree. */
  static List<Stretch> evenly(BoundaryPath path, double end, int degree) {
    int count = (int) Math.ceil(end / Math.min(MAX_STEP, MAX_TURN / degree) / EVEN_STEPS);
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                new Stretch(
                    path,
                    IntStream.rangeClosed(k * EVEN_STEPS, (k + 1) * EVEN_STEPS)
                        .mapToDouble(j -> end * j / (count * EVEN_STEPS))
                        .toArray()))
        .toList();
  }
}
