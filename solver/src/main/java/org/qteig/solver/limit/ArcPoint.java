package org.qteig.solver.limit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;
import org.qteig.solver.curve.BoundaryPoint;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.MovingRoot;
import org.qteig.solver.model.Scaling;

/**
 * A point of an arc, with its roots sorted by the side on which they are among the q smallest.
 *
 * <p>Crossing the arc <em>exchanges</em> k inner roots for k outer ones; usually k is 1. Let h be
 * the logarithm of the product of those that are inner on the left, over that of those that are
 * inner on the right. Along the arc {@code h = it}, which defines its parameter t. An interval of t
 * of length 2π holds one eigenvalue for each cell of a long matrix.
 */
final class ArcPoint {
  /** Tuned: two roots have one modulus if they agree to this multiple of their errors. */
  static final double TIE = 16;

  /** Tuned: roots stay tied along an arc if their rates across it agree to this fraction. */
  private static final double PARALLEL = 1e-6;

  /**
   * Tuned: a Newton step that moves neither λ nor any root by more than this fraction needs no
   * further solve.
   */
  private static final double LINEAR = 1e-9;

  /** The budget of Newton steps onto the arc. */
  private static final int NEWTON_STEPS = 8;

  final Complex lambda;

  /**
   * The k that are inner only on the left, those inner on both sides, the k for the right, and the
   * rest.
   */
  final List<MovingRoot> roots;

  final int k;
  final int q;

  /** The value of h, up to a multiple of 2πi. */
  final Complex h;

  /** The rounding error of h. */
  final double noise;

  /** The derivative {@code dλ/dt}. */
  final Complex velocity;

  private ArcPoint(Complex lambda, List<MovingRoot> roots, int k, int q) {
    this.lambda = lambda;
    this.roots = roots;
    this.k = k;
    this.q = q;
    Complex ratio = Complex.ONE;
    Complex slope = Complex.ZERO;
    double errors = 0;
    for (int j = 0; j < k; j++) {
      MovingRoot left = roots.get(j);
      MovingRoot right = roots.get(q + j);
      ratio = ratio.times(left.at().dividedBy(right.at()));
      slope = slope.plus(left.rate()).minus(right.rate());
      errors += left.error() + right.error();
    }
    h = new Complex(Math.log(ratio.abs()), ratio.arg());
    noise = errors + Pairs.EPS * (k + slope.abs() * Scaling.magnitude(lambda));
    velocity = new Complex(0, 1).dividedBy(slope);
  }

  /**
   * Returns the point if it lies inside an arc, and otherwise null.
   *
   * @param sorted its roots by rising modulus
   */
  static @Nullable ArcPoint of(Complex lambda, List<MovingRoot> sorted, int q) {
    int from = q - 1;
    int to = q;
    while (from > 0 && isTied(sorted.get(from - 1), sorted.get(q - 1), lambda)) {
      from--;
    }
    while (to < sorted.size() && isTied(sorted.get(to), sorted.get(q - 1), lambda)) {
      to++;
    }
    List<MovingRoot> roots = new ArrayList<>(sorted);
    List<MovingRoot> tied = roots.subList(from, to);
    Complex base = sorted.get(q - 1).rate();
    Complex across =
        tied.stream()
            .map(root -> root.rate().minus(base))
            .max(Comparator.comparingDouble(Complex::abs))
            .orElseThrow();
    if (to == q
        || tied.stream()
            .anyMatch(
                root -> !(Math.abs(root.rate().minus(base).dividedBy(across).im()) <= PARALLEL))) {
      return null;
    }
    // Of the tied roots, one side takes the first in this order, and the other the last.
    tied.sort(Comparator.comparingDouble(root -> root.rate().dividedBy(across).re()));
    int k = Math.min(q - from, to - q);
    Collections.rotate(roots.subList(0, from + k), k);
    Collections.rotate(roots.subList(q, to), k);
    ArcPoint point = new ArcPoint(lambda, roots, k, q);
    return point.isOnLimitSet(true) ? point : null;
  }

