package org.qteig.solver.precise;

import static org.qteig.solver.precise.BigComplex.log2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.api.PreciseValue;

/**
 * Finds everything in a small disc on the curve, for one winding number: the eigenvalues beside the
 * curve and the zeros on it. It does not use the geometry of the curve in the disc, so crossings,
 * retraced stretches, band ends and cusps need no special cases. It locates the zeros of the
 * analytic products that {@link Sheets} calls norms. At each zero it then determines which roots
 * are inside the unit circle, and whether the determinant for those roots vanishes.
 */
final class DiscAnalysis {
  /**
   * Tuned: the zeros must lie within the radius divided by this, and all others beyond the radius
   * times this.
   */
  private static final double CLEARANCE = 4;

  /** Tuned: the nodes of the trapezoid rule for the argument principle on a circle. */
  private static final int NODES = 4;

  /** Tuned: how far that rule may be from a whole number. A zero near the circle spoils it. */
  private static final double WHOLE = 0.02;

  /** Tuned: a difference quotient takes a step this many bits below the radius. */
  private static final int STEP_BITS = 24;

  /**
   * The limit on the types of sheet that are all tried. Beyond it, only those of the regions that
   * reach the rim are.
   */
  private static final int MAX_TYPES = 20;

  /** Tuned: the order of a zero is measured this many bits outside its error. */
  private static final int PROBE_BITS = 5;

  /** Tuned: a zero is on the curve if that passes within this many bits of its error. */
  private static final int ON_CURVE_BITS = 20;

  /** Tuned: far below the least order of a zero, which is 1/k where k roots meet. */
  private static final double LEAST_ORDER = 0.02;

  /** Tuned: the digits to which a zero on the curve is rounded, so that 0 comes out as 0. */
  private static final int SHOWN_DIGITS = 30;

  /**
   * The budget of steps. The correct bits double with each, so it reaches any affordable precision.
   */
  private static final int SCHROEDER_STEPS = 24;

  private final ExactProblem problem;
  private final Complex centre;
  private final double radius;
  private final int winding;
  private final boolean ranked;
  private final double depth;
  private final double logScale;
  private final int attempt;
  private final int guard;
  private final RootGroups roots;
  private final Sheets sheets;
  private final BooleanSupplier stop;
  private final List<Refiner.Neighbour> eigenvalues = new ArrayList<>();
  private final List<CurveZero> curveZeros = new ArrayList<>();

  /** Prepares to locate zeros to {@code depth} bits below the scale. */
  DiscAnalysis(
      ExactProblem problem,
      Refiner.CurveDisc disc,
      double depth,
      int attempt,
      WorkBudget budget,
      BooleanSupplier stop) {
    this.problem = problem;
    this.depth = depth;
    this.attempt = attempt;
    this.stop = stop;
    centre = disc.offset();
    radius = disc.radius();
    winding = disc.winding();
    ranked = disc.ranked();
    logScale = problem.logScale(BigComplex.of(centre));
    guard = Locator.guard(problem, logScale) << (2 * attempt);
    roots = new RootGroups(problem, centre, CLEARANCE * radius, ranked, stop);
    sheets = new Sheets(problem, roots, budget, stop);
  }

  /**
   * Returns the contents of the disc, or nothing if a zero lies too near its rim.
   *
   * @param atRim the inner roots at points of the rim, one for each region that reaches it
   */
  Optional<Refiner.Contents> run(List<List<Complex>> atRim) {
    Set<List<Integer>> outermost = new LinkedHashSet<>();
    atRim.forEach(inner -> outermost.add(roots.typeOf(inner)));
    int critical = problem.innerCount() + winding - roots.bulkSize();

    if (outermost.stream().anyMatch(type -> sum(type) != critical)) {
      return Optional.empty();
    }
    Set<List<Integer>> types = new LinkedHashSet<>(outermost);
    types.addAll(allTypes(critical));
    // A zero of order k cancels k times the bits of the radius. Allow for order 4, and double that
    // with each attempt.
    int bits = guard + STEP_BITS + (int) ((4 << attempt) * Math.max(0, logScale - log2(radius)));
    BigComplex middle = BigComplex.of(centre);
    long logNear = Math.round(log2(radius / CLEARANCE));
    long logFar = Math.round(log2(radius * CLEARANCE));
    record Counted(List<Integer> type, Analytic norm, int count) {}
    List<Counted> norms = new ArrayList<>();
    for (List<Integer> type : types) {
      Analytic norm = sheets.norm(Sheets.ofType(type), 0, middle.plus(arm(logNear, 0), bits), bits);
      int count = zerosWithin(norm, middle, logFar, bits);

      if (count < 0 || (count > 0 && count != zerosWithin(norm, middle, logNear, bits))) {
        return Optional.empty();
      }
      if (count > 0) {
        norms.add(new Counted(type, norm, count));
      }
    }
    norms.forEach(each -> locate(each.type, each.norm, each.count, outermost.contains(each.type)));
    return Optional.of(new Refiner.Contents(eigenvalues, curveZeros));
  }

