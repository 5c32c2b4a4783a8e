package org.qteig.solver.vector;

import java.util.Arrays;
import org.qteig.api.Complex;
import org.qteig.numerics.LejaOrder;

/** How a head goes on for ever: by the recurrence of the inner roots, from its last entries. */
final class Continuation {
  /**
   * Heads are stored times 2 to this power, so that entries that are too small for a double once
   * the norm is 1 survive until a weight makes them large again.
   */
  static final int LIFT = 900;

  /** An imaginary part below this fraction of the nearby numbers is rounding error. */
  static final double NOISE = 1e-13;

  private final Recurrence recurrence;
  private final TailMetric metric;
  private final double decayRate;
  private final boolean real;

  Continuation(double[] innerRoots) {
    int p = innerRoots.length / 2;
    double[] ordered = innerRoots.clone();
    new LejaOrder(p).sort(ordered, p);
    Complex[] roots = new Complex[p];
    Arrays.setAll(roots, k -> Columns.get(ordered, k));
    recurrence = new Recurrence(roots);
    metric = new TailMetric(roots);
    decayRate = Arrays.stream(roots).mapToDouble(Complex::abs).max().orElse(0);
    real = decayRate == 0 || hasRealPolynomial(roots, decayRate);
  }

  /** Looks at the coefficients, since the computed copies of a multiple root do not pair up. */
  private static boolean hasRealPolynomial(Complex[] roots, double radius) {
    double[] coefficients = new double[2 * (roots.length + 1)];
    coefficients[0] = 1;
    for (int k = 0; k < roots.length; k++) {
      Complex root = roots[k].dividedBy(Complex.of(radius));
      for (int j = k + 1; j > 0; j--) {
        Complex term = root.times(Columns.get(coefficients, j - 1));
        Columns.set(coefficients, j, Columns.get(coefficients, j).minus(term));
      }
    }
    double size = Columns.size(coefficients);
    for (int k = 1; k < coefficients.length; k += 2) {
      if (Math.abs(coefficients[k]) > NOISE * size) {
        return false;
      }
    }
    return true;
  }

  Recurrence recurrence() {
    return recurrence;
  }

  double decayRate() {
    return decayRate;
  }

  /** Returns whether a real head has a real tail. */
  boolean isReal() {
    return real;
  }

  /** Returns the true value of an entry of a lifted head. */
  static Wide entry(double[] head, int row) {
    return Wide.of(head[2 * row], head[2 * row + 1], -LIFT);
  }

  /** Returns the state of the sequence that begins with the last {@code p} entries of a head. */
  Wide[] state(double[] head) {
    Wide[] terms = new Wide[recurrence.order()];
    Arrays.setAll(terms, k -> entry(head, head.length / 2 - terms.length + k));
    return recurrence.state(terms);
  }

  /** Returns a column, as long as the head, with the inner products of the infinite vector. */
  double[] coordinates(double[] head) {
    double[] column = head.clone();
    Columns.multiply(column, Complex.of(Math.scalb(1.0, -LIFT)));
    metric.coordinates(state(head), column, head.length / 2 - recurrence.order());
    return column;
  }
}
