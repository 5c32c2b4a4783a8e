package org.qteig.solver.precise;

import org.qteig.api.ExactComplex;

/**
 * A problem with its numbers exactly as they were typed, to be taken at any precision. A point is
 * given by its offset from the {@link #origin}. Safe for several threads.
 */
public interface ExactProblem {
  /** Returns the point that offsets refer to: a diagonal coefficient a0. */
  ExactComplex origin();

  /** Returns whether the matrix is real. */
  boolean isReal();

  /** Returns the number of inner roots where the winding number is 0. */
  int innerCount();

  /** Returns the number of columns of Φ minus that of its rows. */
  int excess(int winding);

  /** Returns K, the number of rows of the core. */
  int size();

  /** Returns how many further unknowns and equations Φ has, beside those of the core. */
  int auxiliaries();

  /** Returns the last row or column in which the matrix is not Toeplitz. */
  int extent();

  /** Returns roughly how many complex multiplications one determinant takes. */
  double cost();

  /** Returns the logarithm of the scale to which errors near this offset are relative. */
  double logScale(BigComplex offset);

  /** Returns the logarithm of the largest modulus among the numbers of the matrix. */
  double logLargest();

  /**
   * Returns whether some number of the input has the digits of a rounded one. If all are integers
   * or short decimals, no rounding can have spoilt an eigenvalue that the user meant.
   */
  boolean looksRounded();

  /**
   * Returns an offset at which z is a root: of several, the one nearest to a given point. For z on
   * the unit circle, that lies on the curve.
   */
  BigComplex offsetAt(BigComplex z, BigComplex near, int bits);

  /**
   * Returns whether the lead is one scalar half-line, whose roots are simple at almost every point.
   */
  boolean isScalar();

  /** Returns the problem at one point. */
  ExactReduction at(BigComplex offset, int bits);
}
