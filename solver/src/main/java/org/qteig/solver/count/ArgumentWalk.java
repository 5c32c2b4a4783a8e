package org.qteig.solver.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.curve.BoundaryPath;
import org.qteig.solver.curve.CurveScan;
import org.qteig.solver.curve.Stretch;
import org.qteig.solver.model.LogValue;

/**
 * Accumulates the change of {@code log f} along one {@link Stretch}. A step is halved until the
 * change agrees with the trapezoid rule on {@code f'/f}, so that no whole turn of the argument is
 * missed. A place where halving does not achieve that, usually a zero on the path, is an
 * <em>obstacle</em>.
 */
public final class ArgumentWalk {
  /** Tuned: the most that {@code log f} may change in a step, at the rate of either end. */
  private static final double MAX_CHANGE = 3;

  /**
   * Tuned: the most that the changes predicted by the two ends may differ. A zero within 0.65 steps
   * of the path exceeds it.
   */
  private static final double MAX_BEND = 1.5;

  /** Tuned: the most that the change may differ from the trapezoid rule, far less than a turn. */
  private static final double MAX_TRAPEZOID_ERROR = 0.4;

  /** Tuned: a gap between arcs is harmless if {@code log f} changes by less than this across it. */
  private static final double MAX_GAP_CHANGE = 0.02;

  /**
   * Tuned: the shortest step in λ. Double precision cannot tell on which side of the curve a nearer
   * zero lies.
   */
  private static final double SHORTEST_STEP = 1e-11;

  /** Tuned: after this many halvings a zero is near, so f may be lost in rounding errors. */
  private static final int SUSPICIOUS_HALVINGS = 3;

  /** Tuned: the most that the gauge factor may differ between one step and its two halves. */
  private static final double MAX_TRANSPORT_ERROR = 5e-3;

  /** Tuned: the fraction of that difference that is taken to be left after extrapolation. */
  private static final double TRANSPORT_SLACK = 1.0 / 32;

  /** The budget of samples for each step of the grid. */
  private static final int SAMPLES_PER_STEP = 2000;

  private final BoundaryPath path;
  private final double noise;
  private final List<ContourSample> samples = new ArrayList<>();
  private final List<Complex> obstacles = new ArrayList<>();

  /** The indices of the samples that are not reached from the one before by a resolved step. */
  private final BitSet jumps = new BitSet();

  private double lastTrusted = Double.NaN;
  private int budget;
  private double slack;

  /**
   * Walks a stretch. At an obstacle it goes on from the next point of the grid.
   *
   * @param noise the fraction of f above which its rounding errors make an obstacle
   */
  ArgumentWalk(Stretch stretch, ContourSampler sampler, double noise, BooleanSupplier stop) {
    this.noise = noise;
    path = stretch.path();
    budget = SAMPLES_PER_STEP * stretch.grid().length;
    boolean joined = false;
    for (double t : stretch.grid()) {
      ContourSample next = stop.getAsBoolean() ? null : sampler.at(path, t);
      if (next == null) {
        obstacles.add(path.point(t));
      } else if (!joined || !advance(next, 0, sampler)) {
        jumps.set(samples.size());
        add(next);
      }
      if (next != null && path.gapAt(t) > 0) {
        slack += next.rate().abs() * path.gapAt(t);
        if (!passesGap(path, next)) {
          obstacles.add(next.lambda());
        }
      }
      joined = next != null;
    }
    dropLastFrame();
  }

  /** Returns whether f changes little across the gap at a sample that ends an arc. */
  static boolean passesGap(BoundaryPath path, @Nullable ContourSample end) {
    return end != null && end.rate().abs() * path.gapAt(end.t()) <= MAX_GAP_CHANGE;
  }

  private void add(ContourSample sample) {
    dropLastFrame();
    samples.add(sample);
  }

  private void dropLastFrame() {
    if (!samples.isEmpty()) {
      ContourSample last = samples.remove(samples.size() - 1);
      samples.add(last.with(last.f().withoutFrame()));
    }
  }

