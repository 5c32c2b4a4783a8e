package org.qteig.api.spi;

/**
 * The basis {@code U(λ)} of one symbol, for use by one thread at a time.
 *
 * <p>Let {@code s(z)} be the monic polynomial of the {@code p} inner roots of {@code z^m (a(z) -
 * λ)}. Then {@code U} has infinitely many rows and {@code p} columns, which span the sequences that
 * {@code s} annihilates. Any basis will do whose first {@code p} rows are well conditioned, and it
 * need not depend continuously on λ: the solver multiplies by the inverse of those rows. The
 * derivative is that of any holomorphic family of bases through the current one.
 */
public interface BasisEvaluator {
  /** Whether a move gave a basis. */
  enum Move {
    /** {@link #rows} may be called. */
    READY,
    /** The inner roots could not be told from the outer ones. Another move may follow. */
    UNRESOLVED
  }

  /**
   * Moves to a point {@code λ = re + i im} off the curve. Successive points are often close, so a
   * warm start pays, but they need not be.
   *
   * @param p the number of roots inside the unit circle, which may be 0 or all of them
   */
  Move moveTo(double re, double im, int p);

  /**
   * Moves to a point on the curve, as a limit from one side. Moduli do not tell the inner roots
   * from the outer ones there, so the caller names them. Use them as they are: near a cusp they are
   * more accurate than the rounded λ determines. For the limit of finite matrices the point may lie
   * anywhere, and the roots outside the unit circle.
   *
   * @param innerRoots the {@code p} inner roots, in its first {@code 2p} places; not to be kept or
   *     changed
   */
  Move moveToBoundary(double re, double im, int p, double[] innerRoots);

  /**
   * Writes rows of {@code U} and of its derivative with respect to λ. Entry {@code c} of row {@code
   * indices[k]} goes to the pair at {@code 2 (k p + c)}. Distant rows should cost a logarithm of
   * their index.
   *
   * @param indices strictly rising row numbers, counted from 0; not to be changed
   * @param values receives the rows of {@code U}
   * @param derivatives receives the rows of {@code dU/dλ}
   */
  void rows(int[] indices, double[] values, double[] derivatives);

  /**
   * Returns whether the first {@code p} rows are the identity for every λ, so that row {@code j} is
   * {@code z^j mod s(z)} and the solver need not normalise.
   */
  default boolean isNormalised() {
    return false;
  }
}
