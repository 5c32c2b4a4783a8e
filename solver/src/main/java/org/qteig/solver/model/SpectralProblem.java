package org.qteig.solver.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.qteig.api.Complex;
import org.qteig.api.Segment;
import org.qteig.solver.precise.Refiner;

/**
 * All that the pipeline knows of a matrix: a finite core, and a {@link Lead} that continues it for
 * ever. Its eigenvalues are the points where the reduced matrix Φ(λ) has a null vector. An instance
 * is immutable and safe for several threads.
 */
public interface SpectralProblem {
  /** What can be done about the isolated eigenvalues of one winding number. */
  enum Treatment {
    /** Nothing is needed: there is none. */
    SKIP,
    /** They cannot be counted, so only the user's starts are tried. */
    FROM_STARTS,
    /** They are counted and searched for. */
    COUNT
  }

  /** Returns the map from the plane of A to the one in which all other points are given. */
  Scaling scaling();

  /** Returns whether the matrix is real, so that its spectrum is its own mirror image. */
  boolean isReal();

  /** Returns whether some entries are so large that they can absorb others in a sum. */
  boolean isGraded();

  /** Returns the ∞-norm of the shifted and scaled matrix, which bounds the eigenvalues. */
  double norm();

  /** Returns {@code ‖A‖∞ / scale}, to which residuals refer. */
  double unshiftedNorm();

  /** Returns K, the number of rows of the core. */
  int size();

  /** Returns the Toeplitz part. */
  Lead lead();

  /** Returns how the regions of a winding number are to be treated. */
  Treatment treatment(int winding);

  /** Returns the projections to try for a winding number, the cheapest first. */
  List<Projection> projections(int winding);

  /** Returns the function for one winding number and one of its {@link #projections}. */
  CharacteristicFunction function(int winding, Projection projection);

  /** Returns the function for one winding number; a generic projection where Φ is tall. */
  default CharacteristicFunction function(int winding) {
    return function(winding, Projection.GENERIC);
  }

  /**
   * Returns the essential spectrum, if the matrix is Hermitian up to a shift, a rotation and a
   * diagonal similarity.
   */
  Optional<Segment> segment();

  /** Returns what is needed to count by inertia, if the matrix allows it. */
  Optional<HermitianStructure> hermitian();

  /**
   * Returns the number of isolated eigenvalues for a lead without a boundary, or nothing if that is
   * too costly.
   */
  OptionalInt exactCount(BooleanSupplier stop);

  /**
   * Returns the eigenvalues of a small finite section, as starts for Newton's method.
   *
   * @throws java.util.concurrent.CancellationException if the work is stopped
   */
  List<Complex> sectionEigenvalues();

  /** Returns some of the eigenvalues that can be read off the diagonal, by rising column. */
  default List<Exposed> exposed() {
    return List.of();
  }

  /** Returns what refines the zeros of the functions to any number of digits. */
  Refiner refiner();

  /**
   * Returns the same problem with functions that are evaluated in high precision, and so are
   * accurate to double precision despite any cancellation. If there is none, high precision must
   * not be used to decide what is an eigenvalue of A.
   */
  Optional<SpectralProblem> precise();
}
