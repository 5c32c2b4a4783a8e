package org.qteig.solver.precise;

import java.util.Random;

/** An {@link ExactProblem} at one point λ. */
public interface ExactReduction {
  /** Returns the polynomial whose roots give the solutions of the lead's recurrence. */
  BigComplex[] polynomial();

  /**
   * Returns Φ. Where it is wide, rows of zeros make it square.
   *
   * @param s the monic factor of the polynomial that has the inner roots
   */
  SparseMatrix matrix(BigComplex[] s, int bits);

  /** Returns a function of λ that has no zeros and grows like λ. */
  BigComplex pivot(BigComplex[] s, int bits);

  /**
   * Returns {@code det Φ} normalised as in double precision: as far as that takes high precision.
   */
  BigComplex normalised(BigComplex determinant, BigComplex[] s, int bits);

  /**
   * Returns a copy in which each number of the lead has changed, relatively, by {@code
   * 2^logChange}.
   */
  ExactReduction perturbed(int logChange, Random random, int bits);
}
