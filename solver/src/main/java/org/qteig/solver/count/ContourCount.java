package org.qteig.solver.count;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.qteig.api.Complex;
import org.qteig.api.InputLimits;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.Indentation;
import org.qteig.solver.curve.OffsetPath;
import org.qteig.solver.curve.Side;
import org.qteig.solver.curve.Stretch;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.task.Workers;

/**
 * The number of zeros of one function in the regions of its winding number, by the argument
 * principle: the change of {@code arg f} along their boundary, divided by 2π.
 *
 * <p>See Delves and Lyness, "A numerical method for locating the zeros of an analytic function",
 * Math. Comp. 21 (1967). Here the contour is the curve itself, and {@code f'/f} serves only to
 * control the step and to choose the branch of the logarithm.
 *
 * @param number the count outside the detours, if it is certain
 * @param doubts why it is not
 * @param walks the samples along the boundary
 * @param blamesBasis whether the configured basis disagrees with the solver's own
 */
public record ContourCount(
    OptionalInt number, List<String> doubts, List<ArgumentWalk> walks, boolean blamesBasis) {
  /**
   * Tuned: how far, in radians, the integral may be from a whole number of turns, apart from the
   * error of the gaps between arcs.
   */
  private static final double CLOSURE = 1e-3;

  /**
   * Tuned: the error of a gap is taken to be this multiple of its length times {@code f'/f} at its
   * end.
   */
  private static final double GAP_FACTOR = 4;

  /** Tuned: if the error may reach this angle, the integral is not rounded to a count. */
  private static final double MAX_DOUBT = 0.5;

  /**
   * Tuned: the determinant must agree to this fraction with that of a perturbed copy in the
   * solver's own basis. That exposes a wrong basis, and a projection that is identically zero apart
   * from rounding errors.
   */
  private static final double AGREEMENT = 1e-2;

  /** Tuned: if the solver's own basis agrees this well at the same point, the other is at fault. */
  private static final double FULL_AGREEMENT = 1e-10;

  /** The limit on the steps of the grid in one stretch. */
  private static final int MAX_STRETCH = 256;

  /** Derived: the objects of one sample, which is kept to start the search. */
  private static final long BYTES_PER_POINT = 240;

  /** The budget of rounds in which detours are added or widened. */
  private static final int MAX_ROUNDS = 12;

  /**
   * Integrates along the sides of one winding number. Where a walk meets an obstacle, it adds a
   * disc to the detours and goes round that.
   */
  public static ContourCount of(
      SolveContext context, Curve curve, int winding, Projection projection, Detours detours) {
    CharacteristicFunction function = context.problem().function(winding, projection);
    int steps = Math.min(MAX_STRETCH, 8 + Workers.perTask(function.cost(), 2));
    List<Stretch> sides = grid(curve, winding, function, steps);
    long points = points(sides);
    InputLimits.requireHeap(
        "a count by " + points + " points of the curve", BYTES_PER_POINT * points);
    List<Complex> unsettled = detours.cover(curve.flatBands());
    if (!unsettled.isEmpty()) {
      return new ContourCount(
          OptionalInt.empty(), List.of(vanishing(context, unsettled)), List.of(), false);
    }
    if (!context.problem().lead().isScalar()) {
      // The gauge is singular at the ends of bands. Finding those first saves a walk towards each.
      detours.cover(
          singularEnds(context, curve, winding, function).stream()
              .filter(end -> !detours.contains(end))
              .toList());
    }
    IdentityHashMap<Stretch, Checked> walked = new IdentityHashMap<>();
    for (int round = 1; ; round++) {
      List<Indentation> discs = detours.indentations();
      List<Stretch> stretches = new ArrayList<>();
      sides.forEach(side -> stretches.addAll(side.outside(discs)));
      discs.forEach(disc -> stretches.addAll(disc.rims()));
      context
          .workers()
          .<Stretch, Checked>map(
              "counting",
              stretches.stream().filter(stretch -> !walked.containsKey(stretch)).toList(),
              Workers.perTask(function.cost(), steps / 2.0),
              () -> {
                ContourSampler sampler =
                    new ContourSampler(curve.boundary(), function, function.evaluator());
                return stretch -> Checked.of(stretch, sampler, context.workers()::shouldStop);
              })
          .forEach(checked -> walked.put(checked.stretch, checked));
      if (!stretches.stream().allMatch(walked::containsKey)) {
        // The work was stopped within a walk.
        return new ContourCount(OptionalInt.empty(), List.of(), List.of(), false);
      }
      List<Checked> all = stretches.stream().map(walked::get).toList();
      List<ArgumentWalk> walks = all.stream().map(Checked::walk).toList();
      if (all.stream().anyMatch(Checked::blamesBasis)) {
        return new ContourCount(
            OptionalInt.empty(),
            List.of(
                "the basis '"
                    + context.problem().lead().basisId()
                    + "' is wrong, or loses the determinant along the curve in rounding errors"),
            walks,
            true);
      }
      List<Complex> obstacles =
          all.stream().flatMap(checked -> checked.obstacles.stream()).toList();
      if (obstacles.isEmpty()) {
        return total(context, walks);
      }
      List<Complex> failed = round < MAX_ROUNDS ? detours.cover(obstacles) : obstacles;
      if (!failed.isEmpty()) {
        return new ContourCount(
            OptionalInt.empty(), List.of(vanishing(context, failed)), walks, false);
      }
    }
  }

  /** Returns how many points of the curve a count takes at least. */
  public static long points(Curve curve, int winding, CharacteristicFunction function) {
    return points(grid(curve, winding, function, MAX_STRETCH));
  }

  private static long points(List<Stretch> stretches) {
    long points = 0;
    for (Stretch stretch : stretches) {
      points += stretch.grid().length;
    }
    return points;
  }

  private static List<Stretch> grid(
      Curve curve, int winding, CharacteristicFunction function, int steps) {
    List<Stretch> stretches = new ArrayList<>();
    for (Side side : curve.sides(winding)) {
      stretches.addAll(Stretch.along(side, function, steps));
    }
    return stretches;
  }

  /** Returns the ends of the sides at which f cannot be carried across the gap to the next. */
  private static List<Complex> singularEnds(
      SolveContext context, Curve curve, int winding, CharacteristicFunction function) {
    return context
        .workers()
        .<Side, List<Complex>>map(
            "counting",
            curve.sides(winding),
            Workers.perTask(function.cost(), 2),
            () -> {
              ContourSampler sampler =
                  new ContourSampler(curve.boundary(), function, function.evaluator());
              return side ->
                  DoubleStream.of(side.parameter(0), side.parameter(1))
                      .filter(
                          t ->
                              !context.workers().shouldStop()
                                  && !ArgumentWalk.passesGap(side, sampler.at(side, t)))
                      .mapToObj(side::point)
                      .toList();
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * A walk whose middle sample has been compared with the witnesses of {@code ReferenceEvaluator}.
   */
  private record Checked(
      Stretch stretch, ArgumentWalk walk, List<Complex> obstacles, boolean blamesBasis) {
    static Checked of(Stretch stretch, ContourSampler sampler, BooleanSupplier stop) {
      ArgumentWalk walk = new ArgumentWalk(stretch, sampler, AGREEMENT, stop);

      if (walk.samples().isEmpty() || sampler.isClear(walk.path(), walk.middle(), AGREEMENT)) {
        return new Checked(stretch, walk, walk.obstacles(), false);
      }
      List<Complex> obstacles = new ArrayList<>(walk.obstacles());
      obstacles.add(walk.middle().lambda());
      return new Checked(
          stretch,
          walk,
          obstacles,
          sampler.isClearInOwnBasis(walk.path(), walk.middle().t(), FULL_AGREEMENT));
    }
  }

  /**
   * Returns whether f can be followed all along a real curve at an offset, so that it has no zero
   * there.
   */
  public static boolean isFreeOfZeros(
      SolveContext context, CharacteristicFunction function, Boundary boundary, Complex offset) {
    ContourSampler sampler = new ContourSampler(boundary, function, function.evaluator());
    for (int branch = 0; branch < boundary.branches(); branch++) {
      for (Stretch stretch :
          new OffsetPath(boundary, branch, offset).stretches(function.innerDegree())) {
        if (!Checked.of(stretch, sampler, context.workers()::shouldStop).obstacles.isEmpty()) {

          return false;
        }
      }
    }
    return true;
  }

  private static ContourCount total(SolveContext context, List<ArgumentWalk> walks) {
    Complex integral = Complex.ZERO;
    double doubt = CLOSURE;
    for (ArgumentWalk walk : walks) {
      integral = integral.plus(walk.integral());
      doubt += GAP_FACTOR * walk.slack();
    }
    boolean half = context.problem().isReal();
    double turn = half ? Math.PI : 2 * Math.PI;
    long number = Math.round(integral.im() / turn);
    // Round a closed loop, log |f| must return to its value too. For real input only half the curve
    // is walked, and the conjugate half cancels the change.
    double drift = half ? 0 : integral.re();
    if (doubt < MAX_DOUBT
        && number >= 0
        && Math.hypot(drift, integral.im() - number * turn) <= doubt) {
      return new ContourCount(OptionalInt.of((int) number), List.of(), walks, false);
    }
    String reason =
        String.format(
            Locale.ROOT,
            "the argument principle along %s gives %.4f, which is not clearly a whole number",
            context.problem().lead().boundaryName(),
            integral.im() / turn);
    return new ContourCount(OptionalInt.empty(), List.of(reason), walks, false);
  }

  /** Says that the determinant vanishes at these points of the curve. */
  public static String vanishing(SolveContext context, List<Complex> points) {

    return "the determinant vanishes, or changes faster than rounding lets it be followed, on "
        + context.problem().lead().boundaryName()
        + " near "
        + context.problem().scaling().describe(points)
        + ", so an eigenvalue may lie closer to it than can be resolved";
  }
}
