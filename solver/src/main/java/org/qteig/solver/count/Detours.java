package org.qteig.solver.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.numerics.Pairs;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.Indentation;
import org.qteig.solver.curve.Stretch;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.RegionResult;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.model.Zero;
import org.qteig.solver.precise.Refiner;
import org.qteig.solver.precise.WorkBudget;

/**
 * The discs that are cut out of the regions of one winding number, where double precision cannot
 * follow the determinant along the curve, and what high precision finds in them. For one thread.
 */
public final class Detours {
  /** Tuned: the first radius that is tried, relative to the scale; far above the curve's gaps. */
  private static final double SMALLEST = 0x1p-30;

  /**
   * Tuned: the largest radius. Rounding errors smear a zero of order k over the k-th root of an
   * ulp.
   */
  private static final double LARGEST = 0.1;

  /** Tuned: the factor from one radius to the next. */
  private static final double GROWTH = 4;

  /** Tuned: obstacles within this distance are expected to need one disc. */
  private static final double ONE_PLACE = 1e-2;

  /**
   * Tuned: a result in double precision cannot show on which side of the unit circle a root lies if
   * it is this near, so the eigenvalue, its winding number and its rate of decay would not agree.
   */
  private static final double UNRESOLVED = 128 * Pairs.EPS;

  /** Tuned: on a rim, the rounding errors of the determinant must stay below this fraction. */
  private static final double RIM_NOISE = 1e-3;

  /** The budget of multiplications in high precision: some ten seconds. */
  private static final double BUDGET = 2e7;

  /** The budget for discs that turn out empty, if no count depends on them: about a second. */
  private static final double FRUITLESS_BUDGET = 5e5;

  /**
   * The budget with blocks, if no count depends on the discs and no digits are asked for: a second
   * or two.
   */
  private static final double FRUGAL_BUDGET = 4e6;

  /**
   * Tuned: a disc of a chain takes this many times more, for its sheets and its doubled precision.
   */
  private static final double CHAIN_FACTOR = 8;

  /** Tuned: about how many determinants one disc takes. The budget allows for four discs. */
  private static final double DETERMINANTS_PER_DISC = 60;

  /** The limit on the multiplications of a disc that the budget is raised for: about a minute. */
  private static final double MAX_DISC = 1e8;

  /** Tuned: the first radius round a flat band, where the spectral projector has a pole. */
  private static final double FIRST_FLAT = 0x1p-24;

  /**
   * Tuned: the radius that is tried first for an empty disc. The wider it is, the shorter the walk
   * to it.
   */
  private static final double ROOMY = 0x1p-20;

  /** A disc, and what high precision found in it, unless double precision showed it to be empty. */
  private record Disc(Indentation indentation, Optional<Refiner.Contents> contents) {}

  private final SolveContext context;
  private final Scaling scaling;
  private final Curve curve;
  private final int winding;
  private final Projection projection;
  private final boolean forCount;
  private final List<Disc> discs = new ArrayList<>();
  private @Nullable WorkBudget budget;

  /**
   * Begins with no disc; {@code forCount} is false if the discs only list the zeros on the curve.
   */
  public Detours(
      SolveContext context, Curve curve, int winding, Projection projection, boolean forCount) {
    this.forCount = forCount;
    this.context = context;
    scaling = context.problem().scaling();
    this.curve = curve;
    this.winding = winding;
    this.projection = projection;
  }

  /**
   * Returns whether discs that no count depends on have only a small budget: with blocks, with a
   * vast core, and where high precision must step through many rows that double precision jumps.
   */
  public static boolean isFrugal(SolveContext context) {
    SpectralProblem problem = context.problem();
    if (context.settings().digits().isPresent()) {
      return false;
    }
    if (!problem.lead().isScalar()) {
      return true;
    }
    boolean jumps = problem.function(0).cost() < problem.size();
    return DETERMINANTS_PER_DISC * problem.refiner().cost() > (jumps ? FRUGAL_BUDGET : MAX_DISC);
  }

  /** Returns whether that budget allows for one disc. */
  public static boolean canList(SolveContext context) {
    return !isFrugal(context)
        || CHAIN_FACTOR * DETERMINANTS_PER_DISC * context.problem().refiner().cost()
            <= FRUGAL_BUDGET;
  }

