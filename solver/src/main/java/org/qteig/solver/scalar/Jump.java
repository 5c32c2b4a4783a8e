package org.qteig.solver.scalar;

import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;
import org.qteig.solver.reduction.Differential;

/**
 * What the two recurrences of {@link LowRankForm} do across rows that the correction does not
 * touch. Let y be the q entries of the outer solution just below those rows, and v the p entries of
 * the inner one just above them. The rows then begin with {@code outer y}, and end with {@code
 * inner v + mixed y}.
 */
record Jump(Differential outer, Differential inner, Differential mixed) {
  /** Returns the jump across so many rows, by squaring that across one. */
  static Jump across(int rows, OuterFactor factor) {
    Jump one = across(factor);
    Jump jump = one;
    for (int bit = Integer.highestOneBit(rows) >> 1; bit > 0; bit >>= 1) {
      jump = jump.then(jump);
      jump = (rows & bit) == 0 ? jump : jump.then(one);
    }
    return jump;
  }

  /** Returns the jump across one row. */
  static Jump across(OuterFactor factor) {
    int p = factor.p;
    int q = factor.q;
    Jump jump =
        new Jump(Differential.zeros(q, q), Differential.zeros(p, p), Differential.zeros(p, q));
    Complex inverse = Complex.of(-1).dividedBy(factor.pivot());
    for (int k = 0; k < q; k++) {
      Complex value = Pairs.at(factor.u, 2 * k + 2).times(inverse);
      Complex slope =
          Pairs.at(factor.du, 2 * k + 2)
              .times(inverse)
              .minus(value.times(factor.pivotLogDerivative()));
      set(jump.outer, 0, k, value, slope);
      set(jump.outer, k + 1, k, Complex.ONE, Complex.ZERO);
      set(jump.mixed, p - 1, k, value, slope);
    }
    for (int k = 0; k < p; k++) {
      set(jump.inner, p - 1, k, Pairs.at(factor.minusS, 2 * k), Pairs.at(factor.minusDs, 2 * k));
      set(jump.inner, k - 1, k, Complex.ONE, Complex.ZERO);
    }
    return jump;
  }

  /** Sets an entry, if the matrix has that row. */
  private static void set(Differential matrix, int row, int column, Complex value, Complex slope) {
    if (row >= 0 && row < matrix.value().rows()) {
      matrix.value().set(row, column, value);
      matrix.slope().set(row, column, slope);
    }
  }

  private Jump then(Jump below) {
    return new Jump(
        outer.times(below.outer),
        below.inner.times(inner),
        below.inner.times(mixed).times(below.outer).plus(below.mixed));
  }

  /**
   * Returns the power of the outer matrix for so many rows, scaled to the norm 1 lest it underflow.
   */
  ComplexMatrix outerDirection(int rows) {
    ComplexMatrix power = outer.value();
    for (int bit = Integer.highestOneBit(rows) >> 1; bit > 0; bit >>= 1) {
      power = power.times(power);
      power = (rows & bit) == 0 ? power : power.times(outer.value());
      power = power.times(Complex.of(1 / power.norm()));
    }
    return power;
  }
}
