package org.qteig.solver.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;

/**
 * Candidates for the eigenvectors at one point.
 *
 * @param vectors their leading entries and residuals
 * @param innerRoots the inner roots there
 * @param decay how fast they make the vectors shrink
 * @param tail gives their continuation
 */
public record NullSpace(
    List<Vector> vectors, List<Complex> innerRoots, Decay decay, Supplier<Tail> tail) {
  /**
   * One vector.
   *
   * @param head its leading entries, as {@code re, im} pairs
   * @param residual {@code ‖(A - λI)v‖ / (‖A‖∞ ‖v‖)} over the rows of the core and what they
   *     involve
   * @param rowResidual the same with each row relative to its own size, if the matrix is graded
   */
  @SuppressWarnings("ArrayRecordComponent") // A flat array that nobody changes or compares.
  public record Vector(double[] head, double residual, double rowResidual) {}

  /**
   * Orthonormalises and checks some solutions, and returns them with the nearest to the null space
   * first.
   */
  public static List<Vector> orthonormal(
      List<double[]> solutions, Function<double[], Vector> check) {
    List<double[]> kept = new ArrayList<>();
    List<Vector> vectors = new ArrayList<>();
    for (double[] solution : solutions) {
      if (Pairs.orthonormalise(solution, kept) > 0) {
        kept.add(solution);
        vectors.add(check.apply(solution));
      }
    }
    vectors.sort(Comparator.comparingDouble(Vector::rowResidual));
    return vectors;
  }

  /** Returns the space of the first few vectors. */
  public NullSpace first(int count) {
    return new NullSpace(vectors.subList(0, count), innerRoots, decay, tail);
  }

  /** Returns whether there is a vector, and each passes the check against A, row by row. */
  public boolean passes(double tolerance) {
    return !vectors.isEmpty()
        && vectors.stream().allMatch(vector -> vector.rowResidual <= tolerance);
  }
}
