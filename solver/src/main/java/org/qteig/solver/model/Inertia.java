package org.qteig.solver.model;

import java.util.OptionalInt;

/** Counts the eigenvalues of a Hermitian matrix at points outside its bands. For one thread. */
public interface Inertia {
  /**
   * Returns a number that rises by one at each eigenvalue; nothing if rounding errors could change
   * it. Far below the bands it is 0, and far above them it is the core's size K. Between two bands
   * only its differences within one gap have a meaning.
   */
  OptionalInt count(double x);
}
