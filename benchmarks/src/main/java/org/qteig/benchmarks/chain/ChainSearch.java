package org.qteig.benchmarks.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.benchmarks.chain.ChainEquations.Linearisation;
import org.qteig.benchmarks.check.EigenvalueDisc;
import org.qteig.benchmarks.check.IndependentSearch;

/**
 * The isolated eigenvalues of a small chain, with blocks or two sides, by a method that has nothing
 * in common with the solver but the input. It counts nothing, so it may miss an eigenvalue; what it
 * does list is verified by {@link ZeroOrder}.
 *
 * <p>A <em>probe</em> linearises the {@link ChainEquations} at a point, and runs Newton's method
 * from each zero that this predicts nearby. Probes lie on circles round the origin, along both
 * sides of the curve, and beside each eigenvalue that has been found.
 */
public final class ChainSearch implements IndependentSearch {
  /** The number of probes on a circle, and of the first arcs of the unit circle. Tuned. */
  private static final int SPOKES = 12;

  /** The radii of the circles, in units. The curve lies within 2. Tuned. */
  private static final double[] RADII = {0.2, 0.5, 0.9, 1.5, 4};

  /** The least distance, in units, over which a first probe follows its predictions. Tuned. */
  private static final double NEAR = 0.15;

  /** The length of an arc whose probes only look for thin continuous sets. Tuned. */
  private static final double THIN = 1e-3;

  /** A prediction is taken for a known eigenvalue within this fraction of its step. Tuned. */
  private static final double SAME_ZERO = 0.05;

  /**
   * An arc is halved only for a zero that is predicted this near to its middle, and no further than
   * this towards the curve. Both are in multiples of the probe's distance from the curve. Tuned.
   */
  private static final double BY_THE_ARC = 2.2;

  private static final double BEYOND_THE_CURVE = 1.6;

  /** How well two estimates of the way to the curve must agree, relative to its length. Tuned. */
  private static final double LINEAR = 0.45;

  /** How often an arc may be halved. The last probes lie some 1e-4 from the unit circle in z. */
  private static final int MAX_DEPTH = 11;

  /** The budget of arcs to halve, which many zeros on the curve can use up. */
  private static final int MAX_HALVINGS = 400;

  /** The budget of Newton's method, which converges only linearly to a defective eigenvalue. */
  private static final int MAX_STEPS = 40;

  /** How often one run may halve a step that made things worse, as by crossing the curve. */
  private static final int MAX_RETREATS = 1;

  /** Each step must be this much shorter than the last. Tuned. */
  private static final double CONTRACTION = 0.8;

  /** A probe looks for the neighbours of an eigenvalue from this offset, in units. Tuned. */
  private static final Complex BESIDE = Complex.polar(1e-5, 1);

  private final ChainEquations equations;
  private final List<EigenvalueDisc> zeros = new ArrayList<>();
  private final Set<Integer> windings = new TreeSet<>();
  private int halvings;

  private ChainSearch(ChainEquations equations) {
    this.equations = equations;
  }

  /** Searches the whole plane. */
  public static ChainSearch of(Chain chain) {
    ChainSearch search = new ChainSearch(new ChainEquations(chain));
    // Two leads with one symbol have one curve.
    boolean same = chain.left().filter(chain.symbol()::equals).isPresent();
    List<LeadRecurrence> leads =
        same ? search.equations.leads.subList(0, 1) : search.equations.leads;
    // With a symmetry, the outside of the unit circle gives the same values or their conjugates.
    int[] sides = search.equations.symmetric ? new int[] {-1} : new int[] {-1, 1};
    double angle = 2 * Math.PI / SPOKES;
    for (int k = 0; k < SPOKES; k++) {
      double t = spoke(k);
      for (double radius : RADII) {
        double reach = radius > 2 ? Double.POSITIVE_INFINITY : Math.max(NEAR, radius * angle);
        search.probe(Complex.polar(radius, t), reach);
      }
      for (LeadRecurrence lead : leads) {
        for (int side : sides) {
          for (Complex point : lead.valuesAt(beside(t, angle, side))) {
            search.probeArc(lead, t, side, 0, point);
          }
          if (!search.equations.symmetric) {
            lead.valuesAt(beside(t, THIN, side)).forEach(point -> search.probe(point, 0));
          }
        }
      }
    }
    return search;
  }

  /** Returns a copy that has also tried these points, such as the entries of a list to check. */
  public ChainSearch trying(List<Complex> points) {
    ChainSearch copy = new ChainSearch(equations);
    copy.zeros.addAll(zeros);
    copy.windings.addAll(windings);
    points.forEach(point -> copy.converge(point.times(1 / equations.unit), ZeroOrder.WIDEST));
    return copy;
  }

  @Override
  public List<EigenvalueDisc> zeros() {
    return List.copyOf(zeros);
  }

  @Override
  public Set<Integer> windings() {
    return Set.copyOf(windings);
  }

  /** The inside of a continuous set is not blind: no isolated eigenvalue may be listed there. */
  @Override
  public boolean isBlindAt(Complex point) {
    Complex lambda = point.times(1 / equations.unit);
    return !isInsideSet(lambda)
        && ZeroOrder.at(equations, lambda).filter(zero -> zero.multiplicity() == 0).isEmpty();
  }

  /**
   * Returns whether M is singular all round a point. Unless the winding number says so, the circle
   * must be wider than the blur of a defective eigenvalue.
   */
  private boolean isInsideSet(Complex lambda) {
    return isOnCircle(lambda, BESIDE.abs(), x -> x.winding() > 0)
        || isOnCircle(lambda, ZeroOrder.WIDEST, Linearisation::isSingular);
  }

