package org.qteig.solver.form;

import org.qteig.api.Correction;
import org.qteig.api.Symbol;

/** Tells whether a matrix is Hermitian. */
public final class Symmetry {
  /** Factors count as Hermitian if their product is so within this many roundings of its terms. */
  private static final double PRODUCT_ROUNDINGS = 16;

  private Symmetry() {}

  /** Returns whether A equals its conjugate transpose. */
  public static boolean isHermitian(Problem problem) {
    Symbol a = problem.matrix().symbol();
    for (int k = 0; k <= Math.max(problem.m(), problem.n()); k++) {
      if (!a.coefficient(k).equals(a.coefficient(-k).conjugate())) {
        return false;
      }
    }
    if (problem.rows() != problem.columns()) {
      return false;
    }
    Correction e = problem.matrix().correction();
    if (e.isLowRank()) {
      return isHermitian(problem.factors(), problem.rows());
    }
    for (Correction.Entry entry : e.entries()) {
      if (!entry.value().conjugate().equals(e.get(entry.column(), entry.row()))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Compares {@code E x} with {@code E* x}, the conjugate of {@code Eᵀ x}, for a real generic x.
   */
  private static boolean isHermitian(Factors e, int size) {
    double[] x = Pairs.genericReal(size, 1);
    double[] direct = new double[2 * size];
    double[] transposed = new double[2 * size];
    e.addProduct(x, e.right().row, direct);
    e.transpose().addProduct(x, e.left().row, transposed);
    double[] terms = e.rowSums(size);
    for (int i = 0; i < size; i++) {
      double difference =
          Pairs.at(direct, 2 * i).minus(Pairs.at(transposed, 2 * i).conjugate()).abs();
      if (difference > PRODUCT_ROUNDINGS * Problem.EPSILON * terms[i]) {
        return false;
      }
    }
    return true;
  }
}
