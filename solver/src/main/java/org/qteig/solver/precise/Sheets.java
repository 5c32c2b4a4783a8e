package org.qteig.solver.precise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;

/**
 * The determinant near a point of the curve, on all its sheets. A <em>sheet</em> is a choice of the
 * critical roots that count as inner ones, and its <em>type</em> is how many it takes from each of
 * the {@link RootGroups}. One sheet's determinant branches where two roots meet, as at a band's end
 * or a cusp. But the product over all sheets of one type, their norm, is symmetric in the roots of
 * each group, and so is analytic in the whole disc. For one thread.
 */
final class Sheets {
  /** Tuned: a value that keeps this many bits when the precision rises is not rounding error. */
  private static final int GENUINE_BITS = 8;

  /** Tuned: the rise in precision for that test. */
  private static final int FURTHER_BITS = 64;

  /** Tuned: the multiplications of one value beside its determinants, mostly for the roots. */
  private static final double OVERHEAD = 150;

  /** Derived: directions that are rounded to double precision are parallel within a few ulps. */
  private static final double PARALLEL = 16 * Pairs.EPS;

  /** Where a root lies. */
  enum Place {
    INSIDE,
    ON_CIRCLE,
    OUTSIDE
  }

  private final ExactProblem problem;
  private final RootGroups roots;
  private final WorkBudget budget;
  private final double cost;
  private final BooleanSupplier stop;

  Sheets(ExactProblem problem, RootGroups roots, WorkBudget budget, BooleanSupplier stop) {
    this.problem = problem;
    this.roots = roots;
    this.budget = budget;
    this.stop = stop;
    cost = problem.cost();
  }

  /** Selects sheets at a point, and gives each as its set of critical roots. */
  interface Choice {
    List<List<BigComplex>> from(List<List<BigComplex>> groups, BigComplex offset, int bits);
  }

  /** Chooses the sheets of a type. */
  static Choice ofType(List<Integer> type) {
    return (groups, offset, bits) -> {
      List<List<BigComplex>> sheets = List.of(List.of());
      for (int g = 0; g < groups.size(); g++) {
        sheets = extended(sheets, groups.get(g), type.get(g));
      }
      return sheets;
    };
  }

  /** Returns how many sheets a type has. */
  double number(List<Integer> type) {
    double number = 1;
    for (int g = 0; g < type.size(); g++) {
      for (int k = 0; k < type.get(g); k++) {
        number *= (roots.sizes().get(g) - k) / (k + 1.0);
      }
    }
    return number;
  }

  /**
   * Chooses the sheets of a type that take every root inside the circle and none outside it. With
   * no type, it chooses the roots inside alone.
   *
   * @param logTolerance a root x counts as on the circle if {@code a(x / |x|)} is this near to the
   *     point
   */
  Choice adjoining(@Nullable List<Integer> type, double logTolerance) {
    return (groups, offset, bits) -> {
      List<List<BigComplex>> sheets = List.of(List.of());
      List<BigComplex> onCircle = new ArrayList<>();
      boolean ambiguous = false;
      for (int g = 0; g < groups.size(); g++) {
        List<BigComplex> inside = lying(Place.INSIDE, groups.get(g), offset, logTolerance, bits);
        sheets = extended(sheets, inside, inside.size());
        if (type != null) {
          List<BigComplex> on = lying(Place.ON_CIRCLE, groups.get(g), offset, logTolerance, bits);
          sheets = extended(sheets, on, type.get(g) - inside.size());
          onCircle.addAll(on);
          ambiguous |= on.size() > 1;
        }
      }
      return ambiguous ? facingARegion(sheets, onCircle, offset, logTolerance, bits) : sheets;
    };
  }

  /**
   * Keeps the sheets whose simple roots on the circle are just those that some move of λ takes
   * inside. A root x moves inside if the move has a negative component along {@code x a'(x)}.
   */
  private List<List<BigComplex>> facingARegion(
      List<List<BigComplex>> sheets,
      List<BigComplex> onCircle,
      BigComplex offset,
      double logTolerance,
      int bits) {
    double logScale = problem.logScale(offset);
    long logStep = (long) (logTolerance - logScale) / 2;
    Map<BigComplex, Complex> normals = new LinkedHashMap<>();
    for (BigComplex root : onCircle) {
      BigComplex normal =
          problem
              .offsetAt(root.plus(root.scaled(logStep), bits), offset, bits)
              .minus(offset, bits)
              .scaled(-logStep);
      // At a multiple root it is at most the square root of the tolerance.
      if (normal.logAbs() > logScale + (double) logStep / 2) {
        normals.put(root, normal.direction(bits).toComplex());
      }
    }
    return sheets.stream()
        .filter(
            sheet ->
                lieInOpenHalfPlane(
                    normals.entrySet().stream()
                        .map(
                            entry ->
                                entry.getValue().times(sheet.contains(entry.getKey()) ? -1 : 1))
                        .toList()))
        .toList();
  }

