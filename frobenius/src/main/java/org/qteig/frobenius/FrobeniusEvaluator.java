package org.qteig.frobenius;

import org.jspecify.annotations.Nullable;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.frobenius.SchurCohn.Verdict;
import org.qteig.numerics.InnerRoots;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.PowerRows;
import org.qteig.numerics.WienerHopfFactor;

/**
 * Keeps the inner factor {@code s} as λ moves. A first guess comes from the last factor, or from
 * cyclic reduction if there is none. After a long jump or a breakdown it comes from the roots,
 * which have a warm start of their own. Newton's method brings it to rounding level, and the
 * Schur-Cohn test shows that it is the inner factor and not another.
 */
final class FrobeniusEvaluator implements BasisEvaluator {
  /** More Newton steps than this cost more than a fresh start. */
  private static final int NEWTON_BUDGET = 8;

  /** A tangent that changes {@code s} by more than this share of its size predicts nothing. */
  private static final double LONGEST_PREDICTION = 1;

  /** Cyclic reduction is cubic in the block order. Above this one the roots are far cheaper. */
  private static final int LARGEST_BLOCK = 16;

  /** This many times the symbol's size away from it, the inner factor is nearly {@code z^m}. */
  private static final double REMOTE = 32;

  private final double[] polynomial;
  private final int m;
  private final int d;
  private final double remote;
  private final WienerHopfFactor factor;
  private final PowerRows powers;
  private final SchurCohn stability;
  private @Nullable CyclicReduction reduction;
  private @Nullable InnerRoots roots;
  private boolean warm;
  private double lastRe;
  private double lastIm;

  FrobeniusEvaluator(double[] polynomial, int m) {
    this.polynomial = polynomial;
    this.m = m;
    d = polynomial.length / 2 - 1;
    remote = REMOTE * Pairs.size(polynomial, d + 1);
    factor = new WienerHopfFactor(polynomial, m);
    powers = new PowerRows(d);
    stability = new SchurCohn(d);
  }

  @Override
  public Move moveTo(double re, double im, int p) {
    Verdict verdict = predict(re, im, p) ? refine(re, im) : Verdict.SOME_OUTSIDE;
    if (verdict == Verdict.SOME_OUTSIDE && !warm && reduce(re, im, p)) {
      verdict = refine(re, im);
    }
    return arrive(re, im, verdict == Verdict.ALL_INSIDE || fromRoots(re, im, p));
  }

  @Override
  public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
    factor.setRoots(re, im, p, innerRoots);
    return arrive(re, im, true);
  }

  private Move arrive(double re, double im, boolean found) {
    warm = found && Double.isFinite(Pairs.size(factor.innerDerivative(), factor.degree()));
    lastRe = re;
    lastIm = im;
    return warm ? Move.READY : Move.UNRESOLVED;
  }

  /** Guesses the factor if it is plain to see, or if the last one is near enough. */
  private boolean predict(double re, double im, int p) {
    double diagonal = Math.abs(polynomial[2 * m] - re) + Math.abs(polynomial[2 * m + 1] - im);
    if (p == 0 || (p == m && diagonal > remote)) {
      factor.guessPower(p);
      return true;
    }
    if (!warm || p != factor.degree()) {
      return false;
    }
    double distance = Math.abs(re - lastRe) + Math.abs(im - lastIm);
    double change = distance * Pairs.size(factor.innerDerivative(), p);
    if (change > LONGEST_PREDICTION * (1 + Pairs.size(factor.inner(), p))) {
      return false;
    }
    factor.predict(re - lastRe, im - lastIm);
    return true;
  }

  /** Guesses the factor by cyclic reduction, unless that is too dear or breaks down. */
  private boolean reduce(double re, double im, int p) {
    if (Math.max(p, d - p) > LARGEST_BLOCK) {
      return false;
    }
    if (reduction == null) {
      reduction = new CyclicReduction(polynomial, m, Math.min(d, LARGEST_BLOCK));
    }
    if (!reduction.run(re, im, p)) {
      return false;
    }
    factor.guess(p, reduction.inner());
    return true;
  }

  /** The roots tell inner from outer even where the test on the coefficients is unsure. */
  private boolean fromRoots(double re, double im, int p) {
    if (roots == null) {
      roots = new InnerRoots(polynomial, m);
    }
    if (!roots.find(re, im, p)) {
      return false;
    }
    factor.guessRoots(p, roots.roots());
    return refine(re, im) != Verdict.SOME_OUTSIDE;
  }

  /** Polishes the guess. One that does not converge counts as a wrong factor. */
  private Verdict refine(double re, double im) {
    return factor.refine(re, im, NEWTON_BUDGET)
        ? stability.test(factor.inner(), factor.degree())
        : Verdict.SOME_OUTSIDE;
  }

  @Override
  public void rows(int[] indices, double[] values, double[] derivatives) {
    powers.rows(
        factor.degree(), factor.inner(), factor.innerDerivative(), indices, values, derivatives);
  }

  @Override
  public boolean isNormalised() {
    return true;
  }
}
