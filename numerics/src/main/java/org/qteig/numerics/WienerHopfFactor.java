package org.qteig.numerics;

import java.util.Arrays;
import org.qteig.api.Complex;

/**
 * A factorisation {@code b(z) = z^m (a(z) - λ) = s(z) u(z)} with {@code s} monic of degree {@code
 * p}, and the derivative of {@code s} with respect to λ.
 *
 * <p>The outer factor {@code u} is the quotient of {@code b} by {@code s}, which is stable while
 * the roots of {@code s} lie in the closed unit disc, and needs no division by a leading
 * coefficient. Both Newton's step and the derivative solve a resultant system {@code x u + s y =
 * c}. Modulo {@code s} that is the {@code p x p} system {@code x u = c}, its Schur complement. If u
 * is short, the other complement is smaller; see {@link SeriesResultant}.
 */
public final class WienerHopfFactor {

  /** Up to this many roots are multiplied in any order, and more in Leja order. Tuned. */
  private static final int FEW_ROOTS = 8;

  /**
   * Above this many roots, the derivative is interpolated at them. Tuned: a solve then costs more.
   */
  private static final int MANY_ROOTS = 24;

  /**
   * The most that the residual of that derivative may be, against the 1 of {@code z^m}. Tuned: it
   * only steers steps.
   */
  private static final double INTERPOLATED = 1e-7;

  /**
   * A remainder of this size, relative to the terms that cancel in it, is rounding error. Derived:
   * an ulp.
   */
  private static final double ROUNDING = Pairs.EPS;

  /**
   * Where the terms of {@code s u} exceed {@code b} by this factor, the last residual is
   * compensated. Tuned: 5 bits are lost at most.
   */
  private static final double CANCELLATION = 32;

  private final double[] polynomial;
  private final double polynomialSize;
  private final CompensatedSum sum = new CompensatedSum();
  private final int m;
  private final int d;
  private final double[] s;
  private final double[] ds;

  /** The remainder of {@code b} in the first {@code p} pairs, and {@code u} after it. */
  private final double[] division;

  private final double[] work;
  private double[] matrix = {};
  private ComplexLu lu = new ComplexLu(0);
  private final SeriesResultant series;
  private boolean bySeries;
  private final LejaOrder order;
  private int p;

  /**
   * Creates the workspace for one symbol.
   *
   * @param polynomial the coefficients of {@code z^m a(z)}, which are kept and must not change
   */
  public WienerHopfFactor(double[] polynomial, int m) {
    this.polynomial = polynomial;
    this.m = m;
    d = polynomial.length / 2 - 1;
    polynomialSize = Pairs.size(polynomial, d + 1);
    s = new double[2 * d + 2];
    ds = new double[2 * d + 2];
    division = new double[2 * d + 2];
    work = new double[2 * d + 2];
    series = new SeriesResultant(d);
    order = new LejaOrder(d);
  }

  /** Returns {@code p}. */
  public int degree() {
    return p;
  }

  /** Returns the live array whose first {@code p} pairs are {@code s[0..p-1]}. */
  public double[] inner() {
    return s;
  }

  /** Returns the live array whose first {@code p} pairs are the derivatives of {@link #inner}. */
  public double[] innerDerivative() {
    return ds;
  }

  /**
   * Takes {@code s} from the first {@code p} roots as they are, and finds its derivative at {@code
   * λ = re + i im}. The derivative is huge where {@code s} and {@code u} share a root.
   */
  public void setRoots(double re, double im, int p, double[] roots) {
    guessRoots(p, roots);
    divide(re, im);
    if (p <= MANY_ROOTS || !differentiateByRoots(roots)) {
      factorJacobian();
      differentiate();
    }
  }

