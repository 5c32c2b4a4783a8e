package org.qteig.solver.precise;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.qteig.api.Complex;

/**
 * Evaluates the determinant of the exact input at points of double precision, with as many bits as
 * it takes to get the result right to double precision. For one thread.
 */
public final class PreciseEvaluator {
  /** Tuned: a value costs as much as this many determinants in double precision. */
  public static final double SLOWDOWN = 1000;

  /** Tuned: the point moves by this many bits below its size, which takes it off any exact zero. */
  private static final int NUDGE_BITS = 70;

  /** Tuned: the step of the difference quotient, in bits below that size. */
  private static final int STEP_BITS = 110;

  /** Tuned: two precisions must agree to this many bits. */
  private static final int AGREEMENT_BITS = 16;

  /**
   * Derived: the higher precision has this many more bits, so that the difference quotient keeps 53
   * after it has cancelled {@link #STEP_BITS}.
   */
  private static final int FURTHER_BITS = STEP_BITS + 53 - AGREEMENT_BITS;

  /** The budget of doublings of the precision. */
  private static final int MAX_DOUBLINGS = 6;

  /**
   * The determinant f, divided by that without a correction.
   *
   * @param logAbs the natural logarithm of {@code |f|}
   * @param arg the argument of f
   * @param logDerivative {@code f'/f}, in the unit that was given
   * @param growth the logarithmic derivative of {@link ExactReduction#pivot}, in that unit
   */
  public record Result(double logAbs, double arg, Complex logDerivative, Complex growth) {}

  private record Point(BigComplex f, BigComplex pivot) {}

  private final ExactProblem problem;
  private final SquareProjection projection;
  private final BooleanSupplier stop;
  private InnerFactor factor;

  PreciseEvaluator(ExactProblem problem, int winding, int draw, BooleanSupplier stop) {
    this.problem = problem;
    this.stop = stop;
    projection = new SquareProjection(problem, winding, draw);
    factor = new InnerFactor(List.of(), stop);
  }

  /**
   * Evaluates at {@code λ = a0 + point 2^logUnit}, unless the inner factor cannot be refined.
   *
   * @param innerFactor the coefficients of the inner factor there, below its leading 1
   */
  public Optional<Result> at(Complex point, int logUnit, List<Complex> innerFactor) {
    factor.restart(innerFactor);
    return at(point, logUnit);
  }

  /** Does the same from the inner roots at a point nearby. */
  public Optional<Result> atRoots(Complex point, int logUnit, List<Complex> innerRoots) {
    factor = new InnerFactor(innerRoots, stop);
    return at(point, logUnit);
  }

  private Optional<Result> at(Complex point, int logUnit) {
    long logSize = (long) logUnit + Math.getExponent(Math.max(1, point.abs()));
    BigComplex nudge = BigComplex.ONE.scaled(logSize - NUDGE_BITS);
    BigComplex offset = BigComplex.of(point).scaled(logUnit).plus(nudge, STEP_BITS);
    int bits = Locator.guard(problem, logUnit) + AGREEMENT_BITS;
    try {
      for (int doubling = 0; doubling < MAX_DOUBLINGS; doubling++, bits *= 2) {
        int fine = bits + FURTHER_BITS;
        Point here = at(offset, fine);
        if (at(offset, bits).f.minus(here.f, bits).logAbs() < here.f.logAbs() - AGREEMENT_BITS) {
          long logStep = logSize - STEP_BITS;
          Point next = at(offset.plus(BigComplex.ONE.scaled(logStep), fine), fine);
          return Optional.of(
              new Result(
                  here.f.logAbs() * Math.log(2),
                  here.f.scaled(-(long) here.f.logAbs()).toComplex().arg(),
                  rate(here.f, next.f, logUnit - logStep, fine),
                  rate(here.pivot, next.pivot, logUnit - logStep, fine)));
        }
      }
    } catch (GiveUp expected) {
      // An inner and an outer root meet within rounding of the point, or the time is up.
    }
    return Optional.empty();
  }

  private static Complex rate(BigComplex from, BigComplex to, long logStepsPerUnit, int bits) {
    return to.minus(from, bits).dividedBy(from, Long.SIZE).scaled(logStepsPerUnit).toComplex();
  }

  private Point at(BigComplex offset, int bits) {
    ExactReduction point = problem.at(offset, bits);
    BigComplex[] s = factor.of(point.polynomial(), bits);
    BigComplex pivot = point.pivot(s, bits);
    if (pivot.isZero()) {
      throw new GiveUp("an outer root is 0");
    }
    BigComplex determinant = Elimination.determinant(projection.at(point, s, bits), bits, stop);
    return new Point(point.normalised(determinant, s, bits), pivot);
  }
}
