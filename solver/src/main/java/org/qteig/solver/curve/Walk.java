package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.qteig.api.Complex;
import org.qteig.solver.form.Value;

/** Follows {@code log f} along one stretch, halving each step until {@code f'/f} explains it. */
public final class Walk {
  /** The most that {@code log f} may change in a step, at the rate of either end. */
  private static final double MAX_CHANGE = 3;

  /**
   * The most that those two changes may differ. A zero within 0.65 steps of the curve breaks it.
   */
  private static final double MAX_BEND = 1.5;

  /** The most that the change may differ from the trapezoid rule: far less than a turn. */
  private static final double MAX_SURPRISE = 0.4;

  /** A gap between arcs is harmless if {@code log f} changes by less than this across it. */
  private static final double MAX_GAP_CHANGE = 0.02;

  /** A simple zero on the curve makes the rate times the distance 1, within this. */
  private static final double SIMPLE = 0.1;

  /** The distance in t at which a zero on the curve is passed: f is still accurate there. */
  private static final double DETOUR = 1e-8;

  /** After this many steps that cannot be resolved, the determinant is taken to be noise. */
  private static final int MAX_FAILURES = 60;

  /** The budget of samples for each step of the grid. */
  private static final int SAMPLES_PER_STEP = 2000;

  private final Side side;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Double> failures = new ArrayList<>();
  private final List<Touch> touches = new ArrayList<>();

  /** The indices of the samples that are not reached from the one before by a resolved step. */
  private final BitSet jumps = new BitSet();

  private int budget;
  private double detours;
  private double slack;

  /** Walks a stretch. */
  public Walk(Stretch stretch, Boundary boundary, BooleanSupplier stop) {
    side = stretch.side;
    double[] grid = stretch.grid;
    budget = SAMPLES_PER_STEP * grid.length;
    for (double t : grid) {
      Sample next = stop.getAsBoolean() ? null : boundary.at(side, t);
      if (next == null) {
        failures.add(t);
      } else if (samples.isEmpty()) {
        samples.add(next);
      } else {
        advance(next, boundary);
      }
    }
    if (!samples.isEmpty()) {
      checkGap(samples.get(0), side.arc.from(), side.arc.gapBefore());
      checkGap(samples.get(samples.size() - 1), side.arc.to(), side.arc.gapAfter());
    }
    Collections.sort(failures);
    double passed = Double.NEGATIVE_INFINITY;
    for (double t : failures) {
      if (t > passed && !stop.getAsBoolean()) {
        goRound(t, grid[0], grid[grid.length - 1], boundary);
        passed = t + DETOUR / 2;
      }
    }
  }

  private void advance(Sample to, Boundary boundary) {
    Sample from = samples.get(samples.size() - 1);
    double step = to.t() - from.t();
    if (!isResolved(from, to, step)) {
      boolean worthIt =
          step > CurveScan.RESOLUTION && failures.size() < MAX_FAILURES && budget-- > 0;
      Sample middle = worthIt ? boundary.at(side, from.t() + step / 2) : null;
      if (middle != null) {
        advance(middle, boundary);
        advance(to, boundary);
        return;
      }
      failures.add(from.t() + step / 2);
    }
    samples.add(to);
  }

  private static boolean isResolved(Sample from, Sample to, double step) {
    return step * Math.max(from.rate().abs(), to.rate().abs()) <= MAX_CHANGE
        && step * to.rate().minus(from.rate()).abs() <= MAX_BEND
        && to.change(from).minus(to.expectedChange(from)).abs() <= MAX_SURPRISE;
  }

  private void checkGap(Sample sample, double end, double gap) {
    if (sample.t() == end) {
      double change = sample.rate().abs() * Math.max(gap, CurveScan.RESOLUTION);
      if (change > MAX_GAP_CHANGE) {
        failures.add(end);
      } else {
        slack += change;
      }
    }
  }

  /**
   * Replaces the samples around a zero on the curve by a half circle that leaves it outside the
   * region. At the end of an arc this side has half of that: the mirror image, or the other side of
   * a cusp, has the rest.
   */
  private void goRound(double t, double first, double last, Boundary boundary) {
    Sample before = t - DETOUR > first ? boundary.at(side, t - DETOUR) : null;
    Sample after = t + DETOUR < last ? boundary.at(side, t + DETOUR) : null;
    boolean simple =
        (before != null || first == side.arc.from())
            && (after != null || last == side.arc.to())
            && (before != null || after != null);
    int at = 0;
    while (at < samples.size() && samples.get(at).t() < t - DETOUR) {
      at++;
    }
    while (at < samples.size() && samples.get(at).t() <= t + DETOUR) {
      samples.remove(at);
    }
    for (Sample rim : Arrays.asList(before, after)) {
      if (rim != null) {
        simple &= rim.rate().times(rim.t() - t).minus(Complex.ONE).abs() < SIMPLE;
        jumps.set(at, rim.t() > t);
        samples.add(at++, rim);
        detours -= Math.abs(side.weight()) * Math.PI / 2;
      }
    }
    double near = after != null ? after.t() : before != null ? before.t() : t;
    Sample point = boundary.at(side, near);
    // At a corner of the region the way round is not a half circle.
    simple &= (before != null && after != null) || !boundary.isOnOtherBranch();
    Complex z = Complex.polar(1, near);
    touches.add(
        new Touch(
            boundary.lambda(),
            z,
            side.left,
            boundary.otherInnerRoots(),
            simple && point != null && failures.size() < MAX_FAILURES));
  }

  /** Returns this stretch's part of the integral of {@code d log f} round the regions. */
  public Complex integral() {
    Complex sum = Complex.ZERO;
    for (int k = 1; k < samples.size(); k++) {
      sum = jumps.get(k) ? sum : sum.plus(samples.get(k).change(samples.get(k - 1)));
    }
    return sum.times(side.weight()).plus(new Complex(0, detours));
  }

  /** Returns how much of the integral the gaps at the ends of the arc may hide. */
  public double slack() {
    return slack;
  }

  /** Returns the places that could not be passed. */
  public List<Touch> touches() {
    return touches;
  }

  /** Returns the side that was walked. */
  public Side side() {
    return side;
  }

  /** Returns the sample nearest to the middle of a walk that has samples. */
  public Sample middle() {
    double t = (samples.get(0).t() + samples.get(samples.size() - 1).t()) / 2;
    Sample best = samples.get(0);
    for (Sample sample : samples) {
      best = Math.abs(sample.t() - t) < Math.abs(best.t() - t) ? sample : best;
    }
    return best;
  }

  /** Returns the samples, by rising t. */
  public List<Sample> samples() {
    return samples;
  }

  /**
   * A point of the curve from which a line of constant {@code arg f} leads into the region.
   *
   * @param side the side
   * @param t the parameter
   * @param near a point of the curve nearby
   * @param angle the argument of f along the line
   */
  public record Gate(Side side, double t, Complex near, double angle) {}

  /**
   * Returns the gates at which {@code arg f} rises through an angle, with the region on the left.
   */
  public List<Gate> gates(double angle) {
    List<Gate> gates = new ArrayList<>();
    for (int k = 1; k < samples.size(); k++) {
      Sample from = samples.get(side.left ? k - 1 : k);
      Sample to = samples.get(side.left ? k : k - 1);
      double rise = to.change(from).im();
      double needed = Value.wrapped(angle - from.value().arg() - Math.PI) + Math.PI;
      if (needed < rise && !jumps.get(k)) {
        gates.add(
            new Gate(side, from.t() + (to.t() - from.t()) * needed / rise, from.lambda(), angle));
      }
    }
    return gates;
  }
}