  /**
   * Cuts out a disc round each of these points, and widens any earlier disc that lies in the way.
   *
   * @return the points for which that failed
   */
  public List<Complex> cover(List<Complex> obstacles) {
    if (obstacles.isEmpty() || !projection.isGeneric() || context.problem().precise().isEmpty()) {
      return obstacles;
    }
    double perDisc = DETERMINANTS_PER_DISC * context.problem().refiner().cost();
    if (budget == null) {
      budget =
          new WorkBudget(
              !forCount && isFrugal(context)
                  ? FRUGAL_BUDGET
                  : BUDGET + 4 * Math.min(perDisc, MAX_DISC));
    }
    long places =
        obstacles.stream()
            .map(z -> List.of(Math.rint(z.re() / ONE_PLACE), Math.rint(z.im() / ONE_PLACE)))
            .distinct()
            .count();
    // With blocks, most discs only go round the end of a band, and cost nothing.
    if (context.problem().lead().isScalar() && !budget.allows(perDisc * (double) places)) {
      return obstacles;
    }
    CharacteristicFunction function = context.problem().function(winding, projection);
    ContourSampler sampler = new ContourSampler(curve.boundary(), function, function.evaluator());
    List<Indentation> fresh = new ArrayList<>();
    List<Complex> failed = new ArrayList<>();
    for (Complex obstacle : obstacles) {
      if (!forCount && perDisc * fruitless(failed.size()) > FRUITLESS_BUDGET + 2 * perDisc) {
        return obstacles;
      }
      if (fresh.stream().noneMatch(disc -> disc.contains(obstacle))
          && failed.stream().noneMatch(point -> point.minus(obstacle).abs() < LARGEST)) {
        surround(obstacle, sampler, budget).ifPresentOrElse(fresh::add, () -> failed.add(obstacle));
      }
    }
    return failed;
  }

  /** Returns by how many the tries that found nothing outnumber those that did. */
  private int fruitless(int failures) {
    return failures
        + analysed().stream().mapToInt(contents -> contents.curveZeros().isEmpty() ? 1 : -1).sum();
  }

  private List<Refiner.Contents> analysed() {
    return discs.stream().flatMap(disc -> disc.contents.stream()).toList();
  }

  /** Widens a disc until its rim is clear of rounding errors and of zeros. */
  private Optional<Indentation> surround(
      Complex obstacle, ContourSampler sampler, WorkBudget remaining) {
    boolean real = context.problem().isReal();
    Complex center = real && obstacle.im() < 0 ? obstacle.conjugate() : obstacle;
    if (!context.problem().lead().isScalar()
        && !curve.flatBands().contains(obstacle)
        && !context.workers().shouldStop()) {
      Complex middle = real && center.im() < 2 * ROOMY ? Complex.of(center.re()) : center;
      Optional<Indentation> roomy =
          overlapping(middle, ROOMY).isEmpty()
              ? cut(middle, ROOMY, obstacle, sampler)
                  .filter(cut -> !cut.holdsFlatBand() && isEmpty(cut))
              : Optional.empty();
      if (roomy.isPresent()) {
        discs.add(new Disc(roomy.get(), Optional.empty()));
        return roomy;
      }
    }
    for (double radius : radii(curve.flatBands().contains(obstacle))) {
      if (!remaining.allows(0) || context.workers().shouldStop()) {
        break;
      }
      for (Disc disc : overlapping(center, radius)) {
        // Keep the centre of an earlier disc of similar size, since its zeros lie there.
        center = radius < GROWTH * disc.indentation.radius() ? disc.indentation.center() : center;
      }
      for (Complex flat : curve.boundary().flatBands()) {
        center = flat.minus(center).abs() < 2 * radius ? flat : center;
      }
      center = real && center.im() < 2 * radius ? Complex.of(center.re()) : center;
      List<Disc> absorbed = overlapping(center, radius);
      Optional<Disc> disc =
          absorbs(center, radius, absorbed)
              ? analyse(center, radius, obstacle, sampler, remaining)
              : Optional.empty();
      if (disc.isPresent()) {
        discs.removeAll(absorbed);
        discs.add(disc.get());
        return disc.map(Disc::indentation);
      }
    }
    return Optional.empty();
  }

