package org.qteig.solver.model;

/**
 * The function {@code f = det Φ}, normalised so that it is holomorphic in the regions of one
 * winding number, apart from poles that its {@link Frame}s cancel, and so that for winding number 0
 * it tends to a constant at infinity. Where Φ is tall, it is the determinant of one square {@link
 * Projection}. An instance is immutable.
 */
public interface CharacteristicFunction {
  /**
   * Returns the number of columns of Φ minus that of its rows: positive in a continuous set,
   * negative if it is tall.
   */
  int excess();

  /** Returns about how many complex multiplications one value takes. */
  double cost();

  /**
   * Returns a bound on the powers of the inner roots in f, which sets how fast it can oscillate.
   */
  int innerDegree();

  /** Returns the same for the outer roots. */
  int outerDegree();

  /**
   * Returns the number of rows before the correction begins, if that is large. So many of those
   * powers then come only as powers of an inner root over an outer one, which vanish unless both
   * are near the circle.
   */
  default int depth() {
    return 0;
  }

  /** Returns a new evaluator that uses the configured basis. */
  Evaluator evaluator();

  /** Returns a new evaluator that uses the solver's own basis. */
  ReferenceEvaluator reference();

  /** Returns a new solver for null vectors, which uses the solver's own basis. */
  NullSpaceSolver nullSpaces();
}
