package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CurveRoots;
import org.qteig.solver.task.Workers;

/**
 * Cuts the curve into arcs, at the values of t where a root other than {@code e^{it}} meets the
 * unit circle. Between two snapshots each such root is either too far from the circle to reach it,
 * or is followed from one to the other and shown to keep its side. Where neither holds the interval
 * is halved, so that short arcs, touching points and cusps are all found. {@link RootSnapshot.Root}
 * defines a root's height and room.
 */
public final class CurveScan {
  /** Tuned: the shortest interval of t that is halved; about a thousand ulps of 2π. */
  public static final double RESOLUTION = 1e-12;

  /**
   * Tuned: an interval shorter than this becomes a gap if, at both its ends, rounding errors hide
   * the side of some root.
   */
  private static final double MAX_HIDDEN = 1e-3;

  /**
   * Tuned: a root need not be followed if a step at its speed covers at most this fraction of its
   * height.
   */
  private static final double HARMLESS = 0.5;

  /** Tuned: a root can be followed if it moves by at most this fraction of its room. */
  private static final double FOLLOWABLE = 0.3;

  /**
   * Tuned: a root is identified in the next snapshot if the trapezoid rule predicts it to this
   * fraction of its room.
   */
  private static final double MATCHED = 0.05;

  /**
   * Tuned: a height is taken to be monotone if its derivatives at the two ends differ from the
   * secant's slope, in total, by at most this fraction of that slope.
   */
  private static final double MONOTONE = 0.5;

  /** Tuned: the arcs end this many times the uncertainty of a crossing away from it. */
  private static final double CROSSING_MARGIN = 4;

  /** Tuned: the density of the first snapshots, for each unit of the larger of m and n. */
  private static final int SNAPSHOTS_PER_DEGREE = 6;

  /** Tuned: the first steps that make a task of a long scan, and pay for its cold start. */
  private static final int STEPS_PER_TASK = 48;

  /** Tuned: above this many roots, it pays to leave the harmless ones where they are. */
  private static final int MANY_ROOTS = 32;

  /** The budget of Newton steps for one crossing. */
  private static final int NEWTON_STEPS = 12;

  /** The budget of snapshots, for each root. */
  private static final int BUDGET_PER_DEGREE = 20_000;

  /**
   * Tuned: a step stays on its branch if the trapezoid rule predicts its chord to this fraction.
   */
  private static final double SAME_BRANCH = 0.25;

  private final Boundary.Tracker tracker;
  private final int branch;
  private final boolean mayJump;
  private final BooleanSupplier stop;
  private final List<Interval> intervals = new ArrayList<>();
  private int budget;

  private CurveScan(Boundary boundary, int branch, BooleanSupplier stop) {
    this.branch = branch;
    mayJump = boundary.branches() > 1;
    this.stop = stop;
    tracker = boundary.tracker();
    budget = BUDGET_PER_DEGREE * boundary.degree();
  }

  /** Returns the arcs of each branch, or nothing if the budget or the time ran out. */
  static Optional<List<Arc>> arcs(Boundary boundary, Workers workers) {
    double from = ScannedShape.first(boundary);
    double to = ScannedShape.last(boundary);
    int most = Math.max(boundary.innerCount(), boundary.degree() - boundary.innerCount());
    int steps = (int) Math.ceil(SNAPSHOTS_PER_DEGREE * (most + 1) * (to - from) / (2 * Math.PI));
    // Uneven steps keep the snapshots off the special points of a symmetric curve.
    double[] grid = new double[steps + 1];
    Arrays.setAll(
        grid, k -> k == steps ? to : from + (to - from) * (k + 0.1 * Math.sin(k)) / steps);
    int parts = boundary.branches() == 1 ? Math.max(1, steps / STEPS_PER_TASK) : 1;
    List<Integer> tasks = IntStream.range(0, boundary.branches() * parts).boxed().toList();
    List<List<Interval>> scanned =
        workers.<Integer, List<Interval>>map(
            "scanning",
            tasks,
            1,
            () ->
                task -> {
                  int first = task % parts * steps / parts;
                  int last = (task % parts + 1) * steps / parts;
                  return new CurveScan(boundary, task / parts, workers::shouldStop)
                      .along(Arrays.copyOfRange(grid, first, last + 1));
                });
    if (scanned.size() < tasks.size()) {
      return Optional.empty();
    }
    List<Arc> arcs = new ArrayList<>();
    for (int branch = 0; branch < boundary.branches(); branch++) {
      List<List<Interval>> own = scanned.subList(branch * parts, (branch + 1) * parts);
      List<Arc> joined = Interval.arcs(branch, own.stream().flatMap(List::stream).toList());
      if (joined.isEmpty()) {
        return Optional.empty();
      }
      arcs.addAll(joined);
    }
    return Optional.of(arcs);
  }

