package org.qteig.solver.vector;

import java.util.List;
import java.util.function.Supplier;
import org.qteig.api.Eigenvector;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Decay;
import org.qteig.solver.model.NullSpace;
import org.qteig.solver.model.Tail;

/**
 * An eigenspace whose vectors have passed the check against A.
 *
 * @param dimension the number of vectors
 * @param residual the largest of their residuals
 * @param decay how fast they shrink
 * @param source gives the space again. Thousands of long vectors would not fit in memory, so they
 *     are computed anew when they are asked for
 * @param first the index of the first canonical vector that belongs to this eigenvalue; the members
 *     of a cluster may have one space together
 * @param count the most vectors that belong to it
 * @param mayLackVectors whether high precision was asked for the rank, and failed
 */
public record CheckedEigenspace(
    int dimension,
    double residual,
    Decay decay,
    Supplier<NullSpace> source,
    int first,
    int count,
    boolean mayLackVectors) {
  static CheckedEigenspace of(NullSpace space, Supplier<NullSpace> source, int first, int count) {
    double residual = 0;
    for (NullSpace.Vector vector : space.vectors()) {
      residual = Math.max(residual, vector.residual());
    }
    return new CheckedEigenspace(
        space.vectors().size(), residual, space.decay(), source, first, count, false);
  }

  CheckedEigenspace withUncertainRank() {
    return new CheckedEigenspace(dimension, residual, decay, source, first, count, true);
  }

  /**
   * Returns the vectors, with the entries {@code weight^j x[j]}.
   *
   * @param conjugate whether those at the conjugate eigenvalue of a real problem are wanted
   */
  public List<Eigenvector> basis(double weight, boolean conjugate) {
    NullSpace space = source.get();
    List<double[]> heads =
        space.vectors().stream()
            .map(vector -> conjugate ? Pairs.conjugate(vector.head()) : vector.head())
            .toList();
    Tail tail = space.tail().get();
    List<Eigenvector> basis = Eigenspace.basis(heads, conjugate ? tail.conjugate() : tail, weight);
    int end = Math.min(basis.size(), first + count);
    return basis.subList(Math.min(first, end - 1), end);
  }
}