  private static boolean lieInOpenHalfPlane(List<Complex> directions) {
    return directions.isEmpty()
        || directions.stream()
            .anyMatch(
                first ->
                    directions.stream()
                        .mapToDouble(other -> other.dividedBy(first).arg())
                        .allMatch(angle -> angle > -PARALLEL && angle < Math.PI - 2 * PARALLEL));
  }

  /** Returns the least distance of a critical root from the unit circle, to first order. */
  double gap(BigComplex offset, int bits) {
    return roots.criticalRoots(roots.at(offset, bits).polynomial(), bits).stream()
        .flatMap(List::stream)
        .mapToDouble(x -> x.squaredModulus(bits).minus(BigComplex.ONE, bits).toComplex().abs() / 2)
        .min()
        .orElse(1);
  }

  /** Returns the critical roots in one place. */
  List<BigComplex> lying(Place place, BigComplex offset, double logTolerance, int bits) {
    List<BigComplex> critical = new ArrayList<>();
    roots.criticalRoots(roots.at(offset, bits).polynomial(), bits).forEach(critical::addAll);
    return lying(place, critical, offset, logTolerance, bits);
  }

  private List<BigComplex> lying(
      Place place, List<BigComplex> among, BigComplex offset, double logTolerance, int bits) {
    return among.stream().filter(x -> placeOf(x, offset, logTolerance, bits) == place).toList();
  }

  private Place placeOf(BigComplex root, BigComplex offset, double logTolerance, int bits) {
    if (!root.isZero()) {
      // Another root may lie where this one's ray meets the circle, so a point between is tested
      // too.
      BigComplex foot = root.direction(bits);
      BigComplex between = root.plus(foot, bits).scaled(-1);
      if (Stream.of(foot, between)
          .allMatch(
              x ->
                  problem.offsetAt(x, offset, bits).minus(offset, bits).logAbs() <= logTolerance)) {
        return Place.ON_CIRCLE;
      }
    }
    boolean outside = root.squaredModulus(bits).minus(BigComplex.ONE, bits).hasPositiveRealPart();
    return outside ? Place.OUTSIDE : Place.INSIDE;
  }

  /** Returns each set with each choice of {@code count} more from the list. */
  private static List<List<BigComplex>> extended(
      List<List<BigComplex>> sets, List<BigComplex> from, int count) {
    if (count <= 0 || count > from.size()) {
      return count == 0 ? sets : List.of();
    }
    List<BigComplex> rest = from.subList(1, from.size());
    List<List<BigComplex>> withFirst =
        sets.stream()
            .map(set -> Stream.concat(set.stream(), Stream.of(from.get(0))).toList())
            .toList();
    List<List<BigComplex>> all = new ArrayList<>(extended(withFirst, rest, count - 1));
    all.addAll(extended(sets, rest, count));
    return all;
  }

  /**
   * Returns the product of the determinants of some sheets. Those that vanish everywhere are left
   * out, as for a reflecting boundary, which every pair of roots {@code x, 1/x} satisfies.
   *
   * @param draw picks the projection where Φ is tall
   * @param generic a point where no other sheet vanishes
   * @param bits a precision that resolves the others there
   */
  Analytic norm(Choice choice, int draw, BigComplex generic, int bits) {
    List<BigComplex> rough = determinants(choice, draw, generic, bits);
    List<BigComplex> finer =
        rough.size() == 1 && problem.isScalar()
            ? rough
            : determinants(choice, draw, generic, bits + FURTHER_BITS);
    int vanishing = 0;
    for (BigComplex value : finer) {
      boolean genuine =
          rough.stream()
              .anyMatch(x -> x.minus(value, bits).logAbs() < value.logAbs() - GENUINE_BITS);
      vanishing += genuine ? 0 : 1;
    }
    int skipped = vanishing;
    return (offset, precision) ->
        determinants(choice, draw, offset, precision).stream()
            .skip(skipped)
            .reduce(BigComplex.ONE, (x, y) -> x.times(y, precision));
  }

  /** Returns the determinants, the smallest first. */
  private List<BigComplex> determinants(Choice choice, int draw, BigComplex offset, int bits) {
    int working = roots.working(bits);
    budget.spend(OVERHEAD + cost, working);
    ExactReduction point = roots.at(offset, bits);
    BigComplex[] b = point.polynomial();
    BigComplex[] bulk = roots.bulkFactor(b, bits);
    List<List<BigComplex>> critical = roots.criticalRoots(b, bits);
    List<BigComplex> values = new ArrayList<>();
    for (List<BigComplex> sheet : choice.from(critical, offset, bits)) {
      // The copies of a repeated root are on the same side of the circle in every region.
      if (!roots.keepsCopiesTogether(sheet, critical)) {
        continue;
      }
      budget.spend(values.isEmpty() ? 0 : cost, working);
      BigComplex[] s = bulk;
      for (BigComplex root : sheet) {
        s = Polynomials.withRoot(s, root, working);
      }
      SquareProjection projection =
          new SquareProjection(problem, s.length - 1 - problem.innerCount(), draw);
      values.add(Elimination.determinant(projection.at(point, s, working), working, stop));
    }
    values.sort(Comparator.comparingDouble(BigComplex::logAbs));
    return values;
  }
}
