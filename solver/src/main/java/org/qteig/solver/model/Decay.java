package org.qteig.solver.model;

import java.util.List;
import org.qteig.api.Complex;

/**
 * The factors by which the far entries of a vector shrink, at worst, from one cell to the next.
 *
 * @param right that towards rising indices
 * @param left that towards falling ones: 0 in a one-sided chain
 */
public record Decay(double right, double left) {
  /** Returns the factor of some inner roots: their largest modulus. */
  public static double of(List<Complex> innerRoots) {
    return Math.min(
        Tail.LARGEST_ROOT, innerRoots.stream().mapToDouble(Complex::abs).max().orElse(0));
  }

  /** Returns the larger factor, once cell c is multiplied by {@code weight^c}. */
  public double weighted(double weight) {
    return Math.max(right * weight, left / weight);
  }
}
