package org.qteig.solver.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.solver.precise.BigComplex;

/**
 * The eigenvalues of an integer matrix, from its exact characteristic polynomial. No rounding error
 * can move them.
 */
final class ExactEigenvalues {
  private static final int BITS = 400;
  private static final int SWEEPS = 400;

  private ExactEigenvalues() {}

  /** Returns those of the section of this size, to about nine digits. */
  static List<Complex> of(Chain chain, int size) {
    BigComplex[] polynomial = polynomial(chain.section(size), size);
    Complex[] roots = new Complex[size];
    Arrays.setAll(
        roots, k -> Complex.polar(chain.symbol().norm() / 2, 0.4 + 2 * Math.PI * k / size));
    boolean[] settled = new boolean[size];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = 0; k < size; k++) {
        if (!settled[k]) {
          Complex step = aberthStep(polynomial, roots, k);
          settled[k] = !(step.abs() > 1e-10);
          roots[k] = step.isFinite() ? roots[k].minus(step) : roots[k];
        }
      }
    }
    return List.of(roots);
  }

  private static Complex aberthStep(BigComplex[] polynomial, Complex[] roots, int k) {
    BigComplex x = BigComplex.of(roots[k]);
    BigComplex value = BigComplex.ZERO;
    BigComplex slope = BigComplex.ZERO;
    for (BigComplex coefficient : polynomial) {
      slope = value.plusProduct(slope, x, BITS);
      value = coefficient.plusProduct(value, x, BITS);
    }
    if (value.isZero()) {
      return Complex.ZERO;
    }
    Complex rate = slope.dividedBy(value, Long.SIZE).toComplex();
    for (int j = 0; j < roots.length; j++) {
      rate = j == k ? rate : rate.minus(Complex.ONE.dividedBy(roots[k].minus(roots[j])));
    }
    return Complex.ONE.dividedBy(rate);
  }

  /** Returns the coefficients by falling power, by the method of Faddeev and LeVerrier. */
  private static BigComplex[] polynomial(double[] pairs, int n) {
    BigComplex[] coefficients = new BigComplex[n + 1];
    coefficients[0] = BigComplex.ONE;
    BigInteger[][] m = new BigInteger[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(m[i], BigInteger.ZERO);
      m[i][i] = BigInteger.ONE;
    }
    for (int k = 1; k <= n; k++) {
      BigInteger[][] next = new BigInteger[n][n];
      BigInteger trace = BigInteger.ZERO;
      for (int i = 0; i < n; i++) {
        Arrays.fill(next[i], BigInteger.ZERO);
        for (int l = 0; l < n; l++) {
          BigInteger entry = BigInteger.valueOf((long) pairs[2 * (i * n + l)]);
          for (int j = 0; j < n && entry.signum() != 0; j++) {
            next[i][j] = next[i][j].add(entry.multiply(m[l][j]));
          }
        }
        trace = trace.add(next[i][i]);
      }
      BigInteger coefficient = trace.divide(BigInteger.valueOf(-k));
      coefficients[k] = BigComplex.of(new BigDecimal(coefficient), BITS);
      for (int i = 0; i < n; i++) {
        next[i][i] = next[i][i].add(coefficient);
      }
      m = next;
    }
    return coefficients;
  }
}