  /** Examines the steps of a grid, and returns null if the budget or the time runs out. */
  private @Nullable List<Interval> along(double[] grid) {
    if (stop.getAsBoolean()) {
      return null;
    }
    RootSnapshot previous = snapshot(grid[0], null);
    for (int k = 1; k < grid.length && budget > 0; k++) {
      RootSnapshot next = snapshot(grid[k], previous);
      examine(previous, next);
      previous = next;
    }
    return budget > 0 ? intervals : null;
  }

  private RootSnapshot snapshot(double t, @Nullable RootSnapshot near) {
    spend();
    return new RootSnapshot(
        t, tracker.at(branch, t, near == null ? null : near.predict(t)), new RootSnapshot.Root[0]);
  }

  /**
   * Takes a snapshot between two others, from one near it. Of many roots, most are too far from the
   * circle to matter anywhere in the interval, and those are not computed again.
   */
  private RootSnapshot between(
      RootSnapshot first, RootSnapshot second, double t, RootSnapshot near) {
    if (near.roots.length <= MANY_ROOTS || near.mayRunClose) {
      return snapshot(t, near);
    }
    double length = (second.t - first.t) / (HARMLESS * HARMLESS);
    BitSet fixed = new BitSet();
    RootSnapshot.@Nullable Root[] known = new RootSnapshot.Root[near.roots.length];
    for (int j = 0; j < known.length; j++) {
      RootSnapshot.Root from = first.roots[j];
      RootSnapshot.Root to = second.roots[j];
      if (from.isOffCircle()
          && from.place() == to.place()
          && length * Math.max(from.speed(), to.speed())
              <= Math.min(Math.abs(from.height()), Math.abs(to.height()))
          && RootSnapshot.squaredDistance(from.at(), to.at())
              <= FOLLOWABLE * FOLLOWABLE * from.room() * to.room()
          && RootSnapshot.squaredDistance(from.at(), near.roots[j].at())
              <= FOLLOWABLE * FOLLOWABLE * from.room() * to.room()) {
        fixed.set(j);
        known[j] = near.roots[j];
      }
    }
    CurveRoots roots = tracker.at(branch, t, near.predict(t), fixed);
    if (!roots.converged()) {
      return snapshot(t, near);
    }
    spend();
    return new RootSnapshot(t, roots, known);
  }

  private void spend() {
    budget = stop.getAsBoolean() ? 0 : budget - 1;
  }

  private void examine(RootSnapshot first, RootSnapshot second) {
    double length = second.t - first.t;
    if (first.isClear() && second.isClear() && !(mayJump && jumps(first, second))) {
      List<RootSnapshot.Root> crossing = new ArrayList<>();
      if (follow(first, second, crossing) && follow(second, first, new ArrayList<>())) {
        if (crossing.isEmpty() && first.sameCounts(second)) {
          join(first, second);
          return;
        }
        if (!crossing.isEmpty() && cutAtCrossing(first, second, crossing)) {
          return;
        }
      }
    }
    boolean hidden = !first.isClear() && !second.isClear() && length < MAX_HIDDEN;
    if (hidden || length < RESOLUTION || budget <= 0) {
      skip(length);
      return;
    }
    RootSnapshot middle = between(first, second, first.t + length / 2, first);
    examine(first, middle);
    examine(middle, second);
  }

  /**
   * Returns whether two snapshots may lie on different branches, as beside a point where two meet.
   */
  private static boolean jumps(RootSnapshot first, RootSnapshot second) {
    double step = (second.t - first.t) / 2;
    Complex chord = second.lambda.minus(first.lambda);
    return chord.minus(first.velocity.plus(second.velocity).times(step)).abs()
        > SAME_BRANCH * step * (first.velocity.abs() + second.velocity.abs())
            + first.lambdaNoise
            + second.lambdaNoise;
  }

  /** Returns whether each root keeps its side or crosses once, and lists those that cross. */
  private static boolean follow(
      RootSnapshot first, RootSnapshot second, List<RootSnapshot.Root> crossing) {
    double step = second.t - first.t;
    for (RootSnapshot.Root root : first.roots) {
      if (Math.abs(step) * root.speed() <= HARMLESS * Math.abs(root.height())) {
        continue;
      }
      RootSnapshot.Root next =
          first.mayRunClose ? byRelativeMotion(first, root, second) : byRoom(root, second, step);
      if (next == null) {
        return false;
      }
      if (root.place() == next.place()
          ? mayDip(root, next, step)
          : !crossesOnce(root, next, step)) {
        return false;
      }
      if (root.place() != next.place()) {
        crossing.add(root);
      }
    }
    return true;
  }

