package org.qteig.solver.limit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.curve.Side;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.LogValue;

/**
 * An arc of the limit set, along which the same roots are exchanged.
 *
 * @param points at least two, by rising t
 * @param knots their values of t
 * @param start what lies before the first
 * @param end what lies after the last
 * @param onAxis whether it is its own mirror image, as part of the real axis
 */
@SuppressWarnings("ArrayRecordComponent") // Shared read-only, and never compared.
record TracedArc(List<ArcPoint> points, double[] knots, ArcEnd start, ArcEnd end, boolean onAxis) {
  /**
   * Tuned: the cubic through two neighbouring points is right to this fraction of their distance.
   */
  private static final double INTERPOLATED = 0.02;

  /**
   * The budget of steps towards the point that is nearest to another. They converge linearly at an
   * end.
   */
  private static final int PROJECTION_STEPS = 40;

  double from() {
    return knots[0];
  }

  double to() {
    return knots[knots.length - 1];
  }

  /** Returns its length in t, with the gaps at its ends. */
  double mass() {
    return start.gap() + (to() - from()) + end.gap();
  }

  /** Interpolates λ by Hermite's cubic, at this distance in t from the first of two points. */
  private static Complex interpolated(
      ArcPoint first, ArcPoint second, double length, double offset) {
    double s = offset / length;
    Complex secant = second.lambda.minus(first.lambda).times(1 / length);
    Complex bend =
        first.velocity.minus(secant).times(1 - s).minus(second.velocity.minus(secant).times(s));
    return first.lambda.plus(secant.plus(bend.times(1 - s)).times(offset));
  }

  /** Returns the point at t, or null if Newton's method fails there. */
  @Nullable ArcPoint at(Boundary.Tracker tracker, double t) {
    int k = Side.intervalAt(knots, t);
    int nearest = t - knots[k] <= knots[k + 1] - t ? k : k + 1;
    return t == knots[nearest]
        ? points.get(nearest)
        : points.get(nearest).after(t - knots[nearest], guess(t), tracker, onAxis);
  }

  private Complex guess(double t) {
    int k = Side.intervalAt(knots, t);
    return interpolated(points.get(k), points.get(k + 1), knots[k + 1] - knots[k], t - knots[k]);
  }

  /** Returns λ at t, as well as it can be had. */
  Complex point(Boundary.Tracker tracker, double t) {
    ArcPoint point = at(tracker, t);
    return point == null ? guess(t) : point.lambda;
  }

  /**
   * Returns how far in t a point lies past the first of two neighbours, if it lies between them;
   * else NaN.
   */
  static double offsetOf(ArcPoint point, ArcPoint first, ArcPoint second, double length) {
    double chord = second.lambda.minus(first.lambda).abs();
    if (point.k != first.k || point.lambda.minus(first.lambda).abs() > 2 * chord) {
      return Double.NaN;
    }
    double offset = length / 2 + LogValue.wrapped(point.h.im() - first.h.im() - length / 2);
    double noise = ArcPoint.TIE * (point.noise + first.noise);
    return offset >= -noise
            && offset <= length + noise
            && interpolated(first, second, length, offset).minus(point.lambda).abs()
                <= INTERPOLATED * chord
            && point.velocity.dividedBy(first.velocity).re() > 0
        ? Math.max(0, offset)
        : Double.NaN;
  }

  /** Returns whether a point of the limit set lies on this arc. */
  boolean holds(ArcPoint point) {
    for (ArcPoint directed : List.of(point, point.flipped())) {
      for (int k = 0; k + 1 < knots.length; k++) {
        if (offsetOf(directed, points.get(k), points.get(k + 1), knots[k + 1] - knots[k]) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the t of the nearest point on each stretch that may come within this distance of a
   * centre.
   */
  List<Double> nearest(Boundary.Tracker tracker, Complex center, double distance) {
    double[] away =
        points.stream().mapToDouble(point -> point.lambda.minus(center).abs()).toArray();
    List<Double> found = new ArrayList<>();
    for (int k = 0; k < away.length; k++) {
      int before = Math.max(0, k - 1);
      int after = Math.min(away.length - 1, k + 1);
      if (away[k] <= Math.min(away[before], away[after])
          && away[k]
              <= distance + points.get(after).lambda.minus(points.get(before).lambda).abs()) {
        double t = knots[k];
        ArcPoint point = points.get(k);
        for (int n = 0; n < PROJECTION_STEPS && point != null; n++) {
          double step = center.minus(point.lambda).dividedBy(point.velocity).re();
          double next = Math.max(knots[before], Math.min(knots[after], t + step));
          point = Math.abs(next - t) > point.noise ? at(tracker, next) : null;
          t = next;
        }
        found.add(t);
      }
    }
    return found;
  }

  /** Returns its mirror image, for a real symbol. */
  TracedArc conjugate() {
    return new TracedArc(
        points.stream().map(ArcPoint::conjugate).toList(),
        knots,
        start.conjugate(),
        end.conjugate(),
        onAxis);
  }

  /** Returns it for the symbol {@code factor a(1/z)}. */
  TracedArc reversed(double factor) {
    return new TracedArc(
        points.stream().map(point -> point.reversed(factor)).toList(),
        knots,
        start.times(factor),
        end.times(factor),
        onAxis);
  }
}
