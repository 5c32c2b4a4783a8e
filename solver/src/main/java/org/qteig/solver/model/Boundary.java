package org.qteig.solver.model;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;

/**
 * The curve on which the inner roots of a lead are no longer separated from the outer ones by the
 * unit circle. At the parameter t of each of its <em>branches</em>, one root is {@code z = e^{it}}.
 * Only all branches together need be closed. Equal boundaries have the same arcs.
 */
public interface Boundary {
  /**
   * Tuned: a point this near to a flat band, about 1e-12 of the scale, counts as part of it. There
   * the decaying solutions have only some four digits left.
   */
  double FLAT_RADIUS = 0x1p-40;

  /** Returns whether only the half from 0 to π is needed, as the problem is real. */
  boolean isMirrored();

  /** Returns the number of inner roots where the winding number is 0. */
  int innerCount();

  /** Returns the number of all roots. */
  int degree();

  /** Returns the number of branches that move with t. */
  int branches();

  /** Returns the point of each of those branches at t. */
  List<Complex> points(double t);

  /** Returns the flat bands: the branches that stay at one point, where every z is a root. */
  List<Complex> flatBands();

  /** Returns all the roots at any point of the plane, by rising modulus. */
  List<Complex> roots(Complex lambda);

  /** Sorts some of the roots at a point by the half-line that they belong to. */
  default List<List<Complex>> byHalfLine(Complex lambda, List<Complex> roots) {
    return List.of(roots);
  }

  /** Returns a new tracker. */
  Tracker tracker();

  /** Follows the roots along the curve, for one thread. */
  interface Tracker {
    /**
     * Returns the roots at t on one branch.
     *
     * @param predicted a guess at the roots other than z, as {@code re, im} pairs, if there is one
     */
    CurveRoots at(int branch, double t, double @Nullable [] predicted);

    /**
     * Does the same, but may leave the roots that are {@code fixed} where they are predicted. If
     * the result has converged, each root has kept its place in the list.
     */
    default CurveRoots at(int branch, double t, double[] predicted, BitSet fixed) {
      return at(branch, t, predicted);
    }

    /**
     * Returns a new list of all the roots at any point, in any order and each as often as its
     * multiplicity.
     *
     * @param predicted a guess at all of them; if there is none, those of the last call may serve
     */
    List<MovingRoot> at(Complex lambda, List<Complex> predicted);

    /** Returns what {@link Boundary#roots} does, more cheaply for a point near the last. */
    List<Complex> roots(Complex lambda);
  }
}
