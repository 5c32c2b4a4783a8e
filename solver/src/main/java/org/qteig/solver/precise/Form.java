package org.qteig.solver.precise;

/** A square matrix that is singular at the eigenvalues of one region. */
interface Form {
  /**
   * Returns the matrix for one {@code λ}.
   *
   * @param b the polynomial {@code z^m (a(z) - λ)}
   * @param s its monic factor with the inner roots
   */
  SparseMatrix at(BigComplex[] b, BigComplex[] s, int bits);
}
