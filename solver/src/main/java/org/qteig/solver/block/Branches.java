package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.numerics.SymbolEigenvalues;
import org.qteig.numerics.SymbolEigenvalues.Value;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.task.Lazy;

/**
 * The eigenvalues of {@code a(e^{it})} for one half-line, sorted into flat bands and branches that
 * move.
 *
 * <p>The branches are followed once, from knot to knot. At any other t, the eigenvalues are dealt
 * out by what the neighbouring knots predict. So every eigenvalue belongs to just one branch. Where
 * two branches meet they may be swapped, which harms no count, as the scan of the curve cuts them
 * there. Immutable, and safe for several threads.
 */
final class Branches {
  /** The last t that is followed. It lets a scan of the whole circle begin a little past 0. */
  private static final double END = 2.1 * Math.PI;

  /** Tuned: the first knots for each unit of the larger of m and n. */
  private static final int KNOTS_PER_DEGREE = 12;

  /** Tuned: a prediction must be this much nearer to its eigenvalue than to any other. */
  private static final double CLEAR = 0.2;

  /** Tuned: the shortest interval between knots that is halved. */
  private static final double SHORTEST = 1e-7;

  /** The budget of knots for each branch and each unit of the degree. */
  private static final int KNOTS_PER_BRANCH = 200;

  /**
   * Tuned: a band is flat if it moves by less than this fraction of {@link Boundary#FLAT_RADIUS}.
   */
  private static final double FLAT = 1.0 / 16;

  /** Arbitrary values of t, at all of which a flat band has the same point. */
  private static final double[] PROBES = {0.7, 2.3, 3.9, 5.3};

  private final SymbolEigenvalues eigenvalues;
  private final List<Complex> flat = new ArrayList<>();
  private final int count;
  private final int degree;
  private final Lazy<NavigableMap<Double, List<Value>>> knots = new Lazy<>(this::follow);

  /** Takes a symbol of norm about 1. */
  Branches(BlockSymbol symbol) {
    eigenvalues = new SymbolEigenvalues(symbol);
    degree = Math.max(1, Math.max(symbol.lowerDegree(), symbol.upperDegree()));
    List<List<Value>> probes =
        Arrays.stream(PROBES)
            .mapToObj(t -> (List<Value>) new ArrayList<>(eigenvalues.at(t)))
            .toList();
    for (Value value : List.copyOf(probes.get(0))) {
      List<Value> same = probes.stream().map(values -> nearest(values, value.at())).toList();
      if (same.stream()
          .allMatch(
              other ->
                  other.at().minus(value.at()).abs()
                      <= FLAT * Boundary.FLAT_RADIUS + value.error() + other.error())) {
        Complex point = Collections.min(same, Comparator.comparingDouble(Value::error)).at();
        flat.add(
            Math.abs(point.im()) <= FLAT * Boundary.FLAT_RADIUS ? Complex.of(point.re()) : point);
        for (int k = 0; k < same.size(); k++) {
          probes.get(k).remove(same.get(k));
        }
      }
    }
    count = symbol.blockSize() - flat.size();
  }

  private static Value nearest(List<Value> values, Complex point) {
    return Collections.min(
        values, Comparator.comparingDouble(value -> value.at().minus(point).abs()));
  }

  /** Returns the points of the flat bands, each as often as its multiplicity. */
  List<Complex> flat() {
    return flat;
  }

  /** Returns the number of branches that move. */
  int count() {
    return count;
  }

  /** Returns the eigenvalues of those branches at t, in any order. */
  List<Value> moving(double t) {
    List<Value> values = new ArrayList<>(eigenvalues.at(t));
    for (Complex point : flat) {
      values.remove(nearest(values, point));
    }
    return values;
  }

