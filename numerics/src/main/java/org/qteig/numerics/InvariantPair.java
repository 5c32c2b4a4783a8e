package org.qteig.numerics;

/**
 * An invariant pair {@code A U = B U S} of a {@link CompanionPencil} at one λ, with {@code U* U =
 * I} and derivatives in the gauge {@code U* U' = 0}. Each call computes anew.
 */
interface InvariantPair {
  /** The derivatives of U and S with respect to λ. */
  record Derivatives(ComplexMatrix basis, ComplexMatrix shift) {}

  /** Returns U. */
  ComplexMatrix basis();

  /** Returns S. */
  ComplexMatrix shift();

  Derivatives derivatives();

  /** Returns the Y with {@code Y U = I} that maps the states of all other roots to 0. */
  ComplexMatrix dual();
}
