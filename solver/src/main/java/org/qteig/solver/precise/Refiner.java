package org.qteig.solver.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.api.ExactComplex;
import org.qteig.api.PreciseValue;

/**
 * Answers, from the exact input and at whatever precision it takes, what double precision leaves
 * open about a zero of {@code det Φ}. It is thread-safe, and its results do not depend on the order
 * of the calls.
 */
public final class Refiner {
  /**
   * A disc that holds zeros, with no other zero within a few radii.
   *
   * @param offset the centre minus the exact {@code a0}
   * @param radius a generous bound on the error of the centre
   * @param multiplicity the number of zeros, counted with their orders
   * @param winding the winding number in the disc
   * @param innerRoots the {@code m + winding} inner roots of the weighted symbol at the centre
   */
  public record Seed(
      Complex offset, double radius, int multiplicity, int winding, List<Complex> innerRoots) {
    /** Copies the roots. */
    public Seed {
      innerRoots = List.copyOf(innerRoots);
    }
  }

  /**
   * A disc that the curve passes through.
   *
   * @param offset its centre minus the exact {@code a0}
   * @param radius its radius
   * @param winding the winding number of the regions that are of interest
   * @param ranked whether the inner roots are the smallest, whatever their moduli. The curve is
   *     then the limit set of finite matrices, and zeros on it are left out
   */
  public record CurveDisc(Complex offset, double radius, int winding, boolean ranked) {}

  /**
   * An eigenvalue beside the curve.
   *
   * @param zero where it is
   * @param innerRoots its inner roots
   * @param gap the least distance of any root from the circle between the inner and the outer ones
   */
  public record Neighbour(PreciseZero zero, List<Complex> innerRoots, double gap) {}

  /** What a disc on the curve holds. A zero on the curve may be listed once for each side. */
  public record Contents(List<Neighbour> eigenvalues, List<CurveZero> curveZeros) {}

  /** How large a relative change of the input makes a candidate an eigenvalue. */
  public enum Verdict {
    /** None shows at 100 digits. */
    EXACT,
    /** At most 300 times the unit roundoff of a double. */
    WITHIN_ROUNDING,
    /** At most a million times the unit roundoff. */
    NEARLY,
    /** More than that. */
    NOT_AN_EIGENVALUE,
    /** The test failed or was stopped, or only some zeros of a cluster are eigenvalues. */
    UNDECIDED
  }

  /**
   * Tuned: zeros that agree to this many digits count as one multiple zero, unless more are asked
   * for.
   */
  public static final int CLUSTER_DIGITS = 30;

  /**
   * Tuned: the fewest digits to which a zero is refined; fewer would hardly improve on a double.
   */
  private static final int LEAST_DIGITS = 20;

  /** Tuned: a zero is on the curve only if it is so to at least this many digits. */
  private static final int ON_CURVE_DIGITS = 50;

  /** The limit on the further bits for that test, times the cost of a determinant. */
  private static final double MAX_BARRIER_WORK = 5e5;

  private final ExactProblem problem;

  private final BooleanSupplier stop;

  /**
   * Makes a refiner.
   *
   * @param stop polled often; once it is true, every call fails soon
   */
  public Refiner(ExactProblem problem, BooleanSupplier stop) {
    this.problem = problem;
    this.stop = stop;
  }

  /**
   * Returns the zeros in the seed's disc that differ at this many digits, with errors below {@code
   * 10^-digits max(|λ|, Σ|a_k|)}. Where the winding number is negative and the loss of rank is not
   * exact, the error is larger and says how far the digits mean anything. Real input with a real
   * centre gives exactly real or conjugate zeros.
   *
   * @return zeros whose multiplicities add up to the seed's; or none, if the iteration does not
   *     converge, leaves the disc by far, meets the curve or is stopped
   */
  public List<PreciseZero> refine(Seed seed, int digits) {
    if (!isUsable(seed)) {
      return List.of();
    }
    int wanted = Math.max(digits, LEAST_DIGITS);
    Locator locator = new Locator(problem, seed, stop);
    boolean projected = problem.excess(seed.winding()) < 0;
    List<PreciseZero> zeros = new ArrayList<>();
    for (Disc disc : projected ? locator.commonZeros(wanted) : locator.zeros(0, wanted)) {
      zeros.add(DecimalDigits.zero(disc, problem.origin()));
    }
    return List.copyOf(zeros);
  }

  /**
   * Rounds a zero so that it shows only right digits, and reports the largest {@code D} up to
   * {@code digits} for which the error, with this rounding, is below {@code 10^-D max(|λ|, scale)}.
   */
  public static PreciseValue present(PreciseZero zero, int digits, double scale) {
    return DecimalDigits.present(zero.value(), zero.error(), digits, scale);
  }

