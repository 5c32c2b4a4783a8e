package org.qteig.solver.precise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.qteig.api.Complex;
import org.qteig.api.ExactComplex;
import org.qteig.api.PreciseValue;
import org.qteig.api.QtMatrix;
import org.qteig.api.Reduction;

/**
 * Answers, from the exact input and at whatever precision it takes, what double precision leaves
 * open about a zero of {@code det Φ}. It is thread-safe, and its results do not depend on the order
 * of the calls.
 */
public final class Refiner {
  /**
   * A disc that holds zeros, with no other zero within a few radii.
   *
   * @param offset the centre less the exact {@code a0}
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
   * A refined zero.
   *
   * @param value the zero
   * @param offset {@code value - a0} in double precision
   * @param error the absolute error of {@code value}, erring on the large side
   * @param multiplicity the number of zeros within the error
   */
  public record Zero(ExactComplex value, Complex offset, BigDecimal error, int multiplicity) {}

  /** How large a relative change of the input makes a candidate an eigenvalue. */
  public enum Verdict {
    /** None shows at 100 digits. */
    EXACT,
    /** At most 300 roundings to double precision. */
    WITHIN_ROUNDING,
    /** At most a million roundings. */
    NEARLY,
    /** More than that. */
    NOT_AN_EIGENVALUE,
    /** The test failed or was stopped, or only some zeros of a cluster are eigenvalues. */
    UNDECIDED
  }

  /** Fewer digits would not improve on the seed. */
  private static final int LEAST_DIGITS = 20;

  /** How far from its point of the circle a zero on the boundary is looked for. */
  private static final double BOUNDARY_REACH = 4e-6;

  /** A root this near the circle is on it. */
  private static final double ON_CIRCLE = 1e-40;

  private static final int BOUNDARY_DIGITS = 50;

  private final Operator operator;
  private final Reduction reduction;
  private final BooleanSupplier stop;

  /**
   * Makes a refiner for {@code D⁻¹ A D} with {@code D = diag(1, weight, weight², ...)}.
   *
   * @param matrix {@code A}, not weighted
   * @param stop polled often; once it is true, every call fails soon
   */
  public Refiner(QtMatrix matrix, BigDecimal weight, Reduction reduction, BooleanSupplier stop) {
    this.operator = new Operator(matrix, weight);
    this.reduction = reduction;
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
  public List<Zero> refine(Seed seed, int digits) {
    if (!isUsable(seed)) {
      return List.of();
    }
    int wanted = Math.max(digits, LEAST_DIGITS);
    Locator locator = new Locator(operator, seed, stop);
    boolean projected = seed.winding() < 0 && reduction == Reduction.EXACT;
    List<Zero> zeros = new ArrayList<>();
    for (Disc disc :
        projected ? locator.commonZeros(wanted) : locator.zeros(reduction, 0, wanted)) {
      zeros.add(Digits.zero(disc, operator.matrix().symbol().exactCoefficient(0)));
    }
    return List.copyOf(zeros);
  }

  /**
   * Rounds a zero so that it shows only right digits, and reports the largest {@code D} up to
   * {@code digits} for which the error, with this rounding, is below {@code 10^-D max(|λ|, scale)}.
   */
  public static PreciseValue present(Zero zero, int digits, double scale) {
    return Digits.present(zero.value(), zero.error(), digits, scale);
  }

  /**
   * Tests whether Φ loses rank in a disc of negative winding number. The test is on the matrix
   * itself, whatever the reduction.
   */
  public Verdict confirm(Seed seed) {
    return isUsable(seed) && seed.winding() < 0
        ? new RankTest(operator, seed, stop).verdict()
        : Verdict.UNDECIDED;
  }

  /**
   * Tells on which side of the curve a simple zero near {@code a(z)} lies. It takes {@code det Φ}
   * at {@code λ = a(z)} as a function of {@code z}, and finds its zero {@code z*} within about
   * {@code 1e-6} of the given point of the unit circle.
   *
   * @param otherInnerRoots the inner roots besides {@code z}
   * @param zIsInner whether {@code z} counts as an inner root too
   * @param winding the number of all these roots less {@code m}
   * @return {@code log|z*|}, which is exactly 0 below {@code 1e-40}; or nothing, if no simple zero
   *     is found
   */
  public OptionalDouble boundaryZero(
      Complex z, List<Complex> otherInnerRoots, boolean zIsInner, int winding) {
    int p = otherInnerRoots.size() + (zIsInner ? 1 : 0);
    if (!z.isFinite() || z.isZero() || p != operator.lowerDegree() + winding) {
      return OptionalDouble.empty();
    }
    Disc disc = new Disc(BigComplex.of(z), BigComplex.log2(BOUNDARY_REACH), 1);
    double depth = Locator.depth(BOUNDARY_DIGITS);
    int guard = Locator.guard(operator, operator.logScale(BigComplex.ZERO));
    for (int attempt = 0; attempt < Locator.ATTEMPTS && !stop.getAsBoolean(); attempt++) {
      int lost = guard << (2 * attempt);
      try {
        Form form = Locator.form(operator, reduction, winding, 0);
        Analytic f = new CurveDeterminant(operator, form, otherInnerRoots, zIsInner, stop);
        Disc zero =
            new ZeroFinder(f, false, 0, disc, attempt, stop).find(disc, -depth, lost).get(0);
        int bits = lost + (int) depth;
        BigComplex excess = zero.centre().squaredModulus(bits).minus(BigComplex.ONE, bits);
        double log = Math.log1p(excess.toComplex().re()) / 2;
        return OptionalDouble.of(Math.abs(log) < ON_CIRCLE ? 0.0 : log);
      } catch (GiveUp expected) {
        // Any failure may come from rounding, so the next attempt has more bits.
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Returns roughly how many complex multiplications one determinant takes. A simple zero takes
   * four determinants to 20 digits and six to 50.
   */
  public double cost() {
    return Cost.of(operator.matrix());
  }

  private boolean isUsable(Seed seed) {
    return seed.offset().isFinite()
        && seed.radius() >= 0
        && Double.isFinite(seed.radius())
        && seed.multiplicity() > 0
        && seed.innerRoots().size() == operator.lowerDegree() + seed.winding();
  }
}