  /** Returns whether rounding errors, in the roots or in λ, could give two roots one modulus. */
  static boolean isTied(MovingRoot x, MovingRoot y, Complex lambda) {
    return Math.abs(x.height() - y.height()) <= tolerance(x, y, lambda);
  }

  /** A root at 0 or infinity has no relative accuracy, but an infinite height. */
  static double tolerance(MovingRoot x, MovingRoot y, Complex lambda) {
    return Math.min(
        1,
        TIE
            * (x.error()
                + y.error()
                + Pairs.EPS * (1 + x.rate().minus(y.rate()).abs() * Scaling.magnitude(lambda))));
  }

  /**
   * Returns 0 or 2 for a root that is inner only on the left or right, 1 for one on both sides, and
   * else 3.
   */
  int role(int j) {
    return j < k ? 0 : j < q ? 1 : j < q + k ? 2 : 3;
  }

  boolean isExchanged(int j) {
    return role(j) % 2 == 0;
  }

  /** Returns {@code d log z / dt} of one root. */
  Complex motion(int j) {
    return roots.get(j).rate().times(velocity);
  }

  /**
   * Returns how far the logarithm of a root's modulus is from crossing that of the exchanged ones.
   */
  double clearance(int j) {
    return (j < q ? -1 : 1) * (roots.get(j).height() - roots.get(0).height());
  }

  /** Returns the derivative of that. */
  double climb(int j) {
    return (j < q ? -1 : 1) * (motion(j).re() - motion(0).re());
  }

  /** Returns the rounding error of that. */
  double clearanceNoise(int j) {
    return tolerance(roots.get(j), roots.get(0), lambda);
  }

  /**
   * Returns the relative distance from a root to the nearest one of another role, but at most 1.
   */
  double room(int j) {
    Complex x = roots.get(j).at();
    double least = roots.get(j).squaredModulus();
    for (int i = 0; i < roots.size(); i++) {
      least = role(i) == role(j) ? least : Math.min(least, squaredDistance(x, roots.get(i).at()));
    }
    return Math.sqrt(least / roots.get(j).squaredModulus());
  }

  static double squaredDistance(Complex x, Complex y) {
    return (x.re() - y.re()) * (x.re() - y.re()) + (x.im() - y.im()) * (x.im() - y.im());
  }

