package org.qteig.solver.model;

import java.util.function.Supplier;
import org.qteig.numerics.Pairs;

/**
 * How the leading entries of an eigenvector, its <em>head</em>, continue to infinity. A head holds
 * {@code re, im} pairs, times {@code 2^LIFT}.
 */
public interface Tail {
  /**
   * Tuned: heads are stored times 2 to this power, so that entries that would underflow at norm 1
   * survive until a weight makes them large again. It leaves a factor of 2^123 before overflow.
   */
  int LIFT = 900;

  /** Tuned: an imaginary part below this fraction of the nearby numbers is rounding error. */
  double NOISE = 1e-13;

  /**
   * Derived: the largest modulus of an inner root. One nearer to the circle is scaled to this, so
   * that the vector has a finite norm; two ulps cover the errors of the modulus, the quotient and
   * the product in that scaling.
   */
  double LARGEST_ROOT = 1 - 2 * Pairs.EPS;

  /** The entries of one infinite vector. */
  interface Sequence {
    /**
     * Returns one entry, at a cost logarithmic in its index.
     *
     * @throws IndexOutOfBoundsException if the index is negative and the chain is one-sided
     */
    WideComplex entry(long index);

    /** Returns how many entries make a cell. */
    int blockSize();

    /** Returns a source of the entries, in order from that at 0. */
    Supplier<WideComplex> entries();

    /** Returns how fast it shrinks: by the factor 0 if only finitely many entries are not 0. */
    Decay decay();
  }

  /** Returns the least length of a head. */
  int order();

  /** Returns whether a real head has a real tail. */
  boolean isReal();

  /** Returns the tail at the conjugate point of a real problem. */
  Tail conjugate();

  /**
   * Returns coordinates of the infinite vector in an orthonormal basis, as many as the head has
   * entries. Their inner products are those of the infinite vectors.
   */
  double[] coordinates(double[] head);

  /** Returns the infinite vector. It keeps the head, which nobody may change. */
  Sequence continuation(double[] head);
}