  /**
   * Finds a root again in a later snapshot, if it moves little for its room; otherwise gives null.
   */
  private static RootSnapshot.@Nullable Root byRoom(
      RootSnapshot.Root root, RootSnapshot second, double step) {
    Complex move = root.at().times(root.rate()).times(step);
    if (!(Math.max(move.abs(), Math.abs(step)) <= FOLLOWABLE * root.room())) {
      return null;
    }
    RootSnapshot.Root next = second.nearest(root.at().plus(move));
    Complex expected =
        root.at().plus(move.plus(next.at().times(next.rate()).times(step)).times(0.5));
    return expected.minus(next.at()).abs() <= MATCHED * root.room() ? next : null;
  }

  /**
   * Does the same if the root moves little relative to each other root. The roots of a band that is
   * nearly doubled run side by side for ever, and their room would allow only tiny steps.
   */
  private static RootSnapshot.@Nullable Root byRelativeMotion(
      RootSnapshot first, RootSnapshot.Root root, RootSnapshot second) {
    double step = second.t - first.t;
    if (!(Math.abs(step) * first.relativeSpeed(root) <= FOLLOWABLE)) {
      return null;
    }
    // The trapezoid rule for log x is exact for a root that turns with z.
    ToDoubleFunction<RootSnapshot.Root> miss =
        next -> {
          Complex change = root.rate().plus(next.rate()).times(step / 2);
          return root.at()
              .times(Complex.polar(Math.exp(change.re()), change.im()))
              .minus(next.at())
              .abs();
        };
    RootSnapshot.Root next =
        Collections.min(Arrays.asList(second.roots), Comparator.comparingDouble(miss));
    return miss.applyAsDouble(next) <= MATCHED * Math.min(1, root.room()) ? next : null;
  }

  /**
   * Returns whether a root that is on one side at both ends may cross the circle twice between
   * them, judged by how far its height departs from a straight line.
   */
  private static boolean mayDip(RootSnapshot.Root root, RootSnapshot.Root next, double step) {
    double side =
        root.place() == RootSnapshot.Place.INSIDE
            ? -1
            : root.place() == RootSnapshot.Place.OUTSIDE ? 1 : 0;
    double slope = (next.height() - root.height()) / step;
    double bend = Math.abs(root.climb() - slope) + Math.abs(next.climb() - slope);
    double lowest = Math.min(side * root.height(), side * next.height());
    boolean monotone = bend <= MONOTONE * Math.abs(slope);
    return side != 0 && !monotone && lowest + root.noise() < 0.5 * Math.abs(step) * bend;
  }

  private static boolean crossesOnce(RootSnapshot.Root root, RootSnapshot.Root next, double step) {
    double slope = (next.height() - root.height()) / step;
    return root.isOffCircle()
        && next.isOffCircle()
        && Math.abs(root.climb() - slope) + Math.abs(next.climb() - slope)
            <= MONOTONE * Math.abs(slope);
  }

  /**
   * Locates the first crossing of a list by Newton's method and ends an arc there; false if that
   * does not work.
   */
  private boolean cutAtCrossing(
      RootSnapshot first, RootSnapshot second, List<RootSnapshot.Root> crossing) {
    RootSnapshot current = first;
    RootSnapshot.Root root = crossing.get(0);
    for (int k = 0; k < NEWTON_STEPS; k++) {
      double step = -root.height() / root.climb();
      double t = current.t + step;
      double margin =
          Math.max(RESOLUTION / 2, CROSSING_MARGIN * root.noise() / Math.abs(root.climb()));
      if (!(t - margin > first.t && t + margin < second.t)) {
        return false;
      }
      if (Math.abs(step) < margin) {
        RootSnapshot before = between(first, second, t - margin, current);
        RootSnapshot after = between(first, second, t + margin, current);
        if (crossing.size() > 1) {
          // By a symmetry the others often cross at the same place, but they need not.
          examine(first, before);
          skip(2 * margin);
          examine(after, second);
          return true;
        }
        if (!before.sameCounts(first) || !after.sameCounts(second)) {
          return false;
        }
        join(first, before);
        skip(2 * margin);
        join(after, second);
        return true;
      }
      current = between(first, second, t, current);
      root = current.nearest(root.at().plus(root.at().times(root.rate()).times(step)));
    }
    return false;
  }

  private void join(RootSnapshot first, RootSnapshot second) {
    intervals.add(new Interval(List.of(first, second), 0));
  }

  private void skip(double length) {
    intervals.add(new Interval(List.of(), length));
  }
}