  private void locate(List<Integer> type, Analytic norm, int count, boolean reachesRim) {
    // Precision is lost to the order of one sheet, not of the norm, since a product does not
    // cancel. Estimate that order from the mean over the sheets.
    double order = Math.min(count, 1 + (2 << attempt) * count / sheets.number(type));
    Optional<Disc> single = count > 1 ? singleZero(norm, count, order) : Optional.empty();
    if (single.isPresent()) {
      classify(single.get(), order, type, reachesRim);
      return;
    }
    Disc disc = new Disc(BigComplex.of(centre), log2(radius / CLEARANCE), count);
    Disc bounds = new Disc(disc.centre(), log2(radius), count);
    for (Disc zero :
        new ZeroFinder(norm, false, logScale, bounds, attempt, stop)
            .find(disc, logScale - depth, guard)) {
      classify(zero, zero.count(), type, reachesRim);
    }
  }

  /**
   * Assumes that the zeros coincide, as they usually do, locates that multiple zero by Schröder's
   * method, and confirms it by counting again on a tiny circle. That needs far fewer bits than to
   * separate them, as a norm's order can pass 100.
   *
   * @param order a bound on the order of one sheet
   */
  private Optional<Disc> singleZero(Analytic norm, int count, double order) {
    BigComplex point = BigComplex.of(centre);
    double logError = log2(radius);
    for (int step = 0; step < SCHROEDER_STEPS; step++) {
      // Each step starts a little aside, where the norm is not lost in rounding errors.
      long logAside = (long) Math.max(logError, logScale - depth);
      int closer = (int) (logScale - (double) logAside) + STEP_BITS;
      int bits = guard + (int) ((order + 1) * closer);
      BigComplex start = point.plus(BigComplex.of(Complex.polar(1, 1)).scaled(logAside), bits);
      BigComplex rate = relativeChange(norm, start, BigComplex.ONE.scaled(logAside - closer), bits);
      if (rate.isZero()) {
        break;
      }
      BigComplex next =
          start.minus(BigComplex.of(count).scaled(logAside - closer).dividedBy(rate, bits), bits);
      double logMove = next.minus(point, bits).logAbs();
      point = next;
      if (logMove > (double) logAside) {
        break;
      }
      if (logError <= logScale - depth) {
        return zerosWithin(norm, point, logAside + 2, bits) == count
            ? Optional.of(new Disc(point, (double) logAside + 2, count))
            : Optional.empty();
      }
      // The nearest other zero, at four radii or more, sets the constant of quadratic convergence.
      logError = 2 * (double) logAside - log2(radius) - 1;
    }
    return Optional.empty();
  }

  private static BigComplex relativeChange(
      Analytic function, BigComplex point, BigComplex step, int bits) {
    BigComplex value = function.at(point, bits);
    if (value.isZero()) {
      throw new GiveUp("the function is flat at this precision");
    }
    return function.at(point.plus(step, bits), bits).minus(value, bits).dividedBy(value, bits);
  }

  private static int sum(List<Integer> type) {
    return type.stream().mapToInt(Integer::intValue).sum();
  }

