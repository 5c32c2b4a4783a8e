package org.qteig.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.solver.curve.Boundary;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.Sample;
import org.qteig.solver.curve.Side;
import org.qteig.solver.curve.Stretch;
import org.qteig.solver.curve.Touch;
import org.qteig.solver.curve.Walk;
import org.qteig.solver.form.Form;
import org.qteig.solver.form.NormalisedBasis;
import org.qteig.solver.form.Projection;

/**
 * The number of zeros of one form in the regions of its winding number, by the argument principle.
 *
 * @param number the count, if the integral is clearly a whole number. With doubts it leaves out the
 *     zeros at the curve
 * @param doubts why the number is missing or may be too small
 * @param walks the samples along the boundary
 */
record Count(OptionalInt number, List<String> doubts, List<Walk> walks) {
  /** How far from a whole number of turns the integral may be, beside what the gaps can hide. */
  private static final double CLOSURE = 1e-3;

  /** The gaps hide at most this multiple of what the rates at their ends suggest. */
  private static final double GAP_FACTOR = 4;

  /** With more doubt than this angle, the nearest whole number means nothing. */
  private static final double MAX_DOUBT = 0.5;

  /**
   * The determinant must agree to this share with that of a perturbed copy in the solver's own
   * basis. That exposes a wrong basis, and a projection that vanishes identically but for rounding.
   */
  private static final double AGREEMENT = 1e-2;

  /** The most zeros at the curve that are looked into, and the most that a warning names. */
  private static final int MAX_TOUCHES = 8;

  private static final int MAX_STRETCH = 256;

  /** Returns whether the number can be relied on. */
  boolean isCertain() {
    return number.isPresent() && doubts.isEmpty();
  }

  static Count of(Job job, Curve curve, int winding, Projection projection) {
    Form form = job.forms().form(winding, projection);
    int steps = Math.min(MAX_STRETCH, 8 + Workers.perTask(form.cost(), 2));
    List<Stretch> stretches = new ArrayList<>();
    for (Side side : curve.sides(winding)) {
      stretches.addAll(
          Stretch.along(side, Math.max(1, form.innerDegree()), job.problem().size() + 1, steps));
    }
    Form copy = job.forms().perturbed().get(0).form(winding, projection);
    AtomicBoolean disagrees = new AtomicBoolean();
    List<Walk> walks =
        job.workers()
            .<Stretch, Walk>map(
                "counting",
                stretches,
                Workers.perTask(form.cost(), steps / 2.0),
                () -> {
                  Symbol symbol = job.problem().symbol();
                  Boundary boundary =
                      new Boundary(
                          symbol, NormalisedBasis.of(job.basis(), job.problem()), form.workspace());
                  Boundary reference =
                      new Boundary(symbol, new ReferenceBasis(symbol), copy.workspace());
                  return stretch -> {
                    Walk walk = new Walk(stretch, boundary, job.workers()::shouldStop);
                    disagrees.compareAndSet(false, !agrees(walk, reference));
                    return walk;
                  };
                });
    if (disagrees.get()) {
      return new Count(
          OptionalInt.empty(),
          List.of(
              "the determinant along the curve is lost in rounding errors, or the basis '"
                  + job.basis().id()
                  + "' is wrong"),
          walks);
    }
    return total(job, winding, walks);
  }

  private static boolean agrees(Walk walk, Boundary reference) {
    if (walk.samples().isEmpty() || !walk.touches().isEmpty()) {
      return true;
    }
    Sample sample = walk.middle();
    Sample own = reference.at(walk.side(), sample.t());
    return own != null && own.value().over(sample.value()).minus(Complex.ONE).abs() < AGREEMENT;
  }

  private static Count total(Job job, int winding, List<Walk> walks) {
    Complex integral = Complex.ZERO;
    double doubt = CLOSURE;
    List<Touch> touches = new ArrayList<>();
    for (Walk walk : walks) {
      integral = integral.plus(walk.integral());
      doubt += GAP_FACTOR * walk.slack();
      touches.addAll(walk.touches());
    }
    boolean half = job.problem().isReal();
    double turn = half ? Math.PI : 2 * Math.PI;
    long number = Math.round(integral.im() / turn);
    // Round closed loops log |f| must come back too; on half the curve the mirror image sees to it.
    double drift = half || !touches.isEmpty() ? 0 : integral.re();
    boolean whole =
        doubt < MAX_DOUBT
            && number >= 0
            && Math.hypot(drift, integral.im() - number * turn) <= doubt;
    List<String> doubts = new ArrayList<>();
    List<Touch> harmful =
        touches.size() > MAX_TOUCHES
            ? touches
            : touches.stream().filter(touch -> !job.arbiter().isHarmless(touch, winding)).toList();
    if (!harmful.isEmpty()) {
      doubts.add(vanishing(job, harmful.stream().map(Touch::lambda).toList()));
    } else if (!whole) {
      doubts.add(
          String.format(
              Locale.ROOT,
              "the argument principle along the curve a(T) gives %.4f, which is not clearly a whole number",
              integral.im() / turn));
    }
    return new Count(whole ? OptionalInt.of((int) number) : OptionalInt.empty(), doubts, walks);
  }

  /** Says that the determinant vanishes at these points of the curve. */
  static String vanishing(Job job, List<Complex> points) {
    List<String> names = points.stream().map(job::describe).distinct().toList();
    return "the determinant vanishes, or changes faster than rounding lets it be followed, on the curve a(T) near "
        + String.join(", ", names.subList(0, Math.min(names.size(), MAX_TOUCHES)))
        + (names.size() > MAX_TOUCHES ? " and elsewhere" : "")
        + ", so an eigenvalue may lie closer to the curve than can be resolved";
  }
}
