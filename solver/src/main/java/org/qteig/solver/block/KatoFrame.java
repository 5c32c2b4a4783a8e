package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.solver.model.Frame;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.reduction.Differential;

/**
 * The frame of a basis with the normalisation {@code L U = I}.
 *
 * @param states U for each half-line, in any normalisation
 * @param duals their duals Y
 * @param logGauge {@code log det(L U)}
 */
record KatoFrame(
    List<ComplexMatrix> states, List<ComplexMatrix> duals, Complex logGauge, Complex connection)
    implements Frame {
  /** Tuned: the most that {@code log αβ} may be. It is 0 for equal projectors. */
  private static final double MAX_UNLIKE = 0.5;

  static KatoFrame of(FoldedBasis basis, Differential.LogDeterminant gauge) {
    List<ComplexMatrix> states = new ArrayList<>();
    List<ComplexMatrix> duals = new ArrayList<>();
    Complex connection = gauge.rate();
    for (HalfLineBasis line : basis.lines) {
      ComplexMatrix dual = line.dual();
      states.add(line.states().value());
      duals.add(dual);
      connection = connection.minus(dual.traceOfProduct(line.states().slope()));
    }
    return new KatoFrame(states, duals, gauge.log(), connection);
  }

  /**
   * Projecting the earlier basis onto this subspace gives the factor {@code α = det(Y1 U0)}, and
   * the way back gives {@code β = det(Y0 U1)}. The two have the same error of second order, so the
   * transport is {@code α / √(αβ)}.
   */
  @Override
  public @Nullable Complex transportFrom(Frame earlier) {
    KatoFrame from = (KatoFrame) earlier;
    Complex change = logGauge.minus(from.logGauge);
    for (int side = 0; side < states.size(); side++) {
      if (states.get(side).columns() != from.states.get(side).columns()) {
        return null;
      }
      Complex alpha = duals.get(side).times(from.states.get(side)).logDeterminant();
      Complex sum = alpha.plus(from.duals.get(side).times(states.get(side)).logDeterminant());
      Complex unlike = new Complex(sum.re(), LogValue.wrapped(sum.im()));
      if (!(unlike.abs() <= MAX_UNLIKE)) {
        return null;
      }
      change = change.plus(alpha).minus(unlike.times(0.5));
    }
    return change;
  }
}