  private boolean isOnCircle(Complex centre, double radius, Predicate<Linearisation> test) {
    return IntStream.range(0, SPOKES)
        .mapToObj(k -> centre.plus(Complex.polar(radius, spoke(k))))
        .allMatch(lambda -> equations.at(lambda).filter(test).isPresent());
  }

  /** Returns an angle. The offset keeps it off the axes, where bands and branch points gather. */
  private static double spoke(int k) {
    return (k + 0.37) * 2 * Math.PI / SPOKES;
  }

  @Override
  public boolean refutes(ContinuousSet set) {
    return equations
        .at(set.sample().times(1 / equations.unit))
        .map(x -> x.winding() != set.winding() || !x.isSingular())
        .orElse(false);
  }

  /** Returns the point beside an arc of the unit circle: inside for the side -1, outside for 1. */
  private static Complex beside(double middle, double length, int side) {
    return Complex.polar(Math.exp(side * length / 3), middle);
  }

  /**
   * Probes at the image of the point beside an arc. If a zero is predicted there but not found, it
   * may lie closer to the curve, so the halves of the arc are probed from half the distance.
   */
  private void probeArc(LeadRecurrence lead, double middle, int side, int depth, Complex point) {
    double length = Math.scalb(2 * Math.PI / SPOKES, -depth);
    List<Complex> halves = new ArrayList<>();
    double reach = depth == 0 ? NEAR : 0;
    for (int half : new int[] {-1, 1}) {
      Complex nearest = point;
      double least = Double.POSITIVE_INFINITY;
      for (Complex value : lead.valuesAt(beside(middle + half * length / 4, length / 2, side))) {
        if (value.minus(point).abs() < least) {
          least = value.minus(point).abs();
          nearest = value;
        }
      }
      halves.add(nearest);
      reach = Math.max(reach, 4 * least);
    }
    // The way from the probe to the curve, if the symbol were linear in log z.
    Complex toCurve = halves.get(1).minus(halves.get(0)).times(Complex.of(0, side * 2.0 / 3));
    // It is far from that at a branch point, such as the edge of a band, and then all is tried.
    Complex measured = halves.get(0).plus(halves.get(1)).minus(point.times(2));
    boolean linear = measured.minus(toCurve).abs() < LINEAR * toCurve.abs();
    boolean closer = false;
    for (Complex step : predictions(point, reach)) {
      Complex way = linear ? step.dividedBy(toCurve) : Complex.ZERO;
      boolean found = (depth == 0 || way.re() < 1) && converge(point.plus(step), step.abs());
      closer |= !found && way.minus(Complex.ONE).abs() < BY_THE_ARC && way.re() < BEYOND_THE_CURVE;
    }
    if (closer && depth < MAX_DEPTH && halvings++ < MAX_HALVINGS) {
      probeArc(lead, middle - length / 4, side, depth + 1, halves.get(0));
      probeArc(lead, middle + length / 4, side, depth + 1, halves.get(1));
    }
  }

  private void probe(Complex point, double reach) {
    predictions(point, reach).forEach(step -> converge(point.plus(step), step.abs()));
  }

  /** Returns the steps to new zeros within reach. In a continuous set it notes that instead. */
  private List<Complex> predictions(Complex point, double reach) {
    Linearisation here = equations.at(point).orElse(null);
    if (here == null) {
      return List.of();
    }
    if (here.isSingular()) {
      if (!windings.contains(here.winding()) && isInsideSet(point)) {
        windings.add(here.winding());
      }
      return List.of();
    }
    return here.steps().stream()
        .filter(step -> step.abs() < reach && !isKnown(point.plus(step), SAME_ZERO * step.abs()))
        .toList();
  }

  private boolean isKnown(Complex lambda, double distance) {
    Complex point = lambda.times(equations.unit);
    return zeros.stream()
        .anyMatch(z -> z.centre().minus(point).abs() <= z.radius() + distance * equations.unit);
  }

  /** Runs Newton's method for as long as its steps shrink, and returns whether it found a zero. */
  private boolean converge(Complex start, double lastLength) {
    if (isKnown(start, 0)) {
      return true;
    }
    Complex from = start;
    Complex step = Complex.ZERO;
    double length = lastLength;
    int retreats = 0;
    for (int k = 0; k < MAX_STEPS && retreats <= MAX_RETREATS; k++) {
      Complex lambda = from.plus(step);
      Optional<Linearisation> here = equations.at(lambda).filter(x -> x.winding() <= 0);
      Optional<Complex> next = here.flatMap(x -> x.steps().stream().findFirst());
      if (here.isPresent() && here.orElseThrow().isSingular()) {
        return record(lambda);
      } else if (next.isPresent() && next.orElseThrow().abs() < CONTRACTION * length) {
        from = lambda;
        step = next.orElseThrow();
        length = step.abs();
        if (length < ZeroOrder.FINEST / 100) {
          return record(from.plus(step));
        } else if (isKnown(from.plus(step), SAME_ZERO * length)) {
          return true;
        }
      } else if (k == 0) {
        return false;
      } else {
        step = step.times(0.5);
        retreats++;
      }
    }
    return false;
  }

  private boolean record(Complex lambda) {
    if (isKnown(lambda, 0)) {
      return true;
    }
    ZeroOrder order = isInsideSet(lambda) ? null : ZeroOrder.at(equations, lambda).orElse(null);
    if (order == null || order.multiplicity() < 1) {
      return false;
    }
    Complex centre = lambda.times(equations.unit);
    double radius = order.radius() * equations.unit;
    zeros.removeIf(zero -> zero.centre().minus(centre).abs() <= radius);
    zeros.add(new EigenvalueDisc(centre, radius, order.multiplicity(), order.winding(), true));
    probe(lambda.plus(BESIDE), NEAR);
    return true;
  }
}
