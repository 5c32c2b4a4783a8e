package org.qteig.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.qteig.api.Complex;
import org.qteig.api.InputLimits;
import org.qteig.solver.count.ContourCount;
import org.qteig.solver.count.Detours;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.RegionResult;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.Zero;

/** Counts and finds the eigenvalues of one winding number, in high precision if it must. */
final class RegionSearch {
  /** The limit on the complex multiplications of one count: some minutes of one core. */
  private static final double MAX_WORK = 1e12;

  /** Tuned: the heap for one eigenvalue, or a conjugate pair, while it is found and listed. */
  private static final long BYTES_PER_ZERO = 1100;

  private final SolveContext context;
  private final int winding;
  private final List<Complex> starts;
  private final boolean search;
  private final PrecisionEscalation escalation;

  /**
   * Prepares a search.
   *
   * @param starts where the Template Algorithm is run first
   * @param search whether eigenvalues that the starts miss are sought and reported too
   */
  RegionSearch(SolveContext context, int winding, List<Complex> starts, boolean search) {
    this.context = context;
    this.winding = winding;
    this.starts = starts;
    this.search = search;
    escalation = new PrecisionEscalation(context, winding);
  }

  /** Counts along the curve, and finds the zeros. */
  RegionResult along(Curve curve) {
    return escalation.run((attemptContext, known) -> tryProjections(attemptContext, curve, known));
  }

  /** Finds zeros whose number is known by other means. */
  RegionResult upTo(OptionalInt count) {
    return escalation.run(
        (attemptContext, known) -> {
          RegionResult result = find(attemptContext, count, known);
          return new PrecisionEscalation.Attempt(
              result,
              count.isEmpty() || result.isSettled(search, context.problem().isReal()),
              0,
              false);
        });
  }

  /** Finds what can be found without a count. */
  RegionResult uncounted(String why) {
    return find(context, OptionalInt.empty(), List.of())
        .withWarnings(context.noCount(winding, List.of(why)));
  }

  /** Runs the Template Algorithm from the starts alone. */
  RegionResult fromStarts() {
    return new RegionSearch(context, winding, starts, false)
        .find(context, OptionalInt.empty(), List.of());
  }

  private RegionResult find(SolveContext attemptContext, OptionalInt count, List<Zero> known) {
    ZeroSearch zeroSearch =
        new ZeroSearch(attemptContext, winding, Projection.GENERIC, count, lambda -> false);
    known.forEach(zeroSearch::add);
    zeroSearch.from(starts);
    if (search) {
      zeroSearch.finish(List.of());
    }
    return new RegionResult(eigenvalues(zeroSearch.found()), count, List.of(), List.of());
  }

  private PrecisionEscalation.Attempt tryProjections(
      SolveContext attemptContext, Curve curve, List<Zero> known) {
    PrecisionEscalation.Attempt attempt =
        new PrecisionEscalation.Attempt(RegionResult.NONE, true, 0, false);
    for (Projection projection : attemptContext.problem().projections(winding)) {
      if (attemptContext.equals(context) && isTooCostly(curve, projection)) {
        return new PrecisionEscalation.Attempt(
            uncounted("a count would pass the limit of " + MAX_WORK + " operations"),
            true,
            0,
            false);
      }
      Detours detours =
          new Detours(attemptContext, curve, winding, projection, /* forCount= */ true);
      ContourCount count = ContourCount.of(attemptContext, curve, winding, projection, detours);
      if (count.number().isEmpty() && !projection.isGeneric() && !context.workers().shouldStop()) {
        continue;
      }
      ZeroSearch zeroSearch =
          new ZeroSearch(attemptContext, winding, projection, count.number(), detours::contains);
      known.forEach(zeroSearch::add);
      int samples = count.walks().stream().mapToInt(walk -> walk.samples().size()).sum();
      // A search without a count never knows when to stop, so it is brief if high precision
      // follows.
      boolean brief =
          count.number().isEmpty()
              && !count.blamesBasis()
              && attemptContext.equals(context)
              && escalation.isAffordable(samples, context.problem().size());
      RegionResult result = locate(zeroSearch, projection, count, brief).plus(detours.contents());
      boolean settled = result.isSettled(search, context.problem().isReal());
      attempt = new PrecisionEscalation.Attempt(result, settled, samples, count.blamesBasis());
      if (result.count().isPresent() || context.workers().shouldStop()) {
        break;
      }
    }
    return attempt;
  }

  /** A distant correction may need far fewer points of the curve than its degree suggests. */
  private boolean isTooCostly(Curve curve, Projection projection) {
    CharacteristicFunction function = context.problem().function(winding, projection);
    return ZeroSearch.work(function) > MAX_WORK
        && (function.depth() == 0
            || ZeroSearch.work(function, ContourCount.points(curve, winding, function)) > MAX_WORK);
  }

  private RegionResult locate(
      ZeroSearch zeroSearch, Projection projection, ContourCount count, boolean brief) {
    int zeros = search ? count.number().orElse(0) : 0;
    InputLimits.requireHeap(
        "a list of " + zeros + " eigenvalues",
        BYTES_PER_ZERO * zeros / (context.problem().isReal() ? 2 : 1));
    if (!search || !count.number().equals(OptionalInt.of(0))) {
      zeroSearch.from(starts);
    }
    List<Zero> reached = eigenvalues(zeroSearch.found());
    // For a tall Φ the contour counts candidates. All must be located and tested to count the
    // eigenvalues, even if no search was asked for.
    if (search && brief) {
      zeroSearch.fromSection();
    } else if (search || winding < 0) {
      zeroSearch.finish(count.walks());
    }
    List<Zero> all = eigenvalues(zeroSearch.found());
    List<String> doubts = new ArrayList<>(count.doubts());
    if (winding >= 0) {
      return new RegionResult(all, count.number(), List.of(), context.noCount(winding, doubts));
    }
    if (count.number().isPresent() && zeroSearch.found().total() != count.number().getAsInt()) {
      doubts.add(
          zeroSearch.found().total()
              + " of "
              + count.number().getAsInt()
              + " candidates for the rank test were located");
    }
    List<String> notes = new ArrayList<>();
    int accepted = 0;
    for (Zero zero : zeroSearch.found().list()) {
      accepted += zero.isEigenvalue() ? zero.weight(context.problem().isReal()) : 0;
      boolean orderInDoubt =
          zero.multiplicity() > 1 && !projection.isGeneric() && zero.isEigenvalue();
      if (zero.verdict() == Zero.Verdict.UNDECIDED || orderInDoubt) {
        doubts.add(
            "the rank test at "
                + context.problem().scaling().describe(zero.center())
                + " is undecided");
      } else if (zero.verdict() == Zero.Verdict.NEARLY) {
        notes.add(
            context.problem().scaling().describe(zero.center())
                + " is not an eigenvalue, but a change of the input in its last few digits would make it one.");
      }
    }
    notes.addAll(context.noCount(winding, doubts));
    return new RegionResult(
        search ? all : reached,
        doubts.isEmpty() ? OptionalInt.of(accepted) : OptionalInt.empty(),
        List.of(),
        notes);
  }

  private static List<Zero> eigenvalues(ZeroSet zeros) {
    List<Zero> list = zeros.list();
    list.removeIf(zero -> !zero.isEigenvalue());
    return list;
  }
}
