package org.qteig.solver.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.curve.CurveScan;
import org.qteig.solver.model.Boundary;

/**
 * Follows an arc from one of its points to both ends, by prediction and Newton's correction. A step
 * is accepted if each root is either too far in modulus to reach the exchanged ones, or is followed
 * across the step and shown to keep clear. For one thread.
 */
final class ArcTracer {
  /** Tuned: the longest step in t, for each exchanged root. */
  private static final double MAX_STEP = 0.5;

  /** Tuned: a rejected step shrinks by this factor, and an accepted one grows by at most this. */
  private static final double STEP_FACTOR = 2.5;

  /** Tuned: the most that an arc bulges from the chord of a step; well within 1e-3 of the scale. */
  private static final double SAGITTA = 4e-4;

  /**
   * Tuned: the trapezoid rule must predict the chord, and each root that is followed, to this
   * fraction of the room.
   */
  private static final double MATCHED = 0.05;

  /**
   * Tuned: a root need not be followed if a step at its speed covers at most this fraction of its
   * clearance.
   */
  private static final double HARMLESS = 0.5;

  /** Tuned: an arc stops this far in t before an end point, which leaves about 1e-12 of it. */
  private static final double END_GAP = 1e-6;

  /**
   * Tuned: each step towards an end point leaves this fraction of the way, which the next
   * prediction must resolve.
   */
  private static final double END_APPROACH = 0.15;

  /** Tuned: the same towards a saddle, where the trapezoid rule allows no longer step. */
  private static final double SADDLE_APPROACH = 0.35;

  /** Tuned: a junction at the distance D in t is taken to be foreseen to this multiple of D². */
  private static final double JUNCTION_BEND = 4;

  /**
   * Tuned: an arc stops where the noise of its roots reaches this fraction of their distance from
   * others.
   */
  private static final double CROWDED = 1e-4;

  /** Tuned: an end that is foreseen to within this distance explains why no step succeeds. */
  private static final double NEAR_END = 1e-4;

  /** The budget of steps in one direction, for each root. */
  private static final int STEPS_PER_ROOT = 2000;

  private final Boundary.Tracker tracker;
  private final boolean mirrored;
  private final BooleanSupplier stop;

  /** Makes a tracer. If the symbol is real, or {@code mirrored}, arcs end at the real axis. */
  ArcTracer(Boundary.Tracker tracker, boolean mirrored, BooleanSupplier stop) {
    this.tracker = tracker;
    this.mirrored = mirrored;
    this.stop = stop;
  }

  /** The points from a seed to one end, with their distances in t. A closed arc has no end. */
  private record Run(List<ArcPoint> points, List<Double> ts, @Nullable ArcEnd end) {}

  /** Returns the arc through a point, or null if no step from it succeeds. */
  @Nullable TracedArc through(ArcPoint seed) {
    boolean onAxis = mirrored && seed.lambda.im() == 0;
    Run forwards = run(seed, onAxis);
    ArcEnd closing = ArcEnd.ahead(seed, 0, ArcEnd.Kind.JUNCTION);
    Run backwards =
        forwards.end == null ? new Run(List.of(), List.of(), closing) : run(seed.flipped(), onAxis);
    List<ArcPoint> points = new ArrayList<>();
    List<Double> ts = new ArrayList<>();
    for (int j = backwards.points.size() - 1; j > 0; j--) {
      points.add(backwards.points.get(j).flipped());
      ts.add(-backwards.ts.get(j));
    }
    points.addAll(forwards.points);
    ts.addAll(forwards.ts);
    return points.size() < 2 || backwards.end == null
        ? null
        : new TracedArc(
            points,
            ts.stream().mapToDouble(t -> t).toArray(),
            backwards.end,
            forwards.end == null ? closing : forwards.end,
            onAxis);
  }

