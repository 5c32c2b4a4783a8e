package org.qteig.solver.vector;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.ExactComplex;
import org.qteig.solver.model.ClusterMember;
import org.qteig.solver.model.NullSpace;
import org.qteig.solver.model.NullSpaceSolver;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.model.Zero;
import org.qteig.solver.precise.PreciseZero;
import org.qteig.solver.precise.Refiner;

/**
 * Finds the eigenvectors at given eigenvalues, and checks them against A. Inverse iteration in
 * double precision finds only the vectors of the longest Jordan chains, so high precision reveals
 * the rank wherever there may be more. For one thread.
 */
public final class EigenspaceFinder {
  /**
   * Tuned: further vectors belong to an eigenspace if their residual is below this fraction of the
   * norm.
   */
  private static final double SAME_SPACE = 1e-11;

  /** Tuned: the longest Jordan chain that is allowed for at a point of a continuous set. */
  private static final int MAX_CHAIN = 8;

  /** The limit on the multiplications of a determinant in high precision at such a point. */
  private static final double MAX_PRECISE_COST = 1e5;

  private final SpectralProblem problem;
  private final double tolerance;
  private final Map<Integer, NullSpaceSolver> solvers = new HashMap<>();

  /** Takes the largest residual that passes. */
  public EigenspaceFinder(SpectralProblem problem, double tolerance) {
    this.problem = problem;
    this.tolerance = tolerance;
  }

  /**
   * Returns the eigenspace of each member of a cluster, unless no vector there passes the check.
   */
  public List<Optional<CheckedEigenspace>> ofCluster(Zero zero, List<ClusterMember> members) {
    // Eigenvalues that double precision cannot separate get one joint space, whose canonical
    // vectors are dealt out among them.
    NullSpace joint =
        members.size() > 1 ? at(zero.center(), zero.winding(), zero.multiplicity()) : null;
    if (joint == null || joint.vectors().size() < zero.multiplicity() || !joint.passes(tolerance)) {
      return members.stream().map(member -> ofMember(zero, member)).toList();
    }
    Supplier<NullSpace> source = again(problem, zero.center(), zero.winding(), zero.multiplicity());
    List<Optional<CheckedEigenspace>> spaces = new ArrayList<>();
    int taken = 0;
    for (ClusterMember member : members) {
      spaces.add(Optional.of(CheckedEigenspace.of(joint, source, taken, member.multiplicity())));
      taken += member.multiplicity();
    }
    return spaces;
  }

  private Optional<CheckedEigenspace> ofMember(Zero zero, ClusterMember member) {
    int most = member.multiplicity();
    // A zero that only high precision could locate is beyond inverse iteration in double precision.
    NullSpace rough = zero.refined() != null ? null : at(member.lambda(), zero.winding(), most);
    PreciseZero refined = member.refined();
    // Nor can double precision tell a Jordan chain from two vectors, unless the matrix is
    // Hermitian.
    boolean doubtful =
        dimension(rough) < most
            || (most > 1
                && zero.verdict() == Zero.Verdict.EIGENVALUE
                && problem.segment().isEmpty());
    NullSpace whole =
        refined != null && doubtful ? exactly(refined, zero.winding(), zero.innerRoots()) : null;
    boolean failed = whole != null && dimension(whole) == 0;
    return choose(rough, again(problem, member.lambda(), zero.winding(), most), whole)
        .map(space -> failed ? space.withUncertainRank() : space);
  }

  /** Returns the eigenspace at a point of a continuous set, which is given in the plane of A. */
  public Optional<CheckedEigenspace> inContinuousSet(Complex point, int winding) {
    Scaling scaling = problem.scaling();
    Complex lambda = scaling.fromOriginal(point);
    // The dimension is the number of columns of Φ minus that of its rows, unless the correction
    // adds vectors at just this point.
    int most = Math.max(1, problem.function(winding).excess()) + 1;
    NullSpace rough = at(lambda, winding, most);
    // With blocks or two sides, Φ may also lack rank throughout the region.
    boolean scalar = problem.lead().isScalar();
    while (!scalar && rough != null && rough.vectors().size() == most) {
      most *= 2;
      rough = at(lambda, winding, most);
    }
    NullSpace whole = null;
    if (scalar && rough != null && problem.refiner().cost() <= MAX_PRECISE_COST) {
      ExactComplex typed =
          new ExactComplex(BigDecimal.valueOf(point.re()), BigDecimal.valueOf(point.im()));
      BigDecimal error =
          BigDecimal.valueOf(scaling.scale() * Scaling.magnitude(lambda))
              .movePointLeft(Refiner.CLUSTER_DIGITS);
      whole =
          exactly(
              new PreciseZero(typed, lambda.times(scaling.scale()), error, MAX_CHAIN),
              winding,
              rough.innerRoots());
    }
    return choose(rough, again(problem, lambda, winding, most), whole);
  }

  /** Lets high precision decide the dimension, if it has an answer. */
  private Optional<CheckedEigenspace> choose(
      @Nullable NullSpace rough, Supplier<NullSpace> source, @Nullable NullSpace whole) {
    if (whole != null && dimension(whole) > 0 && dimension(whole) != dimension(rough)) {
      return Optional.of(CheckedEigenspace.of(whole, () -> whole, 0, dimension(whole)));
    }
    return rough != null && dimension(rough) > 0
        ? Optional.of(CheckedEigenspace.of(rough, source, 0, dimension(rough)))
        : Optional.empty();
  }

  /** Returns the number of vectors, or 0 unless they pass the check. */
  private int dimension(@Nullable NullSpace space) {
    return space != null && space.passes(tolerance) ? space.vectors().size() : 0;
  }

  /** Returns the best vector by inverse iteration, and those others that are null vectors too. */
  private @Nullable NullSpace at(Complex lambda, int winding, int most) {
    NullSpace space = solver(winding).at(lambda, most);
    if (space == null || space.vectors().isEmpty()) {
      return null;
    }
    int count = 1;
    while (count < space.vectors().size() && isNull(space.vectors().get(count))) {
      count++;
    }
    return space.first(count);
  }

  private boolean isNull(NullSpace.Vector vector) {
    return problem.isGraded()
        ? vector.rowResidual() <= SAME_SPACE
        : vector.residual() * problem.unshiftedNorm() <= SAME_SPACE * problem.norm();
  }

  private @Nullable NullSpace exactly(PreciseZero zero, int winding, List<Complex> innerRoots) {
    return problem.precise().isEmpty()
        ? null
        : solver(winding)
            .check(
                problem.scaling().scaled(zero.offset()),
                innerRoots,
                roots -> problem.refiner().nullVectors(zero, roots));
  }

  private NullSpaceSolver solver(int winding) {
    return solvers.computeIfAbsent(winding, w -> problem.function(w).nullSpaces());
  }

  /** Returns what repeats an inverse iteration later, on any thread, and keeps no workspace. */
  private static Supplier<NullSpace> again(
      SpectralProblem problem, Complex lambda, int winding, int most) {
    return () -> {
      NullSpace space = new EigenspaceFinder(problem, 0).at(lambda, winding, most);
      if (space == null) {
        throw new IllegalStateException(
            "no eigenvector at "
                + problem.scaling().toOriginal(lambda)
                + ", where one was found before");
      }
      return space;
    };
  }
}