  /**
   * Lists all types that take this many critical roots, since a region may lie wholly inside the
   * disc.
   */
  private List<List<Integer>> allTypes(int critical) {
    List<List<Integer>> types = List.of(List.of());
    int later = sum(roots.sizes());
    for (int size : roots.sizes()) {
      later -= size;
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> type : types) {
        int missing = critical - sum(type);
        for (int taken = Math.max(0, missing - later); taken <= Math.min(size, missing); taken++) {
          longer.add(Stream.concat(type.stream(), Stream.of(taken)).toList());
        }
      }
      if (longer.size() > MAX_TYPES) {
        return List.of();
      }
      types = longer;
    }
    return types;
  }

  private static BigComplex arm(long logLength, int k) {
    return BigComplex.of(Complex.polar(1, 1 + 2 * Math.PI * k / NODES)).scaled(logLength);
  }

  /** Counts by the argument principle, and returns -1 if the result is not a whole number. */
  private static int zerosWithin(Analytic function, BigComplex middle, long logLength, int bits) {
    Complex mean = Complex.ZERO;
    for (int k = 0; k < NODES; k++) {
      BigComplex arm = arm(logLength, k);
      Complex rate =
          relativeChange(function, middle.plus(arm, bits), arm.scaled(-STEP_BITS), bits)
              .scaled(STEP_BITS)
              .toComplex();
      if (!(rate.abs() < 1 << (STEP_BITS / 2))) {
        throw new GiveUp("the function is rounding error at this precision");
      }
      mean = mean.plus(rate.times(1.0 / NODES));
    }
    int count = (int) Math.round(mean.re());
    return mean.minus(Complex.of(count)).abs() < WHOLE ? count : -1;
  }

  private void classify(Disc found, double sheetOrder, List<Integer> type, boolean reachesRim) {
    Disc zero = problem.isReal() ? found.centredOnAxisIfAcross() : found;
    int bits = guard + (int) ((sheetOrder + 1) * (logScale - zero.logRadius()));
    double logTolerance = zero.logRadius() + ON_CURVE_BITS;
    if (ranked) {
      addOutlier(zero, type, logTolerance, bits);
      return;
    }
    double order = order(sheets.adjoining(type, logTolerance), zero, bits);
    if (order < LEAST_ORDER) {
      return;
    }
    if (sheets.lying(Sheets.Place.ON_CIRCLE, zero.centre(), logTolerance, bits).isEmpty()) {
      add(
          zero,
          order,
          sheets.lying(Sheets.Place.INSIDE, zero.centre(), logTolerance, bits),
          sheets.gap(zero.centre(), bits),
          bits);
      return;
    }
    boolean decays = order(sheets.adjoining(null, logTolerance), zero, bits) >= LEAST_ORDER;
    if (decays || (winding == 0 && reachesRim)) {
      PreciseZero point = DecimalDigits.zero(zero, problem.origin());
      PreciseValue shown = Refiner.present(point, SHOWN_DIGITS, Math.pow(2, logScale));
      curveZeros.add(new CurveZero(shown.value().toComplex(), decays));
    }
  }

  /**
   * Adds a zero if it belongs to the sheet of the smallest roots, and those are apart from the
   * others.
   */
  private void addOutlier(Disc zero, List<Integer> type, double logTolerance, int bits) {
    int count = sum(type);
    List<BigComplex> sorted =
        byModulus(roots.criticalRoots(roots.at(zero.centre(), bits).polynomial(), bits), bits);
    BigComplex outer = sorted.get(count).squaredModulus(bits);
    double logGap =
        outer.minus(sorted.get(count - 1).squaredModulus(bits), bits).logAbs() - outer.logAbs() - 2;
    // Where k roots meet, an error in λ moves them apart by its k-th root.
    if (logGap <= (logTolerance - logScale) / Collections.max(roots.sizes())) {
      return;
    }
    Sheets.Choice smallest =
        (groups, offset, precision) -> {
          List<BigComplex> sheet = byModulus(groups, precision).subList(0, count);
          boolean ofType =
              IntStream.range(0, groups.size())
                  .allMatch(
                      g -> groups.get(g).stream().filter(sheet::contains).count() == type.get(g));
          return ofType ? List.of(sheet) : List.of();
        };
    double order = order(smallest, zero, bits);
    if (order >= LEAST_ORDER) {
      add(zero, order, sorted.subList(0, count), Math.pow(2, logGap), bits);
    }
  }

  private static List<BigComplex> byModulus(List<List<BigComplex>> groups, int bits) {
    return groups.stream()
        .flatMap(List::stream)
        .sorted(
            (x, y) -> {
              BigComplex difference = x.squaredModulus(bits).minus(y.squaredModulus(bits), bits);
              return difference.isZero() ? 0 : difference.hasPositiveRealPart() ? 1 : -1;
            })
        .toList();
  }

  /** Adds an eigenvalue, whose inner roots are the bulk and these critical ones. */
  private void add(Disc zero, double order, List<BigComplex> critical, double gap, int bits) {
    BigComplex[] bulk = roots.bulkFactor(roots.at(zero.centre(), bits).polynomial(), bits);
    List<Complex> inner =
        Stream.concat(PreciseRoots.of(bulk, bits, stop).stream(), critical.stream())
            .map(BigComplex::toComplex)
            .toList();
    Disc eigenvalue = new Disc(zero.centre(), zero.logRadius(), (int) Math.round(order));
    eigenvalues.add(
        new Refiner.Neighbour(DecimalDigits.zero(eigenvalue, problem.origin()), inner, gap));
  }

  /**
   * Returns the order to which the chosen sheets vanish, from their growth beside the zero. Where Φ
   * is tall this is measured on a projection that had no part in finding the zero, so it is 0
   * unless Φ loses rank.
   */
  private double order(Sheets.Choice choice, Disc zero, int bits) {
    BigComplex step = BigComplex.ONE.scaled((long) zero.logRadius() + PROBE_BITS);
    BigComplex near = zero.centre().plus(step, bits);
    Analytic norm = sheets.norm(choice, 1, near, bits);
    double order = norm.at(near.plus(step, bits), bits).logAbs() - norm.at(near, bits).logAbs();
    if (!Double.isFinite(order)) {
      throw new GiveUp("the order of a zero cannot be measured");
    }
    return order;
  }
}
