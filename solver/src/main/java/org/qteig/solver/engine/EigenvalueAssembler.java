package org.qteig.solver.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.ExactComplex;
import org.qteig.api.PreciseValue;
import org.qteig.api.Segment;
import org.qteig.api.Status;
import org.qteig.numerics.Checkpoint;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.ClusterMember;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.model.Tail;
import org.qteig.solver.model.Zero;
import org.qteig.solver.task.Workers;
import org.qteig.solver.vector.CheckedEigenspace;
import org.qteig.solver.vector.EigenspaceFinder;

/** Turns zeros into eigenvalues: refined where needed, and checked against A with a vector. */
final class EigenvalueAssembler {
  /** Tuned: about how many values of the determinant the vector of one eigenvalue costs. */
  private static final int VALUES_PER_VECTOR = 5;

  /** The limit on the warnings about single eigenvalues that a result lists. */
  private static final int MAX_WARNINGS = 10;

  /** Eigenvalues, and what the reader must know about them. */
  record Assembly(List<Eigenvalue> eigenvalues, List<String> warnings) {}

  private final SolveContext context;
  private final SpectralProblem problem;
  private final Scaling scaling;
  private final double symbolNorm;
  private final Function<Zero, List<Zero>> separation;
  private final double weight;

  /** Whether every eigenvalue is known to have the imaginary part, or the real part, of a0. */
  private final boolean horizontal;

  private final boolean vertical;

  EigenvalueAssembler(
      SolveContext context, double symbolNorm, Function<Zero, List<Zero>> separation) {
    this.context = context;
    this.symbolNorm = symbolNorm;
    this.separation = separation;
    problem = context.problem();
    scaling = problem.scaling();
    weight = context.settings().weight().doubleValue();
    Optional<Complex> end = problem.segment().map(Segment::to);
    horizontal = end.isPresent() && end.get().im() == 0;
    vertical = !horizontal && end.isPresent() && end.get().re() == 0;
  }

  /** Returns the eigenvalues of these zeros and of their mirror images, in order. */
  Assembly isolated(List<Zero> zeros) {
    Assembly all = assemble(zeros, problem.isReal());
    all.eigenvalues.sort(EigenvalueAssembler::compare);
    return all;
  }

  /** Returns the eigenvalue nearest to the centre of one zero, if the check confirms it. */
  Assembly nearest(Zero zero) {
    Complex center = scaling.toOriginal(zero.center());
    Assembly all = assemble(List.of(zero), false);
    return new Assembly(
        all.eigenvalues.stream()
            .min(Comparator.comparingDouble(e -> e.value().minus(center).abs()))
            .stream()
            .toList(),
        all.warnings);
  }

  /** Returns a point of a continuous set as an eigenvalue, if the check confirms it. */
  Assembly continuous(Complex point, int winding) {
    Optional<Eigenvalue> eigenvalue =
        finder()
            .inContinuousSet(point, winding)
            .map(
                space ->
                    with(
                            space,
                            false,
                            Eigenvalue.builder(point, Status.CONTINUOUS)
                                .multiplicity(space.dimension())
                                .winding(winding))
                        .build());
    return new Assembly(eigenvalue.stream().toList(), List.of());
  }

  private EigenspaceFinder finder() {
    return new EigenspaceFinder(problem, context.settings().residualTolerance());
  }

  /** A check that has begun is never cancelled, but a long list is cut short after a stop. */
  private Assembly assemble(List<Zero> zeros, boolean mirror) {
    return Checkpoint.under(() -> false, () -> assembleAll(zeros, mirror));
  }