  /**
   * Interpolates {@code s' = -z^m / u} at the roots by Lagrange's formula, which takes p²
   * operations in place of p³. Returns false if clustered roots have spoilt that.
   */
  private boolean differentiateByRoots(double[] roots) {
    Arrays.fill(ds, 0);
    for (int i = 0; i < p; i++) {
      double re = roots[2 * i];
      double im = roots[2 * i + 1];
      // The quotient of s by z - root, from its leading 1 down.
      work[2 * p - 2] = 1;
      work[2 * p - 1] = 0;
      for (int k = 2 * p - 2; k > 0; k -= 2) {
        work[k - 2] = s[k] + (re * work[k] - im * work[k + 1]);
        work[k - 1] = s[k + 1] + (re * work[k + 1] + im * work[k]);
      }
      Complex root = new Complex(re, im);
      Complex weight =
          Complex.polar(-Math.pow(root.abs(), m), m * root.arg())
              .dividedBy(value(work, 0, p, root).times(value(division, p, d + 1, root)));
      Pairs.addMultiple(weight.re(), weight.im(), work, 0, ds, 0, p);
    }
    Arrays.fill(work, 0);
    work[2 * m] = 1;
    for (int k = 0; k < p; k++) {
      Pairs.addMultiple(ds[2 * k], ds[2 * k + 1], division, 2 * p, work, 2 * k, d - p + 1);
    }
    reduce(work, d);
    return Pairs.size(work, p) <= INTERPOLATED;
  }

  /**
   * Evaluates the polynomial whose coefficients are the pairs from {@code from} up to {@code to}.
   */
  private static Complex value(double[] c, int from, int to, Complex z) {
    double re = 0;
    double im = 0;
    for (int k = 2 * to - 2; k >= 2 * from; k -= 2) {
      double next = re * z.re() - im * z.im() + c[k];
      im = re * z.im() + im * z.re() + c[k + 1];
      re = next;
    }
    return new Complex(re, im);
  }

  /** Takes {@code s} from the first {@code p} roots, as a start for {@link #refine}. */
  public void guessRoots(int p, double[] roots) {
    resize(p);
    System.arraycopy(roots, 0, work, 0, 2 * p);
    if (p > FEW_ROOTS) {
      order.sort(work, p);
    }
    for (int k = 0; k < p; k++) {
      double re = work[2 * k];
      double im = work[2 * k + 1];
      s[2 * k] = 1;
      s[2 * k + 1] = 0;
      double belowRe = 0;
      double belowIm = 0;
      for (int j = 0; j <= 2 * k; j += 2) {
        double x = s[j];
        double y = s[j + 1];
        s[j] = belowRe - (re * x - im * y);
        s[j + 1] = belowIm - (re * y + im * x);
        belowRe = x;
        belowIm = y;
      }
    }
  }

  /** Takes {@code s[0..p-1]} from these coefficients, as a start for {@link #refine}. */
  public void guess(int p, double[] coefficients) {
    resize(p);
    System.arraycopy(coefficients, 0, s, 0, 2 * p);
  }

  /** Takes {@code s = z^p} as a start for {@link #refine}. */
  public void guessPower(int p) {
    resize(p);
    Arrays.fill(s, 0);
  }

  /** Moves {@code s} along its tangent for this change of λ, as a start for {@link #refine}. */
  public void predict(double changeRe, double changeIm) {
    Pairs.addMultiple(changeRe, changeIm, ds, 0, s, 0, p);
  }

  private void resize(int degree) {
    p = degree;
    if (matrix.length < 2 * p * p) {
      matrix = new double[2 * p * p];
      lu = new ComplexLu(p);
    }
  }

