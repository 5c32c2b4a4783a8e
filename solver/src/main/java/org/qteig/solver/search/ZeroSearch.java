package org.qteig.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.spi.NewtonStep;
import org.qteig.solver.count.ArgumentWalk;
import org.qteig.solver.count.ContourSample;
import org.qteig.solver.count.DescentStart;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.Zero;
import org.qteig.solver.newton.MaehlyDeflation;
import org.qteig.solver.task.Workers;

/**
 * Locates the zeros of one function in the regions of its winding number, until they add up to the
 * count. It runs the Template Algorithm from the given starts, from the ends of {@link Descent}
 * lines, from the eigenvalues of a finite section, and last with {@link MaehlyDeflation}.
 */
final class ZeroSearch {
  /**
   * Tuned: the values of {@code arg f} whose lines are followed, in turn. The first is far from 0,
   * which is the argument wherever the correction has little effect and f is near 1. None is 0 or
   * π, whose lines meet on the real axis.
   */
  private static final double[] ANGLES = {2.0, -2.7, 0.9, -1.3, 2.9, -0.4};

  /** Tuned: how many of the angles are tried before the finite section. */
  private static final int FIRST_ANGLES = 3;

  /** Tuned: about how many values it takes to reach and verify a zero. */
  static final int VALUES_PER_ZERO = 25;

  /** The budget of starts for one round with the known zeros divided out. */
  private static final int MAX_DEFLATED_STARTS = 300;

  /**
   * Tuned: the size of the first batch of lines that may not be needed. Later batches double, and
   * the count is checked between them.
   */
  private static final int FIRST_WAVE = 4;

  /** Tuned: up to this many rows, the eigenvalues of a section take milliseconds. */
  private static final int CHEAP_SECTION = 64;

  private final SolveContext context;
  private final int winding;
  private final Projection projection;
  private final OptionalInt target;
  private final Predicate<Complex> excluded;
  private final ZeroSet found;
  private final int perTask;

  /**
   * Prepares to look for {@code target} zeros, or as many as it can, outside the excluded points.
   */
  ZeroSearch(
      SolveContext context,
      int winding,
      Projection projection,
      OptionalInt target,
      Predicate<Complex> excluded) {
    this.excluded = excluded;
    this.context = context;
    this.winding = winding;
    this.projection = projection;
    this.target = target;
    found = new ZeroSet(context.problem().isReal());
    perTask =
        Math.max(
            4,
            Workers.perTask(
                context.problem().function(winding, projection).cost(), VALUES_PER_ZERO));
  }

  /** Returns about how many complex multiplications it takes to count and find all zeros. */
  static double work(CharacteristicFunction function) {
    return work(function, function.innerDegree());
  }

  /** Returns the same for so many zeros at most. */
  static double work(CharacteristicFunction function, long zeros) {
    return function.cost() * zeros * VALUES_PER_ZERO;
  }

  ZeroSet found() {
    return found;
  }

  /** Notes a zero, unless it is excluded. */
  void add(Zero zero) {
    if (!excluded.test(zero.center())) {
      found.add(zero);
    }
  }

  private boolean isOver() {
    return context.workers().shouldStop()
        || (target.isPresent() && found.total() >= target.getAsInt());
  }

  /**
   * Runs the Template Algorithm from those of the starts that lie in the regions of this winding
   * number.
   */
  void from(List<Complex> starts) {
    from(starts, context.step());
  }

  private void from(List<Complex> starts, NewtonStep step) {
    List<Complex> known = found.points();
    context
        .workers()
        .<Complex, Zero>map(
            "iterating",
            starts,
            perTask,
            () -> {
              TaskEvaluators evaluators = new TaskEvaluators(context, projection, found, step);
              return start -> zeroFrom(evaluators, start, known);
            })
        .forEach(this::add);
  }

  private @Nullable Zero zeroFrom(TaskEvaluators evaluators, Complex start, List<Complex> known) {
    return evaluators.windingAt(start).equals(OptionalInt.of(winding))
        ? evaluators.run(start, known, lambda -> false).zero()
        : null;
  }