  /**
   * Returns whether the inner roots of each side are the smallest just beside the point. Of tied
   * roots, those that turn fastest along the arc shrink most towards its left.
   *
   * @param withTies whether roots that are not exchanged may be truly tied. If not, one that seems
   *     so is only fading towards a junction
   */
  boolean isOnLimitSet(boolean withTies) {
    double[] slowest = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double[] fastest = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int j = 0; j < roots.size(); j++) {
      double clearance = clearance(j);
      boolean tied = Math.abs(clearance) <= clearanceNoise(j);
      if (!tied && (isExchanged(j) || !(clearance > 0))) {
        return false;
      }
      if (tied && (withTies || isExchanged(j))) {
        int rank = isExchanged(j) ? role(j) : 1;
        slowest[rank] = Math.min(slowest[rank], motion(j).im());
        fastest[rank] = Math.max(fastest[rank], motion(j).im());
      }
    }
    return slowest[0] > Math.max(fastest[1], fastest[2]) && slowest[1] > fastest[2];
  }

  /** Returns whether a root that is not exchanged has the modulus of those that are. */
  boolean hasTies() {
    return IntStream.range(0, roots.size())
        .anyMatch(j -> !isExchanged(j) && clearance(j) <= clearanceNoise(j));
  }

  /** Returns the roots as one side sees them. */
  BoundaryPoint fromSide(boolean left) {
    List<Complex> inner = new ArrayList<>(q);
    List<Complex> outer = new ArrayList<>(roots.size() - q);
    for (int j = 0; j < roots.size(); j++) {
      (role(j) == 1 || role(j) == (left ? 0 : 2) ? inner : outer).add(roots.get(j).at());
    }
    return new BoundaryPoint(lambda, velocity, inner, outer);
  }

  /**
   * Returns where a root is after this change of its logarithm, unless that is too large to be
   * trusted.
   */
  Complex moved(int j, Complex change) {
    Complex x = roots.get(j).at();
    Complex half = change.times(0.5);
    // Padé's approximation of the exponential, which keeps the modulus of a root that only turns.
    return squaredDistance(change, Complex.ZERO) < 1
        ? x.times(Complex.ONE.plus(half).dividedBy(Complex.ONE.minus(half)))
        : x;
  }

  private List<Complex> predicted(Complex move) {
    List<Complex> predicted = new ArrayList<>(roots.size());
    for (int j = 0; j < roots.size(); j++) {
      predicted.add(moved(j, roots.get(j).rate().times(move)));
    }
    return predicted;
  }

  /**
   * Returns the point this much further in t, by Newton's method from a guess; null if that fails.
   */
  @Nullable ArcPoint after(double step, Complex guess, Boundary.Tracker tracker, boolean onAxis) {
    Complex point = guess;
    List<Complex> predicted = predicted(velocity.times(step));
    for (int n = 0; n < NEWTON_STEPS && point.isFinite(); n++) {
      point = onAxis ? Complex.of(point.re()) : point;
      ArcPoint next = new ArcPoint(point, inRoles(tracker.at(point, predicted), predicted), k, q);
      Complex miss = new Complex(next.h.re(), LogValue.wrapped(next.h.im() - h.im() - step));
      Complex move = miss.times(new Complex(0, 1)).times(next.velocity);
      if (miss.abs() <= next.noise) {
        return next;
      }
      predicted = next.predicted(move);
      point = point.plus(move);
      if (move.abs() < LINEAR
          && next.roots.stream()
              .allMatch(
                  root ->
                      squaredDistance(root.rate().times(move), Complex.ZERO) < LINEAR * LINEAR)) {
        List<MovingRoot> settled = new ArrayList<>(predicted.size());
        for (MovingRoot root : next.roots) {
          settled.add(new MovingRoot(predicted.get(settled.size()), root.rate(), root.error()));
        }
        return new ArcPoint(onAxis ? Complex.of(point.re()) : point, settled, k, q);
      }
    }
    return null;
  }

  /** Finds the exchanged roots by their predictions, and sorts the others by modulus. */
  private List<MovingRoot> inRoles(List<MovingRoot> found, List<Complex> predicted) {
    MovingRoot[] exchanged = new MovingRoot[2 * k];
    for (int j = 0; j < 2 * k; j++) {
      Complex x = predicted.get(j < k ? j : q + j - k);
      int best = 0;
      for (int i = 1; i < found.size(); i++) {
        best =
            squaredDistance(found.get(i).at(), x) < squaredDistance(found.get(best).at(), x)
                ? i
                : best;
      }
      exchanged[j] = found.remove(best);
    }
    found.sort(Comparator.comparingDouble(MovingRoot::squaredModulus));
    for (int j = 0; j < 2 * k; j++) {
      found.add(j < k ? j : q + j - k, exchanged[j]);
    }
    return found;
  }

  /** Returns the same point, for the arc run backwards. */
  ArcPoint flipped() {
    List<MovingRoot> swapped = new ArrayList<>(roots);
    for (int j = 0; j < k; j++) {
      Collections.swap(swapped, j, q + j);
    }
    return new ArcPoint(lambda, swapped, k, q);
  }

  /** Returns its mirror image, for a real symbol, with the same t. */
  ArcPoint conjugate() {
    return new ArcPoint(
            lambda.conjugate(),
            roots.stream()
                .map(x -> new MovingRoot(x.at().conjugate(), x.rate().conjugate(), x.error()))
                .toList(),
            k,
            q)
        .flipped();
  }

  /** Returns it for the symbol {@code factor a(1/z)}, with the same t. */
  ArcPoint reversed(double factor) {
    List<MovingRoot> inverse = new ArrayList<>();
    for (MovingRoot x : roots) {
      Complex at =
          x.at().isZero()
              ? Complex.of(Math.sqrt(Double.MAX_VALUE) / 2)
              : Complex.ONE.dividedBy(x.at());
      inverse.add(new MovingRoot(at, x.rate().times(-1 / factor), x.error()));
    }
    Collections.rotate(inverse, -q);
    return new ArcPoint(lambda.times(factor), inverse, k, roots.size() - q);
  }
}