  /**
   * Runs Newton's method on {@code s} at {@code λ = re + i im}, and finds the derivative.
   *
   * @return whether {@code s} divides {@code b} up to rounding errors after at most {@code budget}
   *     steps. It may be any factor of degree {@code p}.
   */
  public boolean refine(double re, double im, int budget) {
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= budget; step++) {
      divide(re, im);
      double remainder = Pairs.size(division, p);
      if (!Double.isFinite(remainder)) {
        return false;
      }
      factorJacobian();
      if (remainder <= ROUNDING * cancelledTerms()
          || (remainder >= previous / 2 && remainder <= divisionNoise())) {
        double size = polynomialSize + Math.abs(re) + Math.abs(im);
        if (Pairs.size(s, p) * Pairs.size(division, d + 1) > CANCELLATION * size) {
          correctPrecisely(re, im);
        }
        differentiate();
        return bySeries || !lu.wasSingular();
      }
      previous = remainder;
      solveJacobian(division);
      for (int k = 0; k < 2 * p; k++) {
        s[k] += division[k];
      }
    }
    return false;
  }

  /** Takes one more Newton step, on a residual {@code b - s u} in twice the precision. */
  private void correctPrecisely(double re, double im) {
    s[2 * p] = 1;
    s[2 * p + 1] = 0;
    for (int k = 0; k <= d; k++) {
      for (int part = 0; part < 2; part++) {
        sum.reset(polynomial[2 * k + part], 0);
        sum.addProduct(k == m ? -1 : 0, part == 0 ? re : im);
        for (int i = Math.max(0, k + p - d); i <= Math.min(k, p); i++) {
          int j = 2 * (p + k - i);
          sum.addProduct(-s[2 * i], division[j + part]);
          sum.addProduct(part == 0 ? s[2 * i + 1] : -s[2 * i + 1], division[j + 1 - part]);
        }
        work[2 * k + part] = sum.value();
      }
    }
    reduce(work, d);
    solveJacobian(work);
    Pairs.addMultiple(1, 0, work, 0, s, 0, p);
  }

  private void divide(double re, double im) {
    System.arraycopy(polynomial, 0, division, 0, 2 * d + 2);
    division[2 * m] -= re;
    division[2 * m + 1] -= im;
    reduce(division, d);
  }

  /** Divides by {@code s} in place: the remainder comes first, and the quotient after it. */
  private void reduce(double[] c, int degree) {
    for (int k = degree; k >= p; k--) {
      Pairs.addMultiple(-c[2 * k], -c[2 * k + 1], s, 0, c, 2 * (k - p), p);
    }
  }

  /** Returns the size of the terms {@code s[i] u[j]} with {@code i + j < p}. */
  private double cancelledTerms() {
    double terms = 0;
    double leading = 0;
    for (int j = p - 1; j >= 0; j--) {
      leading += Math.abs(s[2 * (p - 1 - j)]) + Math.abs(s[2 * (p - 1 - j) + 1]);
      if (p + j <= d) {
        terms += leading * (Math.abs(division[2 * (p + j)]) + Math.abs(division[2 * (p + j) + 1]));
      }
    }
    return terms;
  }

  /**
   * Bounds the rounding error of the remainder. An error in coefficient {@code k} of the division
   * reaches the remainder as a multiple of {@code z^k mod s}.
   */
  private double divisionNoise() {
    Arrays.fill(work, 0, 2 * p, 0);
    work[2 * p - 2] = 1;
    double inner = 1 + Pairs.size(s, p);
    double growth = 1;
    double noise = 0;
    for (int k = p; k <= d; k++) {
      noise += growth * inner * (Math.abs(division[2 * k]) + Math.abs(division[2 * k + 1]));
      multiplyByZ(work);
      growth = Math.max(growth, Pairs.size(work, p));
    }
    return 2 * ROUNDING * noise;
  }

  /** Factors the matrix whose column {@code j} is {@code z^j u mod s}. */
  private void factorJacobian() {
    bySeries = series.factor(s, p, division, d - p);
    if (bySeries) {
      return;
    }
    int terms = d - p + 1;
    System.arraycopy(division, 2 * p, work, 0, 2 * terms);
    for (int k = 2 * terms; k < 2 * p; k++) {
      work[k] = 0;
    }
    reduce(work, terms - 1);
    for (int j = 0; j < p; j++) {
      if (j > 0) {
        multiplyByZ(work);
      }
      for (int i = 0; i < p; i++) {
        matrix[2 * (i * p + j)] = work[2 * i];
        matrix[2 * (i * p + j) + 1] = work[2 * i + 1];
      }
    }
    lu.factor(matrix, p);
  }

  private void solveJacobian(double[] c) {
    if (bySeries) {
      series.solve(c);
    } else {
      lu.solve(c, 1);
    }
  }

  private void multiplyByZ(double[] c) {
    double re = c[2 * p - 2];
    double im = c[2 * p - 1];
    double belowRe = 0;
    double belowIm = 0;
    for (int k = 0; k < 2 * p; k += 2) {
      double x = c[k];
      double y = c[k + 1];
      c[k] = belowRe - (re * s[k] - im * s[k + 1]);
      c[k + 1] = belowIm - (re * s[k + 1] + im * s[k]);
      belowRe = x;
      belowIm = y;
    }
  }

  /** Solves {@code s' u = -z^m} modulo {@code s}. */
  private void differentiate() {
    Arrays.fill(ds, 0);
    ds[2 * m] = -1;
    reduce(ds, m);
    solveJacobian(ds);
  }
}