  /** Goes on until the zeros found add up to the count, or every way has been tried. */
  void finish(List<ArgumentWalk> walks) {
    // A line of descent takes many steps to cross the decades up to a penalty's eigenvalue.
    int size = context.problem().size();
    boolean dense =
        winding == 0
            && size > CHEAP_SECTION
            && context.problem().function(0).cost() > (double) size * size;
    boolean sectionFirst = dense || (context.problem().isGraded() && size <= CHEAP_SECTION);
    if (sectionFirst && !isOver()) {
      fromSection();
    }
    // A section costs less than lines do through a dense core, and misses only zeros beside the
    // curve.
    for (int before = -1; dense && before < found.total() && !isOver(); ) {
      before = found.total();
      List<Complex> starts = deflatedStarts(walks);
      from(
          starts.subList(0, Math.min(starts.size(), FIRST_WAVE * FIRST_WAVE)),
          new MaehlyDeflation(context.step()));
    }
    for (int round = 0; round < ANGLES.length && !isOver(); round++) {
      followLines(walks, ANGLES[round], round == 0 && !dense);
      if (round == FIRST_ANGLES - 1 && !sectionFirst && !isOver()) {
        fromSection();
      }
    }
    for (int before = -1; before < found.total() && !isOver(); ) {
      before = found.total();
      from(deflatedStarts(walks), new MaehlyDeflation(context.step()));
    }
  }

  private void followLines(List<ArgumentWalk> walks, double angle, boolean first) {
    boolean real = context.problem().isReal();
    List<DescentStart> starts = new ArrayList<>();
    List<DescentStart> mirrored = new ArrayList<>();
    for (ArgumentWalk walk : walks) {
      for (DescentStart origin : walk.descentStarts(angle)) {
        (real && origin.near().im() < 0 ? mirrored : starts).add(origin);
      }
      for (DescentStart origin : real ? walk.descentStarts(-angle) : List.<DescentStart>of()) {
        (origin.near().im() < 0 ? starts : mirrored).add(origin);
      }
    }
    // For real input the lines of one half-plane reach every pair, but only half the real zeros.
    mirrored.sort(Comparator.comparingDouble(origin -> Math.abs(origin.near().im())));
    int wave = first ? Math.max(starts.size(), 1) : FIRST_WAVE;
    starts.addAll(mirrored);
    for (int done = 0, later = FIRST_WAVE; done < starts.size() && !isOver(); later *= 2) {
      int end = Math.min(starts.size(), done + wave);
      follow(starts.subList(done, end));
      done = end;
      wave = later;
    }
  }

  private void follow(List<DescentStart> starts) {
    List<Complex> known = found.points();
    context
        .workers()
        .<DescentStart, Zero>map(
            "searching",
            starts,
            perTask,
            () -> {
              TaskEvaluators evaluators =
                  new TaskEvaluators(context, projection, found, context.step());
              Descent descent =
                  new Descent(
                      context,
                      evaluators.region(winding),
                      context.problem().lead().boundary().orElseThrow());
              return origin -> {
                Complex start = descent.follow(origin);
                return start == null ? null : zeroFrom(evaluators, start, known);
              };
            })
        .forEach(this::add);
  }

  /** Runs the Template Algorithm from the eigenvalues of a finite section. */
  void fromSection() {
    try {
      from(
          context.problem().sectionEigenvalues().stream()
              .filter(start -> !context.problem().isReal() || start.im() >= 0)
              .toList());
    } catch (CancellationException expected) {
      // The work was stopped, and the call ends with what it has found.
    }
  }

  /**
   * Returns the points one deflated Newton step away from samples of the contour: from those where
   * the step is shortest, and from an even selection of the rest.
   */
  private List<Complex> deflatedStarts(List<ArgumentWalk> walks) {
    List<Complex> known = found.points();
    record Start(Complex point, double length) {}
    List<Start> starts = new ArrayList<>();
    for (ArgumentWalk walk : walks) {
      for (ContourSample sample :
          context.workers().shouldStop() ? List.<ContourSample>of() : walk.samples()) {
        Complex step =
            Complex.ONE.dividedBy(
                MaehlyDeflation.without(known, sample.lambda(), sample.value().logDerivative()));
        if (step.isFinite()) {
          starts.add(new Start(sample.lambda().minus(step), step.abs()));
        }
      }
    }
    starts.sort(Comparator.comparingDouble(Start::length));
    int half = MAX_DEFLATED_STARTS / 2;
    int stride = 1 + starts.size() / half;
    return IntStream.range(0, starts.size())
        .filter(k -> k < half || k % stride == 0)
        .mapToObj(k -> starts.get(k).point())
        .toList();
  }
}