  /** Returns them branch by branch. */
  List<Value> at(double t) {
    Map.Entry<Double, List<Value>> before = knots.get().floorEntry(t);
    Map.Entry<Double, List<Value>> after = knots.get().higherEntry(t);
    if (before == null || after == null) {
      Map.Entry<Double, List<Value>> end = Objects.requireNonNull(before == null ? after : before);
      return dealt(moving(t), extrapolated(end.getValue(), t - end.getKey()), SHORTEST);
    }
    double length = after.getKey() - before.getKey();
    double s = (t - before.getKey()) / length;
    List<Value> predicted = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      predicted.add(interpolated(before.getValue().get(k), after.getValue().get(k), s, length));
    }
    return dealt(moving(t), predicted, length);
  }

  /** Returns the values of t between which the branches are smooth enough to be followed. */
  Set<Double> knots() {
    return knots.get().keySet();
  }

  /** Returns whether every eigenvalue at every knot is real, to within its rounding errors. */
  boolean isReal() {
    return flat.stream().allMatch(point -> point.im() == 0)
        && isRealAt(PROBES[0])
        && knots().stream().allMatch(this::isRealAt);
  }

  private boolean isRealAt(double t) {
    return moving(t).stream().allMatch(value -> Math.abs(value.at().im()) <= value.error());
  }

  /** Interpolates by Hermite's cubic, at the fraction s of an interval. */
  private static Value interpolated(Value from, Value to, double s, double length) {
    Complex secant = to.at().minus(from.at()).times(1 / length);
    Complex first = from.velocity().minus(secant);
    Complex second = to.velocity().minus(secant);
    Complex bend = first.times(1 - s).minus(second.times(s));
    return new Value(
        from.at().plus(secant.plus(bend.times(1 - s)).times(s * length)), 1,
        secant.plus(bend.times(1 - 2 * s)).minus(first.plus(second).times(s * (1 - s))), 0);
  }

  private static List<Value> extrapolated(List<Value> values, double step) {
    return values.stream()
        .map(
            value ->
                new Value(value.at().plus(value.velocity().times(step)), 1, value.velocity(), 0))
        .toList();
  }

  /** Returns how unlike two eigenvalues are. Their velocities tell apart branches that cross. */
  private static double distance(Value x, Value y, double length) {
    return x.at().minus(y.at()).abs() + CLEAR * length * x.velocity().minus(y.velocity()).abs();
  }

  /** Gives each prediction one eigenvalue, the closest pairs first. */
  private static List<Value> dealt(List<Value> values, List<Value> predicted, double length) {
    int n = values.size();
    double[] distances = new double[n * n];
    Arrays.setAll(distances, k -> distance(predicted.get(k / n), values.get(k % n), length));
    Value[] dealt = new Value[n];
    boolean[] taken = new boolean[n];
    for (int k :
        IntStream.range(0, n * n)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> distances[j]))
            .toList()) {
      if (dealt[k / n] == null && !taken[k % n]) {
        dealt[k / n] = values.get(k % n);
        taken[k % n] = true;
      }
    }
    return List.of(dealt);
  }

  private NavigableMap<Double, List<Value>> follow() {
    NavigableMap<Double, List<Value>> followed = new TreeMap<>();
    double longest = END / (KNOTS_PER_DEGREE * degree);
    double t = 0;
    double step = longest;
    List<Value> here = moving(t);
    followed.put(t, here);
    for (int budget = KNOTS_PER_BRANCH * degree * count; t < END; budget--) {
      List<Value> predicted = extrapolated(here, step);
      List<Value> next = dealt(moving(t + step), predicted, step);
      if (step > SHORTEST && budget > 0 && !isClear(predicted, here, next, step)) {
        step /= 2;
        continue;
      }
      t += step;
      here = next;
      followed.put(t, here);
      step = Math.min(longest, 2 * step);
    }
    return followed;
  }

  /** Returns whether the motion of each branch relative to each other one was predicted well. */
  private static boolean isClear(
      List<Value> predicted, List<Value> from, List<Value> to, double step) {
    for (int i = 0; i < to.size(); i++) {
      for (int j = 0; j < i; j++) {
        Complex error =
            to.get(i)
                .at()
                .minus(predicted.get(i).at())
                .minus(to.get(j).at().minus(predicted.get(j).at()));
        double apart =
            Math.max(
                distance(to.get(i), to.get(j), step), distance(from.get(i), from.get(j), step));
        if (error.abs() > CLEAR * apart + to.get(i).error() + to.get(j).error()) {
          return false;
        }
      }
    }
    return true;
  }
}