  private Assembly assembleAll(List<Zero> zeros, boolean mirror) {
    if (zeros.isEmpty()) {
      // Even to ask for the function's cost would finish a reduction that was cancelled.
      return new Assembly(new ArrayList<>(), List.of());
    }
    Refinement refinement = new Refinement(context, symbolNorm, zeros);
    int perTask =
        refinement.isRaised()
            ? 2
            : Math.max(8, Workers.perTask(problem.function(0).cost(), VALUES_PER_VECTOR));
    long began = System.nanoTime();
    List<Assembly> parts =
        context
            .workers()
            .<Zero, Assembly>map(
                refinement.isRaised() ? "refining" : "checking",
                zeros,
                perTask,
                () -> {
                  EigenspaceFinder finder = finder();
                  return zero -> {
                    if (context.workers().isOverdue(began)) {
                      return null;
                    }
                    boolean pair = mirror && zero.center().im() != 0;
                    Assembly part = assemble(zero, refinement, false, finder, pair);
                    return part.eigenvalues.isEmpty() && refinement.isCheap()
                        ? assemble(zero, refinement, true, finder, pair)
                        : part;
                  };
                });
    List<Eigenvalue> eigenvalues = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Assembly part : parts) {
      eigenvalues.addAll(part.eigenvalues);
      warnings.addAll(part.warnings);
    }
    int more = warnings.size() - MAX_WARNINGS;
    if (more > 0) {
      warnings.subList(MAX_WARNINGS, warnings.size()).clear();
      warnings.add("There are " + more + " more warnings of these kinds.");
    }
    return new Assembly(eigenvalues, warnings);
  }

  private Assembly assemble(
      Zero zero, Refinement refinement, boolean insist, EigenspaceFinder finder, boolean mirror) {
    Assembly part = new Assembly(new ArrayList<>(), new ArrayList<>());
    List<ClusterMember> members = refinement.members(zero, insist, separation, part.warnings);
    List<Optional<CheckedEigenspace>> spaces = finder.ofCluster(zero, members);
    for (int k = 0; k < members.size(); k++) {
      ClusterMember member = members.get(k);
      CheckedEigenspace space = spaces.get(k).orElse(null);
      if (space == null) {
        part.warnings.add(
            "The zero of the determinant at "
                + scaling.describe(member.lambda())
                + " is left out, as no vector there passes the check against A.");
        continue;
      }
      if (space.mayLackVectors() && !context.workers().wasStopped()) {
        part.warnings.add(
            "The eigenvalue "
                + scaling.describe(member.lambda())
                + " may have more eigenvectors than are given.");
      }
      if (space.decay().weighted(1) >= Tail.LARGEST_ROOT) {
        part.warnings.add(
            "The eigenvalue "
                + scaling.describe(member.lambda())
                + " is so near the curve a(T) that double precision cannot resolve the decay or the norm of its eigenvector.");
      }
      Optional<PreciseValue> digits = refinement.digits(member, part.warnings);
      part.eigenvalues.add(eigenvalue(zero, member, digits, space, false));
      if (mirror) {
        part.eigenvalues.add(eigenvalue(zero, member, digits, space, true));
      }
    }
    if (zero.verdict() == Zero.Verdict.WITHIN_ROUNDING) {
      part.warnings.add(
          "The eigenvalue "
              + scaling.describe(zero.center())
              + ", of negative winding number, is one of a matrix within rounding errors of A, but not of A exactly as given.");
    }
    return part;
  }

  private Eigenvalue eigenvalue(
      Zero zero,
      ClusterMember member,
      Optional<PreciseValue> digits,
      CheckedEigenspace space,
      boolean conjugate) {
    Complex a0 = scaling.origin();
    Complex found = conjugate ? member.value().conjugate() : member.value();
    Complex value = new Complex(vertical ? a0.re() : found.re(), horizontal ? a0.im() : found.im());
    double shiftRounding = Pairs.EPS * (value.abs() + a0.abs());
    Status status =
        problem.function(zero.winding()).excess() == 0
            ? Status.ISOLATED
            : Status.ISOLATED_OVERDETERMINED;
    Eigenvalue.Builder builder =
        Eigenvalue.builder(value, status)
            .multiplicity(member.multiplicity())
            .winding(zero.winding())
            .iterations(zero.iterations())
            .errorEstimate(zero.radius() * scaling.scale() + shiftRounding);
    digits.ifPresent(
        precise -> {
          BigDecimal im = conjugate ? precise.value().im().negate() : precise.value().im();
          ExactComplex exact =
              new ExactComplex(
                  precise.value().re(), horizontal && a0.im() == 0 ? BigDecimal.ZERO : im);
          builder.precise(new PreciseValue(exact, precise.digits(), precise.errorEstimate()));
        });
    return with(space, conjugate, builder).build();
  }

  private Eigenvalue.Builder with(
      CheckedEigenspace space, boolean conjugate, Eigenvalue.Builder builder) {
    double weightCopy = weight; // The lambda captures a local, not this object, so the result keeps
    // no reference to the computation.
    return builder
        .residual(space.residual())
        .decayRate(space.decay().weighted(weightCopy))
        .eigenvectors(() -> space.basis(weightCopy, conjugate));
  }

  /** Orders by real part and then imaginary part, in all known digits. */
  static int compare(Eigenvalue first, Eigenvalue second) {
    if (first.precise().isPresent() && second.precise().isPresent()) {
      ExactComplex x = first.precise().get().value();
      ExactComplex y = second.precise().get().value();
      int byRealPart = x.re().compareTo(y.re());
      return byRealPart != 0 ? byRealPart : x.im().compareTo(y.im());
    }
    int byRealPart = Double.compare(first.value().re(), second.value().re());
    return byRealPart != 0 ? byRealPart : Double.compare(first.value().im(), second.value().im());
  }
}