  private Run run(ArcPoint seed, boolean onAxis) {
    List<ArcPoint> points = new ArrayList<>(List.of(seed));
    List<Double> ts = new ArrayList<>(List.of(0.0));
    ArcPoint here = seed;
    ArcEnd end = ArcEnd.foreseen(here, mirrored && !onAxis);
    boolean ties = seed.hasTies();
    Complex bend = Complex.ZERO;
    double limit = MAX_STEP / STEP_FACTOR;
    for (int budget = STEPS_PER_ROOT * seed.roots.size();
        budget > 0
            && limit > Math.max(CurveScan.RESOLUTION, here.noise)
            && !isReached(here, end)
            && !stop.getAsBoolean();
        budget--) {
      double step = Math.min(limit, towards(end));
      Complex guess = here.lambda.plus(here.velocity.plus(bend.times(step / 2)).times(step));
      ArcPoint next = here.after(step, guess, tracker, onAxis);
      if (next == null
          || !next.isOnLimitSet(ties)
          || !accepts(here, next, step)
          || (mirrored && !onAxis && !(next.lambda.im() > 0))) {
        limit = step / STEP_FACTOR;
        continue;
      }
      double t = ts.get(ts.size() - 1);
      double back = points.size() > 1 ? TracedArc.offsetOf(seed, here, next, step) : Double.NaN;
      if (back > 0) {
        points.add(seed);
        ts.add(t + back);
        return new Run(points, ts, null);
      }
      points.add(next);
      ts.add(t + step);
      bend = next.velocity.minus(here.velocity).times(1 / step);
      end = ArcEnd.foreseen(next, mirrored && !onAxis).orSaddle(here, next, step);
      here = next;
      // Aim a little below the largest bulge, so that few steps are rejected.
      limit =
          Math.min(
              Math.min(MAX_STEP * here.k, STEP_FACTOR * step),
              Math.sqrt(0.7 * SAGITTA / bulge(bend, here.velocity)));
    }
    return new Run(
        points,
        ts,
        end.uncertainty() < NEAR_END
            ? end
            : ArcEnd.ahead(here, ArcEnd.resolution(here), ArcEnd.Kind.JUNCTION));
  }

  private static boolean isReached(ArcPoint here, ArcEnd end) {
    return end.gap()
            < (end.kind() == ArcEnd.Kind.END_POINT ? END_GAP : STEP_FACTOR * end.resolution())
        || here.noise > CROWDED * here.room(0);
  }

  /** Returns the step that stops safely short of an end. */
  private static double towards(ArcEnd end) {
    double gap = end.gap();
    return gap
        * (1
            - switch (end.kind()) {
              case END_POINT -> END_APPROACH;
              case JUNCTION ->
                  Math.max(Math.min(END_APPROACH, JUNCTION_BEND * gap), end.resolution() / gap);
              case SADDLE -> SADDLE_APPROACH;
            });
  }

  /** Returns how far a step of length 1 bulges from its chord, with this second derivative. */
  private static double bulge(Complex bend, Complex velocity) {
    return Math.abs(bend.times(velocity.conjugate()).im()) / velocity.abs() / 8;
  }

  private static boolean accepts(ArcPoint from, ArcPoint to, double step) {
    Complex chord = to.lambda.minus(from.lambda);
    Complex mean = from.velocity.plus(to.velocity).times(0.5);
    return chord.minus(mean.times(step)).abs()
            <= MATCHED * chord.abs() + (from.noise + to.noise) * mean.abs()
        && bulge(to.velocity.minus(from.velocity), mean) * step <= SAGITTA
        && follows(from, to, step)
        && follows(to, from, -step);
  }

  /** Returns whether each root keeps its role throughout a step, as seen from one end of it. */
  private static boolean follows(ArcPoint from, ArcPoint to, double step) {
    Complex rise = Complex.of(from.motion(0).re());
    for (int j = 0; j < from.roots.size(); j++) {
      if (!from.isExchanged(j)
          && Math.abs(step) * from.motion(j).minus(rise).abs() <= HARMLESS * from.clearance(j)) {
        continue;
      }
      int next = j;
      double miss = Double.POSITIVE_INFINITY;
      for (int i = 0; i < to.roots.size(); i++) {
        if (to.role(i) == from.role(j)) {
          double square =
              ArcPoint.squaredDistance(
                  from.moved(j, from.motion(j).plus(to.motion(i)).times(step / 2)),
                  to.roots.get(i).at());
          next = square < miss ? i : next;
          miss = Math.min(miss, square);
        }
      }
      if (!(Math.sqrt(miss / from.roots.get(j).squaredModulus()) <= MATCHED * from.room(j))
          || (!from.isExchanged(j) && mayDip(from, j, to, next, step))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether a clearance may vanish between two points, judged by its departure from a
   * straight line.
   */
  private static boolean mayDip(ArcPoint from, int j, ArcPoint to, int i, double step) {
    double slope = (to.clearance(i) - from.clearance(j)) / step;
    double bend = Math.abs(from.climb(j) - slope) + Math.abs(to.climb(i) - slope);
    double noise = from.clearanceNoise(j) + to.clearanceNoise(i);
    return Math.max(from.clearance(j), to.clearance(i)) > noise
        && bend > HARMLESS * Math.abs(slope)
        && Math.min(from.clearance(j), to.clearance(i)) + noise < HARMLESS * Math.abs(step) * bend;
  }
}
