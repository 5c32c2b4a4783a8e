package org.qteig.solver.search;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.solver.curve.Touch;
import org.qteig.solver.form.Problem;
import org.qteig.solver.precise.Refiner;
import org.qteig.solver.precise.Refiner.Seed;

/** Takes to higher precision the questions that double precision cannot answer. */
public final class Arbiter {
  private final Problem problem;
  private final Supplier<Refiner> factory;
  private @Nullable Refiner refiner;

  /** Creates the refiner only when it is first needed, which for most problems is never. */
  public Arbiter(Problem problem, Supplier<Refiner> factory) {
    this.problem = problem;
    this.factory = factory;
  }

  /** Returns the refiner. */
  public synchronized Refiner refiner() {
    if (refiner == null) {
      refiner = factory.get();
    }
    return refiner;
  }

  /** Returns the disc of a zero in the units of A. */
  public Seed seed(Zero zero) {
    return new Seed(
        zero.center().times(problem.scale()),
        zero.radius() * problem.scale(),
        zero.multiplicity(),
        zero.winding(),
        zero.innerRoots());
  }

  Zero.Verdict rankTest(Zero zero) {
    return switch (refiner().confirm(seed(zero))) {
      case EXACT -> Zero.Verdict.EIGENVALUE;
      case WITHIN_ROUNDING -> Zero.Verdict.WITHIN_ROUNDING;
      case NEARLY -> Zero.Verdict.NEARLY;
      case NOT_AN_EIGENVALUE -> Zero.Verdict.REJECTED;
      case UNDECIDED -> Zero.Verdict.UNDECIDED;
    };
  }

  /**
   * Returns whether a zero at the curve lies exactly on it or beyond it, and so is no eigenvalue.
   * For a tall Φ only the first says anything, as other projections have other zeros.
   */
  boolean isHarmless(Touch touch, int winding) {
    OptionalDouble height =
        touch.simple()
            ? refiner().boundaryZero(touch.z(), touch.otherInnerRoots(), touch.zIsInner(), winding)
            : OptionalDouble.empty();
    return height.isPresent()
        && (height.getAsDouble() == 0
            || (winding == 0 && (height.getAsDouble() > 0) == touch.zIsInner()));
  }
}