  /** Tests whether Φ loses rank in a disc of negative winding number. */
  public Verdict confirm(Seed seed) {
    return isUsable(seed) && seed.winding() < 0
        ? new RankTest(problem, seed, stop).verdict()
        : Verdict.UNDECIDED;
  }

  /**
   * Finds the eigenvalues of one winding number in a disc on the curve, and the zeros on the curve
   * there. The disc's zeros must keep clear of its rim, by a factor of four on both sides.
   *
   * @param atRim the inner roots at points of the rim, one for each region that reaches it
   * @param digits the least number of digits to which eigenvalues are located
   * @return nothing if a zero lies near the rim, or the budget or the time ran out
   */
  public Optional<Contents> analyse(
      CurveDisc disc, List<List<Complex>> atRim, int digits, WorkBudget budget) {
    double depth = Math.max(Locator.depth(digits), depthOfCurveTest());
    for (int attempt = 0; attempt < Locator.ATTEMPTS && budget.allows(0); attempt++) {
      try {
        return new DiscAnalysis(problem, disc, depth, attempt, budget, stop).run(atRim);
      } catch (GiveUp expected) {
        // Any failure may come from rounding, so the next attempt has more bits.
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the bits to which a zero must lie on the curve to be taken as on it. A state that is
   * bound behind a barrier misses the curve by the square of its amplitude outside, and each row
   * can lower that by the ratio of the largest entry to the symbol.
   */
  private double depthOfCurveTest() {
    double logRatio = problem.logLargest() - problem.logScale(BigComplex.ZERO);

    double barrier = 2.0 * problem.extent() * (1 + Math.max(0, logRatio));
    return Locator.depth(ON_CURVE_DIGITS) + Math.min(barrier, MAX_BARRIER_WORK / cost());
  }

  /**
   * Returns whether the determinant for these inner roots vanishes identically, so that Φ lacks
   * rank throughout a region. It does if, at an arbitrary point, its value falls as the precision
   * rises.
   */
  public boolean vanishesAround(Complex offset, List<Complex> innerRoots) {
    BigComplex point = BigComplex.of(offset);
    int bits = Locator.guard(problem, problem.logScale(point)) + (int) depthOfCurveTest();
    try {
      SquareProjection projection =
          new SquareProjection(problem, innerRoots.size() - problem.innerCount(), 0);
      Analytic f = new PreciseDeterminant(problem, projection, innerRoots, false, stop);
      BigComplex rough = f.at(point, bits);
      BigComplex fine = f.at(point, 2 * bits);
      return fine.isZero() || rough.isZero() || fine.logAbs() < rough.logAbs() - bits / 2.0;
    } catch (GiveUp e) {
      return false;
    }
  }

  /** Returns an evaluator of the determinant; {@code draw} picks the projection of a tall Φ. */
  public PreciseEvaluator evaluator(int winding, int draw) {
    return new PreciseEvaluator(problem, winding, draw, stop);
  }

  /**
   * Returns the leading entries, as {@code re, im} pairs, of a basis of the eigenspace at a refined
   * zero or at a point of a continuous set; none if that fails.
   */
  public List<double[]> nullVectors(PreciseZero zero, List<Complex> innerRoots) {
    double logError = BigComplex.of(zero.error(), Long.SIZE).logAbs();
    int bits = 4 * Math.max(zero.value().re().precision(), zero.value().im().precision());
    ExactComplex a0 = problem.origin();
    ExactComplex shifted =
        new ExactComplex(zero.value().re().subtract(a0.re()), zero.value().im().subtract(a0.im()));
    BigComplex offset = BigComplex.of(shifted, bits + 4 * Long.SIZE);
    try {
      Disc disc = new Disc(offset, logError, zero.multiplicity());
      return NullVectors.of(problem, disc, innerRoots, stop);
    } catch (GiveUp e) {
      return List.of();
    }
  }

  /**
   * Returns roughly how many complex multiplications one determinant takes. A simple zero takes
   * four determinants to 20 digits and six to 50.
   */
  public double cost() {
    return problem.cost();
  }

  private boolean isUsable(Seed seed) {
    return seed.offset().isFinite()
        && seed.radius() >= 0
        && Double.isFinite(seed.radius())
        && seed.multiplicity() > 0
        && problem.excess(seed.winding()) <= 0
        && seed.innerRoots().size() == problem.innerCount() + seed.winding();
  }
}
