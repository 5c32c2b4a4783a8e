package org.example.cepstrum;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.qteig.api.Complex;

/** An immutable complex polynomial, written for clarity and not for speed. */
final class Polynomial {
  static final Polynomial ZERO = of(0, k -> Complex.ZERO);
  static final Polynomial ONE = monomial(0);

  /** The result of a division. */
  record Division(Polynomial quotient, Polynomial remainder) {}

  private final Complex[] terms;

  private Polynomial(Complex[] terms) {
    this.terms = terms;
  }

  /** Returns the polynomial with this many coefficients, by rising power. */
  static Polynomial of(int length, IntFunction<Complex> coefficient) {
    Complex[] terms = new Complex[length];
    Arrays.setAll(terms, coefficient);
    return new Polynomial(terms);
  }

  static Polynomial monomial(int degree) {
    return of(degree + 1, k -> k == degree ? Complex.ONE : Complex.ZERO);
  }

  int degree() {
    return terms.length - 1;
  }

  Complex get(int k) {
    return k < terms.length ? terms[k] : Complex.ZERO;
  }

  double norm() {
    return Arrays.stream(terms).mapToDouble(Complex::abs).sum();
  }

  Polynomial plus(Polynomial g) {
    return of(Math.max(terms.length, g.terms.length), k -> get(k).plus(g.get(k)));
  }

  Polynomial minus(Polynomial g) {
    return of(Math.max(terms.length, g.terms.length), k -> get(k).minus(g.get(k)));
  }

  Polynomial times(Polynomial g) {
    Complex[] product = of(terms.length + g.terms.length, k -> Complex.ZERO).terms;
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < g.terms.length; j++) {
        product[i + j] = product[i + j].plus(terms[i].times(g.terms[j]));
      }
    }
    return of(Math.max(0, product.length - 1), k -> product[k]);
  }

  Division dividedBy(Polynomial monic) {
    int p = monic.degree();
    Complex[] rest = of(Math.max(p, terms.length), this::get).terms;
    for (int k = rest.length - 1; k >= p; k--) {
      for (int j = 0; j < p; j++) {
        rest[k - p + j] = rest[k - p + j].minus(rest[k].times(monic.terms[j]));
      }
    }
    return new Division(of(rest.length - p, k -> rest[k + p]), of(p, k -> rest[k]));
  }

  Polynomial mod(Polynomial monic) {
    return dividedBy(monic).remainder();
  }

  /** Solves {@code x u = this} modulo a monic polynomial, by Gauss-Jordan elimination. */
  Polynomial over(Polynomial u, Polynomial monic) {
    int p = monic.degree();
    Polynomial[] columns = new Polynomial[p + 1];
    for (int j = 0; j < p; j++) {
      columns[j] = (j == 0 ? u : columns[j - 1].times(monomial(1))).mod(monic);
    }
    columns[p] = mod(monic);
    Complex[][] rows = new Complex[p][];
    Arrays.setAll(rows, i -> of(p + 1, j -> columns[j].get(i)).terms);
    for (int k = 0; k < p; k++) {
      int best = k;
      for (int i = k; i < p; i++) {
        best = rows[i][k].abs() > rows[best][k].abs() ? i : best;
      }
      Complex[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      for (int i = 0; i < p; i++) {
        Complex factor = i == k ? Complex.ZERO : rows[i][k].dividedBy(pivot[k]);
        for (int j = k; j <= p; j++) {
          rows[i][j] = rows[i][j].minus(factor.times(pivot[j]));
        }
      }
    }
    return of(p, i -> rows[i][p].dividedBy(rows[i][i]));
  }

  /** Returns whether all roots lie inside the unit circle, by the test of Schur and Cohn. */
  boolean isStable() {
    Polynomial f = this;
    for (int n = degree(); n > 0; n--) {
      Polynomial g = f;
      Complex ratio = g.get(0).dividedBy(g.get(n).conjugate());
      if (!(ratio.abs() < 1)) {
        return false;
      }
      f = of(n, k -> g.get(k + 1).minus(ratio.times(g.get(g.degree() - 1 - k).conjugate())));
    }
    return true;
  }
}
