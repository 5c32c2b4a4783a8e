package org.qteig.solver.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.qteig.api.Complex;

/**
 * The roots for λ in a small disc on the curve. A root that stays inside the unit circle belongs to
 * the <em>bulk</em>. Those that may reach the circle are <em>critical</em>, and form groups: roots
 * of one group may meet within the disc, roots of two groups do not. So the polynomial of the bulk
 * and that of each group are analytic in the disc. For one thread.
 */
final class RootGroups {
  /** Tuned: the points of the rim at which the roots' moves are measured. */
  private static final int RIM_POINTS = 4;

  /** Tuned: roots may meet unless they are this many times their moves apart. */
  private static final double APART = 3;

  /**
   * Tuned: roots that agree to this many bits at an arbitrary point are taken to agree everywhere.
   */
  private static final int REPEAT_BITS = 160;

  /** A root at the centre, and how far the roots near it move, both on the Riemann sphere. */
  private record Root(Complex at, double move) {}

  private final List<List<Complex>> groups = new ArrayList<>();
  private final List<Complex> bulk = new ArrayList<>();
  private final List<Complex> all;
  private final List<InnerFactor> factors = new ArrayList<>();
  private final InnerFactor bulkFactor;
  private final BooleanSupplier stop;
  private final ExactProblem problem;

  /** The largest multiplicity that a critical root has at every point, as in a doubled band. */
  private int repeats = 1;

  /**
   * Sorts the roots. If they are {@code ranked}, the circle between the middle ones takes the place
   * of the unit circle.
   */
  RootGroups(
      ExactProblem problem, Complex centre, double radius, boolean ranked, BooleanSupplier stop) {
    this.stop = stop;
    this.problem = problem;
    all = rootsAt(centre);
    double[] moves = new double[all.size()];
    for (int k = 0; k < RIM_POINTS; k++) {
      Complex point = centre.plus(Complex.polar(radius, 2 * Math.PI * k / RIM_POINTS));
      for (Complex root : rootsAt(point)) {
        int j = nearest(root);
        moves[j] = Math.max(moves[j], chordal(root, all.get(j)));
      }
    }
    List<Root> roots =
        IntStream.range(0, all.size()).mapToObj(j -> new Root(all.get(j), moves[j])).toList();
    Root circle = ranked ? middle(roots, problem.innerCount()) : new Root(Complex.ONE, 0);
    for (List<Root> cluster : Clusters.of(roots, RootGroups::mayMeet)) {
      List<Complex> members = cluster.stream().map(Root::at).toList();
      if (cluster.stream()
          .anyMatch(root -> mayMeet(new Root(Complex.of(root.at.abs()), root.move), circle))) {
        groups.add(members);
        factors.add(new InnerFactor(members, stop));
      } else {
        members.stream().filter(root -> root.abs() < circle.at.re()).forEach(bulk::add);
      }
    }
    bulkFactor = new InnerFactor(bulk, stop);
    if (!problem.isScalar()) {
      repeats = sizes().stream().reduce(1, Math::max);
      BigComplex generic = BigComplex.of(centre.plus(Complex.polar(radius / 2, 1)));
      repeats =
          criticalRoots(at(generic, REPEAT_BITS).polynomial(), REPEAT_BITS).stream()
              .flatMap(group -> group.stream().map(x -> Collections.frequency(group, x)))
              .reduce(1, Math::max);
    }
  }

  private List<Complex> rootsAt(Complex offset) {
    if (problem.isScalar()) {
      return Polynomials.roughRoots(problem.at(BigComplex.of(offset), Long.SIZE).polynomial());
    }
    // Double precision would scatter the copies of a repeated root further than they move.
    BigComplex[] b = problem.at(BigComplex.of(offset), REPEAT_BITS).polynomial();
    BigComplex[] monic =
        Arrays.stream(b)
            .map(c -> c.dividedBy(b[b.length - 1], REPEAT_BITS))
            .toArray(BigComplex[]::new);
    return PreciseRoots.of(monic, REPEAT_BITS, stop).stream().map(BigComplex::toComplex).toList();
  }

