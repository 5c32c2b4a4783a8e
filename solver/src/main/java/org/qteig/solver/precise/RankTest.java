package org.qteig.solver.precise;

import static org.qteig.solver.precise.BigComplex.log2;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.qteig.solver.precise.Refiner.Seed;
import org.qteig.solver.precise.Refiner.Verdict;

/**
 * Decides by its {@link BackwardError} whether a candidate of negative winding number is an
 * eigenvalue.
 */
final class RankTest {
  /** Tuned: the largest backward error that rounding a computed input to doubles explains. */
  private static final double LOG_ROUNDING = Locator.LOG_ROUNDOFF + log2(300);

  /** Tuned: the largest backward error that an input with a few wrong digits explains. */
  private static final double LOG_NEARLY = Locator.LOG_ROUNDOFF + log2(1e6);

  /**
   * Tuned: at an eigenvalue, the backward error at the seed's centre is at most this many bits
   * above the seed's relative radius.
   */
  private static final int CENTRE_BITS = 14;

  /**
   * Tuned: the digits of the first test, which tells an error of the size of rounding from none.
   */
  private static final int FEW_DIGITS = 30;

  /** Tuned: the loss of rank counts as exact if no error shows at this many digits. */
  private static final int MANY_DIGITS = 100;

  /** Tuned: a backward error within this many digits of the zero's own error is noise. */
  private static final int NOISE_DIGITS = 5;

  /**
   * The budget of random draws. An unlucky projection or choice of phases overstates the error, so
   * a doubtful verdict is tried again.
   */
  private static final int DRAWS = 3;

  private final ExactProblem problem;
  private final Seed seed;
  private final Locator locator;
  private final BooleanSupplier stop;

  RankTest(ExactProblem problem, Seed seed, BooleanSupplier stop) {
    this.problem = problem;
    this.seed = seed;
    this.locator = new Locator(problem, seed, stop);
    this.stop = stop;
  }

  Verdict verdict() {
    Verdict verdict = bySize();
    return verdict == Verdict.WITHIN_ROUNDING && !problem.looksRounded() ? Verdict.NEARLY : verdict;
  }

  private Verdict bySize() {
    if (new SquareProjection(problem, seed.winding(), 0).entries() == 0) {
      return Verdict.NOT_AN_EIGENVALUE;
    }
    // Most false candidates miss by so much that they need no refinement.
    double logLimit = Math.max(LOG_NEARLY, locator.logUncertainty() + CENTRE_BITS);
    double logAtCentre = logError(locator.disc(), 0, 0, logLimit);
    if (logAtCentre > logLimit) {
      return Verdict.NOT_AN_EIGENVALUE;
    }
    Verdict verdict = judgeZeros();
    boolean centreWithinRounding = logAtCentre <= LOG_ROUNDING && seed.multiplicity() == 1;
    // For exact input, only the refined zero can show that the loss of rank is not exact.
    boolean settled =
        verdict == Verdict.EXACT || (verdict == Verdict.UNDECIDED && !problem.looksRounded());
    return centreWithinRounding && !settled ? Verdict.WITHIN_ROUNDING : verdict;
  }

  private Verdict judgeZeros() {
    Verdict verdict = Verdict.UNDECIDED;
    for (int draw = 0; draw < DRAWS; draw++) {
      Verdict drawn = judge(draw, FEW_DIGITS);
      if (drawn == Verdict.EXACT) {
        drawn = judge(draw, MANY_DIGITS);
        if (drawn != Verdict.UNDECIDED) {
          return drawn;
        }
      }
      if (drawn == Verdict.WITHIN_ROUNDING) {
        return drawn;
      }
      verdict = drawn.compareTo(verdict) < 0 ? drawn : verdict;
      if (verdict == Verdict.NOT_AN_EIGENVALUE) {
        break;
      }
    }
    return verdict;
  }

  /** Returns the verdict on all the zeros of one projection. */
  private Verdict judge(int draw, int digits) {
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    for (Disc zero : locator.zeros(draw, digits)) {
      verdicts.add(classify(logError(zero, draw, digits, LOG_NEARLY), digits));
    }
    if (verdicts.size() > 1 && verdicts.contains(Verdict.NOT_AN_EIGENVALUE)) {
      return Verdict.UNDECIDED;
    }
    return verdicts.stream().max(Verdict::compareTo).orElse(Verdict.UNDECIDED);
  }

  private static Verdict classify(double logError, int digits) {
    if (logError <= (NOISE_DIGITS - digits) * log2(10)) {
      return Verdict.EXACT;
    }
    if (logError <= LOG_ROUNDING) {
      return Verdict.WITHIN_ROUNDING;
    }
    if (logError <= LOG_NEARLY) {
      return Verdict.NEARLY;
    }
    return Double.isNaN(logError) ? Verdict.UNDECIDED : Verdict.NOT_AN_EIGENVALUE;
  }

  /** Returns the logarithm of the backward error, or NaN if it cannot be found. */
  private double logError(Disc zero, int draw, int digits, double logEnough) {
    try {
      int bits = locator.bits(digits);
      return new BackwardError(problem, seed.innerRoots(), zero.centre(), draw, bits, stop)
          .log(logEnough);
    } catch (GiveUp e) {
      return Double.NaN;
    }
  }
}
