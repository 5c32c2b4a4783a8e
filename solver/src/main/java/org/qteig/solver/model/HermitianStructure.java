package org.qteig.solver.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.qteig.api.Band;
import org.qteig.api.Complex;

/**
 * A Hermitian matrix H whose spectrum is that of a problem, rotated onto the real axis.
 *
 * @param direction the direction of the problem's spectrum, of modulus 1
 * @param unit the unit of H's axis in the problem's plane
 * @param bands the essential spectrum of H, rising and disjoint
 * @param norm a bound on its eigenvalues
 * @param size the number of rows of its core
 * @param embeddable gives the only points of the bands at which an eigenvalue may be embedded, if
 *     those are known
 * @param inertia gives a counter for each thread
 */
public record HermitianStructure(
    Complex direction,
    double unit,
    List<Band> bands,
    double norm,
    int size,
    Supplier<Optional<List<Double>>> embeddable,
    Supplier<Inertia> inertia) {
  /** Returns the same for a search that leaves out embedded eigenvalues. */
  public HermitianStructure withoutEmbedded() {
    return new HermitianStructure(
        direction, unit, bands, norm, size, () -> Optional.of(List.of()), inertia);
  }

  /** Returns the point of the problem's plane that a point of H's axis stands for. */
  public Complex point(double x) {
    return direction.times(x * unit);
  }

  /** Returns the point of H's axis that is nearest to a point of the problem's plane. */
  public double coordinate(Complex lambda) {
    return lambda.times(direction.conjugate()).re() / unit;
  }
}