  /** Returns the radius between the q smallest roots and the others, and how far it can move. */
  private static Root middle(List<Root> roots, int q) {
    List<Root> sorted =
        roots.stream().sorted(Comparator.comparingDouble(root -> root.at.abs())).toList();
    if (q >= sorted.size()) {
      throw new GiveUp("the middle roots are infinite");
    }
    Root inner = sorted.get(q - 1);
    Root outer = sorted.get(q);
    return new Root(
        Complex.of(Math.sqrt(inner.at.abs() * outer.at.abs())),
        Math.max(inner.move, outer.move)
            + chordal(Complex.of(inner.at.abs()), Complex.of(outer.at.abs())));
  }

  private static boolean mayMeet(Root x, Root y) {
    return chordal(x.at, y.at) <= APART * (x.move + y.move);
  }

  private static double chordal(Complex x, Complex y) {
    return x.minus(y).abs() / Math.hypot(1, x.abs()) / Math.hypot(1, y.abs());
  }

  private int nearest(Complex root) {
    int best = 0;
    for (int j = 1; j < all.size(); j++) {
      best = chordal(root, all.get(j)) < chordal(root, all.get(best)) ? j : best;
    }
    return best;
  }

  /** Returns the number of roots in the bulk. */
  int bulkSize() {
    return bulk.size();
  }

  /** Returns the number of roots in each group. */
  List<Integer> sizes() {
    return groups.stream().map(List::size).toList();
  }

  /** Returns how many of these roots, from a point of the disc, belong to each group. */
  List<Integer> typeOf(List<Complex> roots) {
    List<Complex> origins = roots.stream().map(root -> all.get(nearest(root))).toList();
    return groups.stream()
        .map(group -> (int) origins.stream().filter(group::contains).count())
        .toList();
  }

  /**
   * Returns the precision that gives the solutions to so many bits. A block basis cancels where two
   * roots nearly meet.
   */
  int working(int bits) {
    return problem.isScalar() ? bits : 2 * bits;
  }

  /**
   * Returns the problem at a point, in a precision for that. A root of multiplicity k keeps a k-th
   * of its bits.
   */
  ExactReduction at(BigComplex offset, int bits) {
    return problem.at(offset, repeats * working(bits));
  }

  /** Returns the monic polynomial of the bulk, as a factor of the polynomial b of all roots. */
  BigComplex[] bulkFactor(BigComplex[] b, int bits) {
    return bulkFactor.of(b, working(bits));
  }

  /** Returns the roots of b in each group. The copies of a repeated root are one object. */
  List<List<BigComplex>> criticalRoots(BigComplex[] b, int bits) {
    int working = repeats * working(bits);
    return factors.stream()
        .map(factor -> merged(PreciseRoots.of(factor.of(b, working), working, stop), bits))
        .toList();
  }

  private List<BigComplex> merged(List<BigComplex> roots, int bits) {
    if (repeats == 1) {
      return roots;
    }
    int working = working(bits);
    List<BigComplex> merged = new ArrayList<>();
    for (List<BigComplex> copies :
        Clusters.of(roots, (x, y) -> x.minus(y, working).logAbs() < -bits)) {
      BigComplex sum = copies.stream().reduce(BigComplex.ZERO, (x, y) -> x.plus(y, working));
      merged.addAll(
          Collections.nCopies(copies.size(), sum.dividedBy(BigComplex.of(copies.size()), working)));
    }
    return merged;
  }

  /** Returns whether a set of critical roots has all copies of each of its members. */
  boolean keepsCopiesTogether(List<BigComplex> set, List<List<BigComplex>> critical) {
    return repeats == 1
        || critical.stream()
            .allMatch(
                group ->
                    set.stream()
                        .allMatch(
                            x -> Collections.frequency(group, x) <= Collections.frequency(set, x)));
  }
}
