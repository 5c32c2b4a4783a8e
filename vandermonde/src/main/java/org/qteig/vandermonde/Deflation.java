package org.qteig.vandermonde;

import org.qteig.numerics.Pairs;

/**
 * Divides {@code b(z) = z^m (a(z) - λ)} by one inner root after another, which leaves the outer
 * factor {@code u}.
 *
 * <p>Roots in a cluster are each wrong by far more than a rounding error, and independently so: two
 * that should be equal span a space that is wrong by 1e-8. Polishing each against the quotient left
 * by the earlier ones makes their errors cancel. Together they are then the exact roots of one
 * polynomial within rounding of {@code b}.
 */
final class Deflation {
  private static final int BUDGET = 40;

  /**
   * A value below this share of the sum of Horner's partial results is rounding error. Each step
   * adds as much again, so that rounding errors cannot keep the iteration in a cycle.
   */
  private static final double ROUNDING = 2 * Pairs.EPS;

  private final double[] polynomial;
  private final int m;
  private final int d;

  /** After {@code k} divisions the quotient starts at pair {@code k}. */
  private final double[] c;

  private final double[] quotient = new double[2];

  Deflation(double[] polynomial, int m) {
    this.polynomial = polynomial;
    this.m = m;
    d = polynomial.length / 2 - 1;
    c = new double[polynomial.length];
  }

  /** Returns the live array in which {@code u} starts at pair {@code p}, after p divisions. */
  double[] coefficients() {
    return c;
  }

  void start(double re, double im) {
    System.arraycopy(polynomial, 0, c, 0, c.length);
    c[2 * m] -= re;
    c[2 * m + 1] -= im;
  }

  /** Divides by node {@code k}, after the nodes before it. */
  void divide(double[] nodes, int k) {
    double re = nodes[2 * k];
    double im = nodes[2 * k + 1];
    for (int j = 2 * d - 2; j > 2 * k; j -= 2) {
      c[j] += re * c[j + 2] - im * c[j + 3];
      c[j + 1] += re * c[j + 3] + im * c[j + 2];
    }
  }

  /**
   * Moves node {@code k} to a root of the current quotient {@code q}. Each step goes to the nearer
   * root of the quadratic Taylor polynomial, which unlike Newton's does not leave a cluster.
   *
   * @return whether it got there
   */
  boolean polish(double[] nodes, int k) {
    for (int step = 0; step < BUDGET; step++) {
      double x = nodes[2 * k];
      double y = nodes[2 * k + 1];
      double modulus = Math.sqrt(x * x + y * y);
      double re = 0;
      double im = 0;
      double slopeRe = 0;
      double slopeIm = 0;
      double bendRe = 0;
      double bendIm = 0;
      double terms = 0;
      for (int j = 2 * d; j >= 2 * k; j -= 2) {
        double next = bendRe * x - bendIm * y + slopeRe;
        bendIm = bendRe * y + bendIm * x + slopeIm;
        bendRe = next;
        next = slopeRe * x - slopeIm * y + re;
        slopeIm = slopeRe * y + slopeIm * x + im;
        slopeRe = next;
        next = re * x - im * y + c[j];
        im = re * y + im * x + c[j + 1];
        re = next;
        terms = terms * modulus + Math.abs(re) + Math.abs(im);
      }
      // Errors that are tiny beside the whole polynomial do no harm, whatever the node's size.
      if (Math.abs(re) + Math.abs(im) <= (step + 1) * ROUNDING * (terms + Pairs.EPS * size(k))) {
        return true;
      }
      if (!correct(nodes, k, re, im, slopeRe, slopeIm, bendRe, bendIm)) {
        return false;
      }
    }
    return false;
  }

  private double size(int k) {
    double sum = 0;
    for (int j = 2 * k; j < c.length; j++) {
      sum += Math.abs(c[j]);
    }
    return sum;
  }

  /** Moves the node by the smaller root {@code h} of {@code value + slope h + bend h²}. */
  private boolean correct(
      double[] nodes,
      int k,
      double re,
      double im,
      double slopeRe,
      double slopeIm,
      double bendRe,
      double bendIm) {
    double unit = 1 / size(k);
    double vRe = re * unit;
    double vIm = im * unit;
    double sRe = slopeRe * unit / 2;
    double sIm = slopeIm * unit / 2;
    Pairs.sqrt(
        sRe * sRe - sIm * sIm - (vRe * bendRe - vIm * bendIm) * unit,
        2 * sRe * sIm - (vRe * bendIm + vIm * bendRe) * unit,
        quotient);
    double sign = sRe * quotient[0] + sIm * quotient[1] < 0 ? -1 : 1;
    Pairs.divide(vRe, vIm, sRe + sign * quotient[0], sIm + sign * quotient[1], quotient, 0);
    nodes[2 * k] -= quotient[0];
    nodes[2 * k + 1] -= quotient[1];
    return Double.isFinite(quotient[0] + quotient[1]);
  }
}
