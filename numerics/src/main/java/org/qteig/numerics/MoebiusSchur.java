package org.qteig.numerics;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;

/**
 * The Schur form of a pencil at about two thirds of the cost of QZ. The Möbius map {@code μ = 1 /
 * (z - σ)} takes its roots to the eigenvalues of {@code M = (A - σB)⁻¹ B}, and {@code T = Z* M Z}
 * gives the triangular pencil {@code (I + σT, T)}. The backward error grows with the norm of M, so
 * this declines where that is large, as it is for every σ near a flat band.
 */
final class MoebiusSchur {

  /**
   * Tuned: away from the unit circle, 0, infinity and the axes, where typed roots gather. A pole
   * inside the circle leaves most inner roots first, which saves swaps.
   */
  private static final Complex[] POLES = {
    Complex.polar(0.6, 1), Complex.polar(0.6, -2), Complex.polar(2, 2.5)
  };

  /** The largest root mean square of the norms of M's rows. Tuned: one digit is lost at most. */
  private static final double GROWTH = 8;

  private MoebiusSchur() {}

  /** Returns the Schur form of a pencil with {@code Z = I}, which is left alone, or null. */
  static @Nullable SchurPencil of(SchurPencil given) {
    int n = given.order();
    for (Complex pole : POLES) {
      ComplexLu shifted = given.shifted(pole).toMatrix().factored();
      SplitRows m = solve(shifted, given.b());
      double growth = m.norm() / Math.sqrt(n);
      if (growth <= GROWTH && !shifted.wasSingular()) {
        SplitRows adjoint = given.adjoint().copy();
        ComplexSchur.reduce(m, adjoint);
        SplitRows forcing = solve(shifted, given.forcing());
        SchurPencil form =
            new SchurPencil(
                SplitRows.identity(n).add(pole, m),
                m,
                adjoint,
                forcing.columns == 0 ? forcing : adjoint.times(forcing),
                given.noise() * Math.max(1, growth * pole.abs()));
        for (int k = 0; k < n; k++) {
          form.roundRoot(k, form.noise());
        }
        return form;
      }
    }
    return null;
  }

  private static SplitRows solve(ComplexLu lu, SplitRows right) {
    ComplexMatrix x = right.toMatrix();
    lu.solve(x.pairs(), x.columns());
    return SplitRows.of(x);
  }
}
