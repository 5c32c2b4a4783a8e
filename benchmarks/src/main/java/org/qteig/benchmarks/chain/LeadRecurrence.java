package org.qteig.benchmarks.chain;

import java.util.List;
import java.util.Optional;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;

/**
 * The recurrence that an eigenvector obeys far out in a lead. A <em>state</em> is {@code m + n}
 * consecutive cells of it, and the next state follows from {@code B next = C(λ) state}. The roots
 * of {@code det(a(z) - λ)}, with any at 0 and infinity, are the eigenvalues of that pencil.
 */
final class LeadRecurrence {
  /** A point σ of the unit circle, at an angle that no typed problem favours. */
  private static final Complex POLE = Complex.polar(1, 0.7391);

  /**
   * The budget of steps for the sign function. Each about doubles a root's distance from the unit
   * circle, so it gives up within some 1e-10 of it.
   */
  private static final int MAX_STEPS = 40;

  /** The relative change in a last step. Convergence is quadratic, so the error is its square. */
  private static final double SETTLED = 1e-8;

  /**
   * What a state must obey to decay.
   *
   * @param projector the projector on the states that grow, along those that decay
   * @param rows an orthonormal basis of its rows, which vanish on exactly the decaying states
   * @param derivative that of the rows in λ, without any part that only changes their basis
   * @param winding the winding number of {@code det(a - λ)}
   */
  record DecayCondition(
      DenseMatrix projector, DenseMatrix rows, DenseMatrix derivative, int winding) {}

  /** The numbers of block subdiagonals and superdiagonals, taken as at least 1. */
  final int m;

  final int n;

  /** The length of a state. */
  final int order;

  private final BlockSymbol symbol;
  private final double unit;
  private final int d;
  private final DenseMatrix identity;

  /** The matrices {@code 2σB}, {@code C(0) + σB} and {@code dC/dλ}. */
  private final DenseMatrix twiceB;

  private final DenseMatrix sum;
  private final DenseMatrix slope;

  /** Takes the symbol, and every λ, in multiples of the unit. */
  LeadRecurrence(BlockSymbol symbol, double unit) {
    this.symbol = symbol;
    this.unit = unit;
    d = symbol.blockSize();
    m = Math.max(1, symbol.lowerDegree());
    n = Math.max(1, symbol.upperDegree());
    order = (m + n) * d;
    int last = order - d;
    identity = DenseMatrix.of(order, order, (i, j) -> one(i.equals(j)));
    DenseMatrix b =
        DenseMatrix.of(
            order,
            order,
            (i, j) -> POLE.times(i < last || j < last ? identity.get(i, j) : entry(i, j, n)));
    DenseMatrix c =
        DenseMatrix.of(
            order, order, (i, j) -> i < last ? one(j == i + d) : entry(i, j, j / d - m).times(-1));
    twiceB = b.combined(1, 1, b);
    sum = c.combined(1, 1, b);
    slope = DenseMatrix.of(order, order, (i, j) -> one(i >= last && j == m * d + i - last));
  }

  private static Complex one(boolean present) {
    return present ? Complex.ONE : Complex.ZERO;
  }

  private Complex entry(int row, int column, int power) {
    return symbol.entry(row % d, column % d).coefficient(power).times(1 / unit);
  }

  /** Returns the eigenvalues of {@code a(z)}: the values of λ that have the root z. */
  List<Complex> valuesAt(Complex z) {
    return RitzValues.of(at(z)::times, d, d);
  }

  /**
   * Returns whether λ is about this near to a flat band, which is an eigenvalue of every {@code
   * a(z)}. Such a point belongs to the curve, though no circle round it meets the curve.
   */
  boolean hasFlatBandAt(Complex lambda, double distance) {
    DenseMatrix shifted = at(POLE);
    for (int i = 0; i < d; i++) {
      shifted.add(i, i, lambda.times(-1));
    }
    return new LeastSquares(shifted).leastSingularValue() <= distance;
  }

  private DenseMatrix at(Complex z) {
    return DenseMatrix.of(d, d, (i, j) -> symbol.entry(i, j).at(z).times(1 / unit));
  }

  /**
   * Returns the condition at λ, or nothing on the curve.
   *
   * <p>The Cayley transform {@code X = I - 2σ (C + σB)⁻¹ B} has the eigenvalues {@code (z - σ) / (z
   * + σ)}, so the roots outside the circle go to the right half-plane. Newton's iteration {@code X
   * ← (X + X⁻¹) / 2} takes these to 1, and the others to -1. No root is computed, so multiple ones
   * and singular blocks do no harm. The derivative in λ is carried through each step.
   */
  Optional<DecayCondition> conditionAt(Complex lambda) {
    DenseMatrix shifted = sum.copy();
    for (int i = 0; i < d; i++) {
      shifted.add(order - d + i, m * d + i, lambda);
    }
    DenseMatrix resolvent = shifted.inverse();
    DenseMatrix quotient = resolvent.times(twiceB);
    DenseMatrix x = identity.combined(1, -1, quotient);
    DenseMatrix dx = resolvent.times(slope).times(quotient);
    for (int step = 0; step < MAX_STEPS; step++) {
      DenseMatrix inverse = x.inverse();
      boolean settled = x.combined(1, -1, inverse).norm() <= SETTLED * x.norm();
      // A positive factor leaves the sign alone, and this one saves steps.
      double factor = Math.sqrt(inverse.norm() / x.norm());
      x = x.combined(factor / 2, 0.5 / factor, inverse);
      dx = dx.combined(factor / 2, -0.5 / factor, inverse.times(dx).times(inverse));
      if (settled) {
        return Optional.of(condition(x.combined(0.5, 0.5, identity), dx));
      }
    }
    return Optional.empty();
  }

  private DecayCondition condition(DenseMatrix projector, DenseMatrix signDerivative) {
    double trace = 0;
    for (int i = 0; i < order; i++) {
      trace += projector.get(i, i).re();
    }
    int outer = (int) Math.round(trace);
    DenseMatrix basis = projector.adjoint().range(outer);
    DenseMatrix rows = basis.adjoint();
    DenseMatrix moved = rows.times(signDerivative);
    DenseMatrix derivative = moved.combined(0.5, -0.5, moved.times(basis).times(rows));
    return new DecayCondition(projector, rows, derivative, n * d - outer);
  }
}
