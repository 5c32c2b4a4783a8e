package org.qteig.solver.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.api.Settings;
import org.qteig.api.Symbol;
import org.qteig.solver.Strategies;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.engine.Matrices;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.RationalFunction;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.newton.TraceStep;
import org.qteig.solver.scalar.ScalarInput;
import org.qteig.solver.scalar.ScalarProblem;
import org.qteig.solver.scalar.SymbolCurve;
import org.qteig.solver.task.Workers;

/** The argument principle, for functions with known zeros outside the unit circle. */
class ContourCountTest {
  private static final Symbol CIRCLE = Symbol.of(new double[] {0}, new double[] {0, 1});

  private static SolveContext context(SpectralProblem problem) {
    return new SolveContext(
        problem,
        new TraceStep(),
        Settings.defaults(),
        iterate -> {},
        new Workers(Runnable::run, 1, null, null));
  }

  private static ContourCount count(RationalFunction f, boolean real) {
    SpectralProblem problem = mock(SpectralProblem.class, RETURNS_DEEP_STUBS);
    when(problem.function(anyInt(), any())).thenReturn(f);
    when(problem.isReal()).thenReturn(real);
    when(problem.scaling()).thenReturn(new Scaling(Complex.ZERO, 0));
    when(problem.precise()).thenReturn(Optional.empty());
    SolveContext context = context(problem);
    Curve curve =
        Curve.of(new SymbolCurve(CIRCLE, real), new Workers(Runnable::run, 1, null, null))
            .orElseThrow();
    return ContourCount.of(
        context,
        curve,
        0,
        Projection.GENERIC,
        new Detours(context, curve, 0, Projection.GENERIC, /* forCount= */ true));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1e-3, 1e-9})
  void countsTheZerosOutsideHoweverNear(double distance) {
    Complex outside = Complex.polar(1 + distance, 1);
    Complex inside = Complex.polar(1 - distance, 2);
    assertEquals(
        OptionalInt.of(2),
        count(RationalFunction.of(outside, inside, Complex.of(5)), false).number());
    RationalFunction real =
        RationalFunction.of(
            outside, outside.conjugate(), inside, inside.conjugate(), Complex.of(-3));
    assertEquals(OptionalInt.of(3), count(real, true).number());
  }

  @Test
  void countsWithMultiplicity() {
    Complex zero = Complex.of(0, 1.1);
    assertEquals(
        OptionalInt.of(4), count(RationalFunction.of(zero, zero, zero, zero), false).number());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aZeroOnTheCurveLeavesNoNumberAndIsNamed(int order) {
    ContourCount count =
        count(
            new RationalFunction(Collections.nCopies(order, Complex.of(0.6, 0.8)), 1e-15, 1),
            false);
    assertEquals(OptionalInt.empty(), count.number());
    assertTrue(
        count.doubts().get(0).matches(".* near 0\\.(6000|5999).*"), count.doubts()::toString);
    assertFalse(count.blamesBasis());
  }

  @Test
  void aFunctionThatIsLostInNoiseHasNoCount() {
    ContourCount count = count(new RationalFunction(List.of(Complex.of(2)), 1, 1), true);
    assertEquals(OptionalInt.empty(), count.number());
    assertFalse(count.blamesBasis());
  }

  @Test
  void aWrongBasisIsBlamed() {
    ContourCount count = count(new RationalFunction(List.of(Complex.of(2)), 1e-15, 1.1), true);
    assertEquals(OptionalInt.empty(), count.number());
    assertTrue(count.blamesBasis());
  }

  @Test
  void aLineOfDescentStartsOnceForEachZero() {
    ContourCount count =
        count(RationalFunction.of(Complex.of(2), Complex.of(0, -3), Complex.of(-4, 1)), false);
    assertEquals(3, count.walks().stream().mapToInt(walk -> walk.descentStarts(2).size()).sum());
  }

  @Test
  void aDetourSettlesWhatItEncloses() {
    // The determinant is (1 - ξ)² (1 - 4ξ), with λ = ξ + 1/ξ.
    SpectralProblem problem =
        ScalarProblem.of(
            ScalarInput.of(
                Matrices.typed("0 1", "0 1", "6 -9 4"),
                BigDecimal.ONE,
                Strategies.installed().windingCounters().get(0),
                Strategies.installed().basisProviders().get(0)),
            () -> false);
    SolveContext context = context(problem);
    Curve curve =
        Curve.of(problem.lead().boundary().orElseThrow(), new Workers(Runnable::run, 1, null, null))
            .orElseThrow();
    Detours detours = new Detours(context, curve, 0, Projection.GENERIC, /* forCount= */ true);
    assertEquals(
        OptionalInt.of(1),
        ContourCount.of(context, curve, 0, Projection.GENERIC, detours).number());
    assertTrue(detours.contains(problem.scaling().fromOriginal(Complex.of(2))));
    assertEquals(List.of(new CurveZero(Complex.of(2), false)), detours.contents().curveZeros());
    assertEquals(List.of(), detours.contents().zeros());
  }
}
