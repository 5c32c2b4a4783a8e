package org.qteig.solver.limit;

import org.qteig.api.Complex;
import org.qteig.solver.curve.CurveScan;

/**
 * Where an arc ends, as a point before it foresees.
 *
 * @param gap the distance in t
 * @param point where it is
 * @param uncertainty a generous bound on the error of that
 * @param kind what happens there
 * @param resolution how near in t it can be approached before rounding errors hide it
 */
record ArcEnd(double gap, Complex point, double uncertainty, Kind kind, double resolution) {
  /** The kinds of end. */
  enum Kind {
    /** An exchanged root meets another. The speed falls linearly to 0. */
    END_POINT(0.5),
    /** A further root reaches the modulus of the exchanged ones. */
    JUNCTION(1),
    /**
     * The derivative of h vanishes, and another arc crosses. The speed grows like an inverse square
     * root.
     */
    SADDLE(2);

    /** The distance in λ, over the speed times the distance in t. */
    private final double reach;

    Kind(double reach) {
      this.reach = reach;
    }
  }

  /** Tuned: an end is placed to this multiple of the last step that would lead to it. */
  private static final double UNCERTAIN = 8;

  /** Tuned: a root that seems tied over more than this distance in t approaches along a tangent. */
  private static final double FADING = 1e-7;

  /** Returns an end this far ahead in t. */
  static ArcEnd ahead(ArcPoint from, double gap, Kind kind) {
    return new ArcEnd(
        gap,
        from.lambda.plus(from.velocity.times(kind.reach * gap)),
        UNCERTAIN * (from.velocity.abs() * (gap + from.noise) + CurveScan.RESOLUTION),
        kind,
        resolution(from));
  }

  /** Returns how near in t any end can be approached. */
  static double resolution(ArcPoint from) {
    return CurveScan.RESOLUTION + 2 * ArcPoint.TIE * from.noise;
  }

  /**
   * Returns it with a coarser resolution, unless a root only fades towards it and must be passed.
   */
  private ArcEnd hiddenWithin(double distance) {
    return distance < FADING
        ? new ArcEnd(gap, point, uncertainty, kind, Math.max(resolution, distance))
        : this;
  }

  /**
   * Returns the nearest end to first order; with {@code aboveAxis}, the real axis ends the arc too.
   */
  static ArcEnd foreseen(ArcPoint from, boolean aboveAxis) {
    double junction =
        aboveAxis && from.velocity.im() < 0
            ? -from.lambda.im() / from.velocity.im()
            : Double.POSITIVE_INFINITY;
    double hidden = 0;
    double meeting = Double.POSITIVE_INFINITY;
    for (int j = 0; j < from.roots.size(); j++) {
      if (!from.isExchanged(j)
          && from.clearance(j) < -from.climb(j) * junction
          && from.climb(j) < 0
          && from.clearance(j) > from.clearanceNoise(j)) {
        junction = -from.clearance(j) / from.climb(j);
        hidden = -2 * from.clearanceNoise(j) / from.climb(j);
      }
      for (int i = 0; i < from.roots.size() && from.isExchanged(j); i++) {
        if (from.role(i) != from.role(j) && !(i < j && from.isExchanged(i))) {
          Complex x = from.roots.get(j).at();
          Complex y = from.roots.get(i).at();
          Complex time =
              x.minus(y).dividedBy(x.plus(y).times(from.motion(i).minus(from.motion(j)))).times(2);
          meeting = time.re() > Math.abs(time.im()) ? Math.min(meeting, time.abs()) : meeting;
        }
      }
    }
    // A root that meets an exchanged one also reaches its modulus there.
    return meeting < 2 * junction
        ? ahead(from, meeting, Kind.END_POINT)
        : ahead(from, junction, Kind.JUNCTION).hiddenWithin(hidden);
  }

  /** Returns this end, or a saddle that comes before it, as the last step foresees. */
  ArcEnd orSaddle(ArcPoint before, ArcPoint from, double step) {
    double growth = Math.pow(from.velocity.abs() / before.velocity.abs(), 2) - 1;
    return growth > 0 && step / growth < gap ? ahead(from, step / growth, Kind.SADDLE) : this;
  }

  ArcEnd conjugate() {
    return new ArcEnd(gap, point.conjugate(), uncertainty, kind, resolution);
  }

  ArcEnd times(double factor) {
    return new ArcEnd(gap, point.times(factor), uncertainty * factor, kind, resolution);
  }
}
