package org.qteig.solver.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.solver.scalar.SymbolCurve;
import org.qteig.solver.task.Workers;

/** The arcs of curves whose crossings are known in closed form. */
class CurveTest {
  /** {@code z + 2z²}: a limaçon that crosses itself at -2, where {@code cos t = -1/4}. */
  private static final Symbol LIMACON = Symbol.of(new double[] {0}, new double[] {0, 1, 2});

  private static final Symbol CHAIN = Symbol.of(new double[] {0, 1}, new double[] {0, 1});

  private static Curve scan(Symbol symbol, boolean mirrored) {
    return Curve.of(new SymbolCurve(symbol, mirrored), new Workers(Runnable::run, 1, null, null))
        .orElseThrow();
  }

  /** Returns the length in t of the sides that face a winding number, each times its weight. */
  private static double length(Curve curve, int winding) {
    return curve.sides(winding).stream()
        .mapToDouble(side -> side.weight() * (side.to() - side.from()))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void arcsEndWhereTheCurveCrossesItself(boolean mirrored) {
    Curve curve = scan(LIMACON, mirrored);
    double outer = (mirrored ? 1 : 2) * Math.acos(-0.25);
    double inner = (mirrored ? 1 : 2) * Math.PI - outer;
    assertEquals(Set.of(0, 1, 2), curve.windings());
    assertEquals(-outer, length(curve, 0), 1e-10);
    assertEquals(outer - inner, length(curve, 1), 1e-10);
    assertEquals(inner, length(curve, 2), 1e-10);
  }

  @Test
  void aTinyLoopIsNotMissed() {
    // z + cz² has a loop for c > 1/2, between the angles with cos t = -1/(2c).
    double c = 0.5 + 1e-6;
    Curve curve = scan(Symbol.of(new double[] {0}, new double[] {0, 1, c}), false);
    assertEquals(2 * Math.acos(1 / (2 * c)), length(curve, 2), 1e-8);
  }

  @Test
  void aBandHasTheSameRegionOnBothSides() {
    Curve curve = scan(CHAIN, true);
    assertEquals(Set.of(0), curve.windings());
    for (Side side : curve.sides(0)) {
      assertEquals(0.5, Math.abs(side.weight()));
      BoundaryPoint point = Objects.requireNonNull(side.at(curve.boundary().tracker(), 1));
      assertEquals(0, point.lambda().minus(Complex.of(2 * Math.cos(1))).abs(), 1e-15);
      assertEquals(
          0, point.inner().get(0).minus(Complex.polar(1, side.left ? 1 : -1)).abs(), 1e-15);
    }
  }

  @Test
  void aCurveThatIsRunThriceCountsOnce() {
    Curve curve = scan(Symbol.of(new double[] {0}, new double[] {0, 0, 0, 1}), false);
    assertEquals(Set.of(0, 3), curve.windings());
    assertEquals(2 * Math.PI / 3, length(curve, 3), 1e-10);
  }

  @Test
  void findsAPointInsideEachRegion() {
    Curve curve = scan(LIMACON, false);
    for (int winding = 1; winding <= 2; winding++) {
      int wanted = winding;
      Predicate<Complex> inside =
          z -> curve.boundary().roots(z).stream().filter(x -> x.abs() < 1).count() == wanted;
      assertTrue(inside.test(curve.pointInside(winding, inside).orElseThrow()));
    }
  }

  private static List<Double> sweeps(Curve curve, int winding, Complex center) {
    return Indentation.of(curve, winding, center, 1e-6).orElseThrow().rims().stream()
        .map(rim -> ((Rim) rim.path()).sweep())
        .toList();
  }

  @Test
  void aDiscOnACrossingHasOneRimInEachSector() {
    Curve curve = scan(LIMACON, false);
    // The branches have the velocities i (z + 4z²), which are mirror images at the crossing.
    Complex z = Complex.polar(1, Math.acos(-0.25));
    double between = 2 * Math.abs(z.plus(z.times(z).times(4)).arg()) - Math.PI;
    List<Double> sectors = new ArrayList<>();
    for (int winding = 0; winding <= 2; winding++) {
      sectors.addAll(sweeps(curve, winding, Complex.of(-2)));
    }
    assertEquals(4, sectors.size());
    assertEquals(2 * Math.PI, sectors.stream().mapToDouble(x -> x).sum(), 1e-6);
    assertEquals(Math.abs(Math.cos(between)), Math.abs(Math.cos(sectors.get(0))), 1e-4);
  }

  @Test
  void aDiscAtTheEndOfABandIsGoneRoundWhole() {
    sweeps(scan(CHAIN, false), 0, Complex.of(2))
        .forEach(sweep -> assertEquals(2 * Math.PI, sweep, 1e-6));
    sweeps(scan(CHAIN, false), 0, Complex.ONE).forEach(sweep -> assertEquals(Math.PI, sweep, 1e-6));
  }

  @Test
  void aDiscThatGrazesTheCurveIsRefused() {
    assertTrue(Indentation.of(scan(CHAIN, false), 0, Complex.of(1, 1e-6), 1e-6).isEmpty());
  }

  @Test
  void aScanThatIsStoppedGivesNothing() {
    assertTrue(
        Curve.of(new SymbolCurve(LIMACON, true), new Workers(Runnable::run, 1, Duration.ZERO, null))
            .isEmpty());
  }

  @Test
  void theCacheKeepsTheLastCurve() {
    CurveCache cache = new CurveCache();
    Optional<Curve> first =
        cache.of(new SymbolCurve(LIMACON, true), new Workers(Runnable::run, 1, null, null));
    assertEquals(
        first, cache.of(new SymbolCurve(LIMACON, true), new Workers(Runnable::run, 1, null, null)));
    assertNotEquals(
        first,
        cache.of(new SymbolCurve(LIMACON, false), new Workers(Runnable::run, 1, null, null)));
  }
}
