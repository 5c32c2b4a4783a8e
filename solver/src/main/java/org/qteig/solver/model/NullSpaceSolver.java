package org.qteig.solver.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;

/** Finds null vectors of Φ, and takes their residuals against A itself. For one thread. */
public interface NullSpaceSolver {
  /** Tuned: a residual below this is not improved on, and a change of λ below it harms no row. */
  double GOOD = 1e-13;

  /**
   * Returns the point at which several vectors are sought: two ulps off the eigenvalue, where the
   * small singular values of Φ are alike in size, so that none swamps the others.
   */
  static Complex beside(Complex lambda) {
    return lambda.plus(Complex.of(2 * Pairs.EPS * Scaling.magnitude(lambda)));
  }

  /** Returns the residual of the best vector at λ, or NaN if there is none to be had. */
  double residual(Complex lambda);

  /**
   * Returns about the least relative change of the input that lets the best vector meet the first
   * rows, if it lies too far from them for its residual to show that; otherwise 0.
   */
  default double distantMiss(Complex lambda) {
    return 0;
  }

  /**
   * Returns up to {@code most} orthonormal vectors by inverse iteration, the best first, however
   * poor they are; or null if λ is not in the function's regions.
   */
  @Nullable NullSpace at(Complex lambda, int most);

  /**
   * Checks vectors that were found by other means.
   *
   * @param innerRoots roots nearby, which decide the side if λ is within rounding errors of the
   *     curve
   * @param heads gives the leading entries of the vectors, for the inner roots at λ
   */
  NullSpace check(
      Complex lambda, List<Complex> innerRoots, Function<List<Complex>, List<double[]>> heads);
}
