package org.qteig.benchmarks.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.benchmarks.chain.ChainEquations.Linearisation;

/**
 * How many isolated eigenvalues lie in a tiny circle. Near one of algebraic multiplicity k, the
 * product of the singular values of {@code M(λ)} grows like the k-th power of the distance. So k is
 * read from two circles, one half as wide as the other. No argument is followed.
 *
 * @param radius that of the smallest circle on which the growth is clear of rounding errors
 * @param multiplicity 0 if there is no eigenvalue
 */
record ZeroOrder(double radius, int multiplicity, int winding) {
  /** The first radius, relative to the larger of the unit and the centre. */
  static final double FINEST = 1e-10;

  /** The last radius. Derived: a Jordan block of order 6 is blurred over about this distance. */
  static final double WIDEST = 1e-2;

  private static final double WIDENING = 3;
  private static final int POINTS = 4;

  /** How far from an integer the exponent of the growth may be. Tuned. */
  private static final double SLACK = 0.1;

  /**
   * The most by which a projector may vary on a circle. Derived: across the curve it gains or loses
   * a root, and so changes by 1 or more.
   */
  private static final double SAME_SIDE = 0.5;

  /** Returns the order at a point, or nothing if it is in a continuous set or by the curve. */
  static Optional<ZeroOrder> at(ChainEquations equations, Complex centre) {
    double size = Math.max(1, centre.abs());
    for (double radius = FINEST * size; radius < WIDEST * size; radius *= WIDENING) {
      List<Linearisation> ring = new ArrayList<>();
      for (int k = 0; k < 2 * POINTS; k++) {
        // The offset keeps the points off the axes, where bands lie.
        Complex offset =
            Complex.polar(k < POINTS ? radius : radius / 2, 0.4 + 2 * Math.PI * k / POINTS);
        equations.at(centre.plus(offset)).ifPresent(ring::add);
      }
      if (isByFlatBand(equations, centre, radius)
          || ring.size() < 2 * POINTS
          || ring.stream().anyMatch(x -> isAcross(x, ring.get(0)))) {
        break;
      }
      double exponent = 0;
      for (int k = 0; k < POINTS; k++) {
        double growth =
            ring.get(k).factors().logVolume() - ring.get(POINTS + k).factors().logVolume();
        exponent += growth / (POINTS * Math.log(2));
      }
      int order = (int) Math.round(exponent);
      if (ring.stream().noneMatch(Linearisation::isSingular)
          && Math.abs(exponent - order) < SLACK) {
        return Optional.of(new ZeroOrder(radius, order, ring.get(0).winding()));
      }
    }
    return Optional.empty();
  }

  private static boolean isByFlatBand(ChainEquations equations, Complex centre, double radius) {
    // The factor allows for the estimate of a singular value.
    return equations.leads.stream().anyMatch(lead -> lead.hasFlatBandAt(centre, 10 * radius));
  }

  private static boolean isAcross(Linearisation x, Linearisation y) {
    return IntStream.range(0, x.ends().size())
        .mapToObj(k -> x.ends().get(k).projector().combined(1, -1, y.ends().get(k).projector()))
        .anyMatch(change -> change.norm() > SAME_SIDE);
  }
}