  /** Steps to a sample, and returns false at an obstacle. */
  private boolean advance(ContourSample to, int halvings, ContourSampler sampler) {
    ContourSample from = samples.get(samples.size() - 1);
    double step = to.t() - from.t();
    ContourSample whole = to.after(from);
    ContourSample middle = null;
    if (whole != null && isResolved(from, whole, step)) {
      // The transport is confirmed by the trapezoid rule, or else by two half steps.
      double doubt =
          to.f().frame() == null ? 0 : whole.change(from).minus(whole.expectedChange(from)).abs();
      if (doubt <= TRANSPORT_SLACK * MAX_TRANSPORT_ERROR) {
        slack += doubt;
        add(whole);
        return true;
      }
      middle = sampler.at(path, from.t() + step / 2);
      if (middle != null && addHalves(from, middle, whole)) {
        return true;
      }
    }
    ContourSample lower = from.plainValue().logAbs() < to.plainValue().logAbs() ? from : to;
    boolean clear =
        halvings < SUSPICIOUS_HALVINGS
            || lower.t() == lastTrusted
            || sampler.isClear(path, lower, noise);
    lastTrusted = clear && halvings >= SUSPICIOUS_HALVINGS ? lower.t() : lastTrusted;
    boolean divisible =
        step > CurveScan.RESOLUTION && to.lambda().minus(from.lambda()).abs() > SHORTEST_STEP;
    if (!(clear && divisible && budget-- > 0)) {
      middle = null;
    } else if (middle == null) {
      middle = sampler.at(path, from.t() + step / 2);
    }
    if (middle == null) {

      obstacles.add(clear ? path.point(from.t() + step / 2) : lower.lambda());
      return false;
    }
    return advance(middle, halvings + 1, sampler) && advance(to, halvings + 1, sampler);
  }

  /**
   * Takes a step in two halves if they transport the basis as the whole step does. The error of a
   * step is of third order, so that of the halves is a third of the difference, and is taken off.
   */
  private boolean addHalves(ContourSample from, ContourSample middle, ContourSample whole) {
    ContourSample first = middle.after(from);
    ContourSample second = first == null ? null : whole.after(first);
    if (first == null || second == null) {
      return false;
    }
    Complex difference = second.value().logChange(whole.value(), Complex.ZERO);
    if (!(difference.abs() <= MAX_TRANSPORT_ERROR
        && isResolved(from, first, first.t() - from.t())
        && isResolved(first, second, second.t() - first.t()))) {
      return false;
    }
    slack += TRANSPORT_SLACK * difference.abs();
    add(first);
    add(second.with(second.f().times(difference.times(1.0 / 3))));
    return true;
  }

  private static boolean isResolved(ContourSample from, ContourSample to, double step) {
    return step * Math.max(from.rate().abs(), to.rate().abs()) <= MAX_CHANGE
        && step * to.rate().minus(from.rate()).abs() <= MAX_BEND
        && to.change(from).minus(to.expectedChange(from)).abs() <= MAX_TRAPEZOID_ERROR;
  }

  /** Returns this stretch's part of the integral of {@code d log f} round the regions. */
  public Complex integral() {
    Complex sum = Complex.ZERO;
    for (int k = 1; k < samples.size(); k++) {
      sum = jumps.get(k) ? sum : sum.plus(samples.get(k).change(samples.get(k - 1)));
    }
    return sum.times(path.weight());
  }

  /**
   * Returns an estimate of the error: that of the transport, and the integral over the gaps at the
   * ends of the arc.
   */
  public double slack() {
    return slack;
  }

  /** Returns the places that could not be passed. */
  public List<Complex> obstacles() {
    return obstacles;
  }

  /** Returns the path that was walked. */
  public BoundaryPath path() {
    return path;
  }

  /** Returns the sample nearest to the middle of a walk that has samples. */
  public ContourSample middle() {
    double t = (samples.get(0).t() + samples.get(samples.size() - 1).t()) / 2;
    return Collections.min(samples, Comparator.comparingDouble(sample -> Math.abs(sample.t() - t)));
  }

  /** Returns the samples, by rising t. */
  public List<ContourSample> samples() {
    return samples;
  }

  /**
   * Returns the points where {@code arg f} rises through an angle, as the path is followed with the
   * region on the left.
   */
  public List<DescentStart> descentStarts(double angle) {
    List<DescentStart> starts = new ArrayList<>();
    for (int k = 1; k < samples.size(); k++) {
      ContourSample from = samples.get(path.hasRegionOnLeft() ? k - 1 : k);
      ContourSample to = samples.get(path.hasRegionOnLeft() ? k : k - 1);
      double rise = to.change(from).im();
      double needed = LogValue.wrapped(angle - from.value().arg() - Math.PI) + Math.PI;
      if (needed < rise && !jumps.get(k)) {
        starts.add(new DescentStart(path, from, to, needed / rise, angle));
      }
    }
    return starts;
  }
}
