package org.qteig.api.spi;

/**
 * The decaying solutions of the recurrence {@code Σ A[k] v[j+k] = λ v[j]} of one block symbol, for
 * use by one thread at a time.
 *
 * <p>Take m and n as at least 1. A <em>state</em> is {@code m + n} successive cells of a solution,
 * the earliest first, so it has {@code N =} {@link org.qteig.api.BlockSymbol#order} entries. The N
 * <em>roots</em> are those of {@code det(z^m (a(z) - λ))}, with as many at infinity as its degree
 * falls short of N. The p inner roots have an <em>invariant pair</em> {@code (U, S)}: the columns
 * of U are the first states of a basis of their solutions, and those of {@code U S^j} are the
 * states j cells later.
 *
 * <p>All matrices are written row by row, as {@code re, im} pairs. U need not depend continuously
 * on λ. The derivatives are those of any holomorphic family of invariant pairs through the current
 * one.
 *
 * @since 0.2.0
 */
public interface BlockBasisEvaluator {
  /**
   * Moves to a point {@code λ = re + i im} off the curve.
   *
   * @param p the number of roots inside the unit circle, which may be 0 or N. If there are not just
   *     so many, the move is unresolved
   */
  BasisEvaluator.Move moveTo(double re, double im, int p);

  /**
   * Moves to a point on the curve, as a limit from one side. Moduli do not tell the inner roots
   * from the outer ones there, so the caller names them.
   *
   * @param innerRoots approximations of the p inner roots, each as often as its multiplicity, in
   *     its first {@code 2p} places; not to be kept or changed
   */
  BasisEvaluator.Move moveToBoundary(double re, double im, int p, double[] innerRoots);

  /** Writes U, which is {@code N x p} and well conditioned, and {@code dU/dλ}. */
  void states(double[] values, double[] derivatives);

  /** Writes S, which is {@code p x p}, and {@code dS/dλ}. */
  void shift(double[] values, double[] derivatives);

  /**
   * Writes the {@code p x N} matrix Y with {@code Y U = I} that maps the states of the outer roots
   * to 0, so that {@code U Y} is the spectral projector. Only a count asks for it.
   */
  void dual(double[] values);
}
