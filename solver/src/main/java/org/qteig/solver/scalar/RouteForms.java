package org.qteig.solver.scalar;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.solver.model.Inertia;
import org.qteig.solver.model.Projection;
import org.qteig.solver.reduction.BandInertia;
import org.qteig.solver.reduction.Core;
import org.qteig.solver.reduction.LeadingRows;
import org.qteig.solver.task.Lazy;

/** The forms of the exact reduction in double precision, by the route that suits the correction. */
final class RouteForms implements FormFamily {
  /** The limit on the complex numbers in one thread's workspace. */
  private static final double MAX_STORAGE = 2e7;

  /**
   * Tuned: for a graded matrix, and for the inertia, elimination may cost this many times the
   * low-rank form, as it is the more accurate where the entries differ widely in size.
   */
  private static final double ELIMINATION_ALLOWANCE = 20;

  private final ScaledMatrix matrix;
  private final Route route;

  private final Map<Projection, Map<Integer, DeterminantForm>> forms = new ConcurrentHashMap<>();
  private final Supplier<LeadingRows> leading;
  private final Lazy<List<FormFamily>> perturbed;

  /** Takes the given route, whatever it costs. */
  RouteForms(ScaledMatrix matrix, Route route) {
    this(
        matrix,
        route,
        new Lazy<>(
            () ->
                route == Route.DENSE
                    ? LeadingRows.reduced(matrix.core())
                    : LeadingRows.sparse(matrix.core())));
  }

  private RouteForms(ScaledMatrix matrix, Route route, Supplier<LeadingRows> leading) {
    this.matrix = matrix;
    this.route = route;
    this.leading = leading;
    perturbed =
        new Lazy<>(
            () ->
                matrix.perturbedCopies().stream()
                    .<FormFamily>map(copy -> new RouteForms(copy, route))
                    .toList());
  }

  /**
   * Takes the cheapest route that is accurate.
   *
   * @throws IllegalArgumentException if every route needs too much memory
   */
  static RouteForms of(ScaledMatrix matrix) {
    double rank = matrix.factors().rank();
    double lowRank =
        rank * (rank + matrix.size()) <= MAX_STORAGE
            ? LowRankForm.cost(matrix)
            : Double.POSITIVE_INFINITY;
    Choice elimination =
        chooseElimination(matrix, lowRank * (matrix.isGraded() ? ELIMINATION_ALLOWANCE : 1));
    if (elimination != null) {
      return elimination.forms;
    }
    if (Double.isInfinite(lowRank)) {
      throw new IllegalArgumentException(
          "the correction, "
              + matrix.matrix().correction()
              + ", is neither banded nor of low rank, and its factorisation passes the limit of "
              + (long) MAX_STORAGE
              + " entries");
    }
    return new RouteForms(matrix, Route.LOW_RANK);
  }

  private record Choice(RouteForms forms, double cost) {}

  /** Returns the cheaper elimination, if it fits and costs less than this. */
  private static @Nullable Choice chooseElimination(ScaledMatrix matrix, double most) {
    // It takes at least one operation for each row, and to list the rows of a long core takes much
    // memory.
    Choice choice = matrix.size() < most ? chooseElimination(matrix) : null;
    return choice != null && choice.cost < most ? choice : null;
  }

  private static @Nullable Choice chooseElimination(ScaledMatrix matrix) {
    if (matrix.entries() == null
        || (double) matrix.size() * (matrix.m() + matrix.n() + 1) > MAX_STORAGE) {
      return null;
    }
    Core core = matrix.core();
    LeadingRows sparse = LeadingRows.sparse(core);
    if (sparse.isWorthReducing(MAX_STORAGE)) {
      return new Choice(new RouteForms(matrix, Route.DENSE), sparse.reducedCost());
    }
    return sparse.storage() <= MAX_STORAGE
        ? new Choice(new RouteForms(matrix, Route.BANDED, () -> sparse), sparse.cost())
        : null;
  }

  Route route() {
    return route;
  }

  @Override
  public ScaledMatrix matrix() {
    return matrix;
  }

  @Override
  public DeterminantForm form(int winding, Projection projection) {
    return forms
        .computeIfAbsent(projection, key -> new ConcurrentHashMap<>())
        .computeIfAbsent(
            winding,
            key ->
                switch (route) {
                  case LOW_RANK -> new LowRankForm(matrix, winding, projection);
                  case BANDED ->
                      TridiagonalForm.insteadOf(
                          new EliminationForm(matrix, leading.get(), winding, projection), matrix);
                  case DENSE -> new EliminationForm(matrix, leading.get(), winding, projection);
                });
  }

  @Override
  public List<Projection> projections(int winding) {
    List<Projection> all = List.of(Projection.values());
    boolean constraintsPay =
        route == Route.LOW_RANK
            && matrix.factors().rank() <= -winding
            && 2 * matrix.rows() <= matrix.columns();
    return constraintsPay ? all : all.subList(1, all.size());
  }

  @Override
  public List<FormFamily> perturbed() {
    return perturbed.get();
  }

  @Override
  public boolean mayAbsorb() {
    // The three-term recurrence is backward stable entry by entry.
    return matrix.isGraded() && !(route == Route.BANDED && TridiagonalForm.applies(matrix));
  }

  /**
   * Returns a source of counters for the eigenvalues of a Hermitian matrix, one for each thread.
   */
  Supplier<Inertia> inertia() {
    Choice choice =
        route == Route.LOW_RANK
            ? chooseElimination(matrix, ELIMINATION_ALLOWANCE * LowRankForm.cost(matrix))
            : null;
    boolean lowRank = route == Route.LOW_RANK && choice == null;
    Supplier<LeadingRows> rows = choice == null ? leading : choice.forms.leading;
    return () -> {
      BasisInertia pivots =
          lowRank
              ? new LowRankForm(matrix, 0, Projection.GENERIC).inertia()
              : new BandInertia(rows.get())::count;
      ReferenceBasis basis = new ReferenceBasis(matrix.symbol());
      return x ->
          basis.moveTo(x, 0, matrix.m()) == BasisEvaluator.Move.READY
              ? pivots.count(x, basis)
              : OptionalInt.empty();
    };
  }
}
