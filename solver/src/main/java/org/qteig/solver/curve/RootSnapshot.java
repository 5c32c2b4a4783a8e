package org.qteig.solver.curve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.model.CurveRoots;

/**
 * The roots other than {@code z = e^{it}}, at one value of t: where they are, how they move, and on
 * which side of the unit circle they lie.
 */
final class RootSnapshot {
  /** Where a root lies when λ is moved off the curve. */
  enum Place {
    INSIDE,
    OUTSIDE,
    /** On the circle, turning as z does: the curve is run again in the same direction. */
    WITH,
    /** On the circle, turning against z: the curve is run again backwards. */
    AGAINST,
    /** Rounding errors hide it. */
    UNKNOWN
  }

  /**
   * One root.
   *
   * @param at where it is
   * @param rate {@code d log x / dt}
   * @param height {@code (|x|² - 1) / (|x|² + 1)}: its signed distance from the circle on the
   *     Riemann sphere, where passing through 0 or infinity is nothing special
   * @param speed its speed on that sphere
   * @param room its distance from the nearest other root or z
   * @param noise how far rounding errors can move it
   * @param place its side
   */
  record Root(
      Complex at,
      Complex rate,
      double height,
      double speed,
      double room,
      double noise,
      Place place) {
    boolean isOffCircle() {
      return place == Place.INSIDE || place == Place.OUTSIDE;
    }

    /** Returns the derivative of the height. */
    double climb() {
      return rate.re() * (1 - height * height);
    }
  }

  /**
   * Tuned: widens the root finder's error radius to cover the rounding of the polynomial's
   * coefficients.
   */
  private static final double NOISE_FACTOR = 4;

  /**
   * Tuned: the relative error of a root's velocity is taken to be at most this multiple of its
   * noise divided by its room.
   */
  private static final double RATE_NOISE_FACTOR = 16;

  /** Tuned: a root whose noise is more than this fraction of its room has no usable velocity. */
  private static final double CROWDED = 1e-2;

  /**
   * Tuned: above this height a root's side is trusted, even if a cluster makes its noise larger.
   */
  private static final double FAR = 0.3;

  final double t;
  final Complex lambda;
  final Complex velocity;

  /** How far rounding errors can move λ, at most. */
  final double lambdaNoise;

  /** Whether two roots may stay close together all along the curve. */
  final boolean mayRunClose;

  final Root[] roots;

  /** Describes the roots, but takes those that are {@code known} as they are. */
  RootSnapshot(double t, CurveRoots curve, @Nullable Root[] known) {
    this.t = t;
    lambda = curve.lambda();
    velocity = curve.velocity();
    lambdaNoise = curve.velocityNoise() * velocity.abs();
    mayRunClose = curve.merged();
    roots = new Root[curve.others().size()];
    Arrays.setAll(roots, j -> j < known.length && known[j] != null ? known[j] : describe(curve, j));
  }

  /** Returns the distance from root j to the nearest other root or z. */
  private static double room(CurveRoots curve, int j) {
    List<Complex> others = curve.others();
    Complex x = others.get(j);
    double least = Double.MAX_VALUE;
    for (int k = 0; k < others.size(); k++) {
      double square = squaredDistance(x, k == j ? curve.z() : others.get(k));
      least = square < least && (square > 0 || !curve.merged()) ? square : least;
    }
    return Math.sqrt(least);
  }

  private static Root describe(CurveRoots curve, int j) {
    boolean converged = curve.converged();
    Complex x = curve.others().get(j);
    double room = room(curve, j);
    double size = x.abs();
    double height = size > 1 ? 1 - 2 / (size * size + 1) : (size * size - 1) / (size * size + 1);
    Complex rate = curve.rate().apply(x);
    double speed = 2 * rate.abs() / (size + 1 / size);
    double noise = NOISE_FACTOR * curve.errorRadii()[j];
    Place place = Place.UNKNOWN;
    if (converged && Math.abs(height) > Math.min(noise, FAR)) {
      place = height < 0 ? Place.INSIDE : Place.OUTSIDE;
    } else if (converged
        && noise < CROWDED * room
        && curve.velocityNoise() < CROWDED
        && Math.abs(rate.re())
            <= RATE_NOISE_FACTOR
                * (noise / Math.min(room, 1) + curve.velocityNoise())
                * rate.abs()) {
      place = rate.im() > 0 ? Place.WITH : Place.AGAINST;
    }
    return new Root(
        x,
        rate,
        height,
        Double.isNaN(speed) ? Double.POSITIVE_INFINITY : speed,
        room,
        noise,
        place);
  }

  static double squaredDistance(Complex x, Complex y) {
    return (x.re() - y.re()) * (x.re() - y.re()) + (x.im() - y.im()) * (x.im() - y.im());
  }

  /**
   * Returns the largest rate at which a root changes its distance from another, from z or from 0,
   * relative to that distance; but at least 1, the rate at which z turns.
   */
  double relativeSpeed(Root root) {
    Complex motion = root.at.times(root.rate);
    Complex z = Complex.polar(1, t);
    double fastest =
        Math.max(
            Math.max(1, root.rate.abs()),
            relativeSpeed(root.at, motion, z, z.times(new Complex(0, 1))));
    for (Root other : roots) {
      fastest =
          Math.max(fastest, relativeSpeed(root.at, motion, other.at, other.at.times(other.rate)));
    }
    return fastest;
  }

  private static double relativeSpeed(Complex x, Complex xMotion, Complex y, Complex yMotion) {
    return x.equals(y) ? 0 : Math.sqrt(squaredDistance(xMotion, yMotion) / squaredDistance(x, y));
  }

  int count(Place place) {
    int count = 0;
    for (Root root : roots) {
      count += root.place == place ? 1 : 0;
    }
    return count;
  }

  boolean isClear() {
    return count(Place.UNKNOWN) == 0;
  }

  boolean sameCounts(RootSnapshot other) {
    for (Place place : Place.values()) {
      if (count(place) != other.count(place)) {
        return false;
      }
    }
    return true;
  }

  /** Returns where the roots should be at {@code when}, to first order, as pairs. */
  double[] predict(double when) {
    double[] pairs = new double[2 * roots.length];
    for (int j = 0; j < roots.length; j++) {
      Root root = roots[j];
      Complex move = root.at.times(root.rate).times(when - t);
      boolean trusted = squaredDistance(move, Complex.ZERO) < root.room * root.room;
      pairs[2 * j] = root.at.re() + (trusted ? move.re() : 0);
      pairs[2 * j + 1] = root.at.im() + (trusted ? move.im() : 0);
    }
    return pairs;
  }

  /** Returns the root nearest to a point. */
  Root nearest(Complex x) {
    Root best = roots[0];
    for (Root root : roots) {
      best = squaredDistance(root.at, x) < squaredDistance(best.at, x) ? root : best;
    }
    return best;
  }
}
