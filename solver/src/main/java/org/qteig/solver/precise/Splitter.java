package org.qteig.solver.precise;

import static org.qteig.solver.precise.BigComplex.log2;

import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Complex;

/**
 * Splits a cluster of zeros into parts that are small beside their distances. The Ehrlich-Aberth
 * iteration runs on a Taylor polynomial. Only its values need a high precision: in units of the
 * cluster's radius, the zeros fit doubles.
 */
final class Splitter {
  /** The resolution of a pair at the first attempt, in bits below the cluster's radius. */
  private static final int RESOLUTION_BITS = 14;

  /** A later attempt resolves more, so that it does not draw the same unlucky boundary. */
  private static final int BITS_PER_ATTEMPT = 6;

  /** The finest resolution that doubles can carry. */
  private static final int MAX_RESOLUTION_BITS = 46;

  /** Zeros form one part if they are within this many resolutions times their number. */
  private static final int LINK = 8;

  private final Analytic function;
  private final Disc cluster;
  private final int k;
  private final long logUnit;
  private final int resolution;

  Splitter(Analytic function, Disc cluster, int attempt) {
    this.function = function;
    this.cluster = cluster;
    this.k = cluster.count();
    this.logUnit = (long) Math.ceil(cluster.logRadius());
    this.resolution =
        Math.min(
            MAX_RESOLUTION_BITS,
            RESOLUTION_BITS + (int) (2 * log2(k)) + BITS_PER_ATTEMPT * attempt);
  }

  /**
   * Returns at least two parts.
   *
   * @param mirrored whether the zeros are symmetric about the real axis
   * @param guard the bits that an evaluation on the rim of the cluster loses
   */
  List<Disc> parts(boolean mirrored, int guard) {
    int bits = guard + (resolution + 2) * k;
    double link = Math.scalb((double) LINK * k, -resolution);
    List<Disc> parts = new ArrayList<>();
    for (List<Complex> group : groups(roots(model(bits), bits), link)) {
      Complex mean = Complex.ZERO;
      double nearestToAxis = Double.POSITIVE_INFINITY;
      for (Complex root : group) {
        mean = mean.plus(root.times(1.0 / group.size()));
        nearestToAxis = Math.min(nearestToAxis, Math.abs(root.im()));
      }
      boolean real = mirrored && 2 * nearestToAxis <= link;
      BigComplex move = BigComplex.of(real ? Complex.of(mean.re()) : mean).scaled(logUnit);
      double logRadius = (double) (logUnit - resolution);
      parts.add(new Disc(cluster.centre().plus(move, bits), logRadius, group.size()));
    }
    if (parts.size() < 2) {
      throw new GiveUp("a cluster does not split");
    }
    return parts;
  }

  /** Returns a Taylor polynomial long enough to place even a multiple zero to the resolution. */
  private BigComplex[] model(int bits) {
    int wanted = resolution * k;
    for (int extra = 2; ; extra *= 2) {
      int degree = k + extra;
      int closer = 4 + (int) log2(degree);
      BigComplex[] series =
          function.expand(cluster.centre(), logUnit - closer, degree, bits + closer * degree);
      for (int j = 0; j <= degree; j++) {
        series[j] = series[j].scaled(j * logUnit).rounded(bits);
      }
      double logTail = Math.max(series[degree].logAbs(), series[degree - 1].logAbs());
      if (logTail < series[k].logAbs() - wanted || extra >= Math.max(32, 4 * k)) {
        return series;
      }
    }
  }

  /** Returns the {@code k} roots in the unit disc. */
  private Complex[] roots(BigComplex[] model, int bits) {
    BigComplex[] derivative = new BigComplex[model.length - 1];
    for (int j = 1; j < model.length; j++) {
      derivative[j - 1] = model[j].times(BigComplex.of(j), bits);
    }
    Complex[] roots = new Complex[k];
    for (int i = 0; i < k; i++) {
      roots[i] = Complex.polar(0.25, 0.7 + 2 * Math.PI * i / k);
    }
    // A zero of order j is approached by the factor (j - 1) / (j + 1) in each sweep.
    int budget = 50 + resolution * k;
    for (int sweep = 0; sweep < budget; sweep++) {
      double largest = 0;
      for (int i = 0; i < k; i++) {
        BigComplex x = BigComplex.of(roots[i]);
        BigComplex value = Polynomials.value(model, x, bits);
        if (value.isZero()) {
          continue;
        }
        Complex pull = Polynomials.value(derivative, x, bits).dividedBy(value, 64).toComplex();
        for (int j = 0; j < k; j++) {
          pull = j == i ? pull : pull.minus(Complex.ONE.dividedBy(roots[i].minus(roots[j])));
        }
        Complex step = Complex.ONE.dividedBy(pull);
        if (step.isFinite()) {
          Complex next = roots[i].minus(step);
          roots[i] = next.abs() > 1 ? next.times(1 / next.abs()) : next;
          largest = Math.max(largest, step.abs());
        }
      }
      if (log2(largest) < -resolution) {
        return roots;
      }
    }
    throw new GiveUp("the zeros of a cluster do not settle");
  }

  /** Returns the classes of points that are joined by steps of at most {@code link}. */
  private static List<List<Complex>> groups(Complex[] points, double link) {
    List<List<Complex>> groups = new ArrayList<>();
    boolean[] placed = new boolean[points.length];
    for (int first = 0; first < points.length; first++) {
      if (placed[first]) {
        continue;
      }
      List<Complex> group = new ArrayList<>(List.of(points[first]));
      for (int member = 0; member < group.size(); member++) {
        for (int i = first + 1; i < points.length; i++) {
          if (!placed[i] && points[i].minus(group.get(member)).abs() <= link) {
            placed[i] = true;
            group.add(points[i]);
          }
        }
      }
      groups.add(group);
    }
    return groups;
  }
}
