package org.qteig.solver.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.spi.WindingEvaluator;

/** The Toeplitz part of a problem: what does not depend on the correction. */
public interface Lead {
  /** Tuned: at this distance from the curve, rounding errors cannot change the winding number. */
  double CLEAR_OF_CURVE = 5e-15;

  /**
   * Returns whether it is one scalar half-line. Only then is f single-valued and continuous up to
   * the curve, and only then is no region of winding number 0 or less full of eigenvalues.
   */
  boolean isScalar();

  /** Returns the intervals of the curve, rising and disjoint, if it is real; otherwise none. */
  List<Band> bands();

  /** Returns the curve, unless the lead is a constant scalar. */
  Optional<Boundary> boundary();

  /** Returns a new counter of winding numbers, of the configured kind, for one thread. */
  WindingEvaluator counter();

  /**
   * Returns a test, for one thread, of whether a point has this winding number beyond doubt. It
   * does not rely on any configured strategy.
   */
  Predicate<Complex> interior(int winding);

  /**
   * Returns whether its inner roots are the {@link Boundary#innerCount} smallest, as at the end of
   * a long finite chain, and not those inside the unit circle. Every point then has the winding
   * number 0.
   */
  default boolean ranksRoots() {
    return false;
  }

  /** Returns what messages call the place where the inner roots meet the outer ones. */
  default String boundaryName() {
    return ranksRoots() ? "the limit set" : "the curve a(T)";
  }

  /** Returns the id of the configured basis of the decaying solutions. */
  String basisId();
}
