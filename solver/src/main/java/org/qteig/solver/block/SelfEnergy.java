package org.qteig.solver.block;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;

/**
 * The self-energy Σ(x) that the tail of a Hermitian chain adds to the last cells of the core. It is
 * a Hermitian matrix that falls as x rises, with a pole at each eigenvalue of the tail. It is held
 * as its graph, {@code Σ = Y X⁻¹}, which has no poles.
 *
 * @param x the rows of the basis in those cells
 * @param y what the tail adds to them
 */
record SelfEnergy(ComplexMatrix x, ComplexMatrix y) {
  /** Returns it at a point of a gap, or null if the basis fails there. */
  static @Nullable SelfEnergy at(double point, ScaledChain chain, FoldedBasis basis) {
    if (!basis.moveTo(Complex.of(point), 0)) {
      return null;
    }
    int r = chain.fold.innerCount();
    ComplexMatrix rows = basis.leadingRows(2 * r).value();
    return new SelfEnergy(rows.rows(0, r), chain.toeplitzBlock(r, r).times(rows.rows(r, r)));
  }

  /** Returns the graph of a Hermitian matrix. */
  static SelfEnergy of(ComplexMatrix matrix) {
    return new SelfEnergy(ComplexMatrix.identity(matrix.rows()), matrix);
  }

  /**
   * Returns Cayley's transform {@code (I + iΣ)(I - iΣ)⁻¹}: unitary, with the phases {@code 2 atan
   * σ}.
   */
  ComplexMatrix cayley() {
    Complex i = new Complex(0, 1);
    return x.plus(i.conjugate(), y).adjoint().solve(x.plus(i, y).adjoint()).adjoint();
  }

  /** Returns the sum of those phases, up to whole turns. */
  double phase() {
    Complex i = new Complex(0, 1);
    return x.plus(i, y).logDeterminant().im() - x.plus(i.conjugate(), y).logDeterminant().im();
  }

  /**
   * Returns the sum of the phases of a unitary matrix, each taken from 0 to 2π. For the product of
   * the transforms of S and Σ it is the sum of all their phases, and a turn for each negative
   * eigenvalue of {@code S + Σ}.
   */
  static double phaseSum(ComplexMatrix unitary) {
    return Pairs.toList(unitary.eigenvalues(), unitary.rows()).stream()
        .mapToDouble(Complex::arg)
        .map(angle -> angle < 0 ? angle + 2 * Math.PI : angle)
        .sum();
  }
}