  /** Returns the radii to try. Round a flat band, smaller ones may pass an eigenvalue beside it. */
  private static double[] radii(boolean flat) {
    double first = flat ? FIRST_FLAT : SMALLEST;
    return DoubleStream.concat(
            DoubleStream.iterate(
                first, r -> flat ? r > GROWTH * Boundary.FLAT_RADIUS : r == first, r -> r / GROWTH),
            DoubleStream.iterate(first * GROWTH, r -> r <= LARGEST, r -> r * GROWTH))
        .toArray();
  }

  private List<Disc> overlapping(Complex center, double radius) {
    return discs.stream()
        .filter(
            disc ->
                disc.indentation.center().minus(center).abs() < radius + disc.indentation.radius())
        .toList();
  }

  private static boolean absorbs(Complex center, double radius, List<Disc> others) {
    return others.stream()
        .allMatch(
            disc ->
                disc.indentation.center().minus(center).abs() + 2 * disc.indentation.radius()
                    < radius);
  }

  private Optional<Disc> analyse(
      Complex center,
      double radius,
      Complex obstacle,
      ContourSampler sampler,
      WorkBudget remaining) {
    double scale = scaling.scale();

    Refiner.CurveDisc disc =
        new Refiner.CurveDisc(
            center.times(scale), radius * scale, winding, context.problem().lead().ranksRoots());
    Indentation cut = cut(center, radius, obstacle, sampler).orElse(null);
    if (cut == null) {
      return Optional.empty();
    }
    SpectralProblem problem = context.problem();
    if (!problem.lead().isScalar()) {
      if (isEmpty(cut)) {
        return Optional.of(new Disc(cut, Optional.empty()));
      }
      if (cut.holdsFlatBand()
          || !remaining.allows(DETERMINANTS_PER_DISC * problem.refiner().cost())) {
        return Optional.empty();
      }
    }
    return problem
        .refiner()
        .analyse(disc, cut.innerRoots(), context.digits(), remaining)
        .map(contents -> new Disc(cut, Optional.of(contents)));
  }

  private Optional<Indentation> cut(
      Complex center, double radius, Complex obstacle, ContourSampler sampler) {
    return Indentation.of(curve, winding, center, radius)
        .filter(cut -> cut.contains(obstacle) && hasClearRim(cut, sampler));
  }

  private boolean isEmpty(Indentation cut) {
    return new EmptyDiscs(context.problem(), curve.boundary(), winding, projection).isEmpty(cut);
  }

  private static boolean hasClearRim(Indentation cut, ContourSampler sampler) {
    for (Stretch rim : cut.rims()) {
      for (double t : rim.grid()) {
        ContourSample sample = sampler.at(rim.path(), t);
        if (sample == null || !sampler.isClear(rim.path(), sample, RIM_NOISE)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the discs. */
  public List<Indentation> indentations() {
    return discs.stream().map(Disc::indentation).toList();
  }

  /** Returns whether a point lies in one of the discs. */
  public boolean contains(Complex lambda) {
    return discs.stream().anyMatch(disc -> disc.indentation.contains(lambda));
  }

  /** Returns the eigenvalues and the zeros on the curve that the discs hold. */
  public RegionResult contents() {
    boolean real = context.problem().isReal();
    List<Zero> zeros = new ArrayList<>();
    List<CurveZero> curveZeros = new ArrayList<>();
    List<Complex> unresolved = new ArrayList<>();
    for (Refiner.Contents contents : analysed()) {
      curveZeros.addAll(contents.curveZeros());
      for (Refiner.Neighbour neighbour : contents.eigenvalues()) {
        if (neighbour.gap() < UNRESOLVED && context.settings().digits().isEmpty()) {
          curveZeros.add(new CurveZero(neighbour.zero().value().toComplex(), true));
          unresolved.add(scaling.scaled(neighbour.zero().offset()));
        } else if (!real || neighbour.zero().value().im().signum() >= 0) {
          zeros.add(Zero.exact(scaling, neighbour.zero(), winding, neighbour.innerRoots()));
        }
      }
    }
    return RegionResult.ofAll(
        zeros,
        real,
        curveZeros,
        unresolved.isEmpty()
            ? List.of()
            : List.of(
                "There are eigenvalues near "
                    + scaling.describe(unresolved)
                    + " that lie on "
                    + context.problem().lead().boundaryName()
                    + " to double precision, though not exactly, and so count as part of it. Asking for more digits lists them as isolated."));
  }
}
