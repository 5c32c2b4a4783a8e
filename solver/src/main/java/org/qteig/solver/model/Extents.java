package org.qteig.solver.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.qteig.api.Complex;
import org.qteig.api.Extent;
import org.qteig.numerics.Pairs;

/** Finds how far a curve reaches from 0, and to the right. */
public final class Extents {
  /** The budget of steps towards one peak. Golden sections alone reach an ulp in fewer. */
  private static final int STEPS = 80;

  /** Derived: the smaller part of a golden section. */
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private record Sample(double t, double value) {}

  private Extents() {}

  /** Returns the extent of some points, of which there must be one. */
  public static Extent of(List<Complex> points) {
    Extent extent = Extent.of(points.get(0));
    for (int k = 1; k < points.size(); k++) {
      extent = extent.union(Extent.of(points.get(k)));
    }
    return extent;
  }

  /**
   * Returns the extent of a curve.
   *
   * @param curve gives the extent of its points at one value of the parameter
   * @param grid rising values of that, so close that each peak is the highest of three of them
   */
  public static Extent along(DoubleFunction<Extent> curve, double[] grid) {
    List<Extent> samples = Arrays.stream(grid).mapToObj(curve).toList();
    return new Extent(
        highest(curve, Extent::radius, grid, samples),
        highest(curve, Extent::abscissa, grid, samples));
  }

  private static double highest(
      DoubleFunction<Extent> curve,
      ToDoubleFunction<Extent> part,
      double[] grid,
      List<Extent> samples) {
    double[] values = samples.stream().mapToDouble(part).toArray();
    double best = Arrays.stream(values).max().orElseThrow();
    double tolerance = Pairs.EPS * Math.max(best, -Arrays.stream(values).min().orElseThrow());
    for (int k = 1; k + 1 < grid.length; k++) {
      if (values[k] >= Math.max(values[k - 1], values[k + 1])) {
        best =
            Math.max(
                best,
                peak(
                    t -> new Sample(t, part.applyAsDouble(curve.apply(t))),
                    new Sample(grid[k - 1], values[k - 1]),
                    new Sample(grid[k], values[k]),
                    new Sample(grid[k + 1], values[k + 1]),
                    best,
                    tolerance));
      }
    }
    return best;
  }

  /**
   * Narrows a bracket by parabolic steps and golden sections in turn, until its peak is known or
   * cannot pass the best one so far.
   */
  private static double peak(
      DoubleFunction<Sample> function,
      Sample first,
      Sample middle,
      Sample last,
      double best,
      double tolerance) {
    Sample low = first;
    Sample top = middle;
    Sample high = last;
    for (int step = 0; step < STEPS; step++) {
      double before = top.t - low.t;
      double after = high.t - top.t;
      double rise = (top.value - low.value) / before;
      double fall = (top.value - high.value) / after;
      // A concave function stays below its secants, continued past the top.
      if (!(top.value + Math.max(rise * after, fall * before)
          > Math.max(best, top.value) + tolerance)) {
        break;
      }
      double move = (rise * after - fall * before) / (2 * (rise + fall));
      if (step % 2 == 1 || top.t + move == top.t) {
        // Once the parabola has found the top, a section close to it narrows the bracket most.
        double fraction =
            Math.min(
                GOLDEN,
                Math.max(
                    Math.sqrt(Pairs.EPS), 2 * Math.min(before, after) / Math.max(before, after)));
        move = fraction * (after > before ? after : -before);
      }
      Sample next = function.apply(top.t + move);
      Sample beaten = next.value > top.value ? top : next;
      top = next.value > top.value ? next : top;
      low = beaten.t < top.t ? beaten : low;
      high = beaten.t > top.t ? beaten : high;
    }
    return top.value;
  }
}
