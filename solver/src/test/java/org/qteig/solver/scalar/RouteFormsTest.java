package org.qteig.solver.scalar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.solver.engine.Matrices;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.Projection;

class RouteFormsTest {
  /** Has the winding numbers 0 at 9 + 2i, and -1 at 0.1 + 0.2i. */
  private static final Symbol SYMBOL =
      Symbol.of(new double[] {0, 4, 0.5, 0.25}, new double[] {0, 0.5, 0.25});

  private static LogValue value(
      FormFamily forms, int winding, Projection projection, Complex lambda) {
    ReferenceBasis basis = new ReferenceBasis(forms.matrix().symbol());
    assertEquals(
        BasisEvaluator.Move.READY,
        basis.moveTo(lambda.re(), lambda.im(), forms.matrix().m() + winding));
    return forms.form(winding, projection).workspace().evaluate(lambda, basis);
  }

  private static ScaledMatrix problem(int rows, int columns) {
    return ScaledMatrix.of(
        QtMatrix.of(SYMBOL, Matrices.dense(new Random(rows), rows, columns, 1, false)));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 30", "12, 2", "14, 14", "9, 25"})
  void everyRouteGivesTheSameDeterminant(int rows, int columns) {
    ScaledMatrix problem = problem(rows, columns);
    Complex lambda = problem.scaling().fromOriginal(Complex.of(9, 2));
    LogValue expected = value(new RouteForms(problem, Route.BANDED), 0, Projection.GENERIC, lambda);
    for (Route route : List.of(Route.LOW_RANK, Route.DENSE)) {
      LogValue value = value(new RouteForms(problem, route), 0, Projection.GENERIC, lambda);
      assertEquals(0, value.over(expected).minus(Complex.ONE).abs(), 1e-12);
      assertEquals(0, value.logDerivative().minus(expected.logDerivative()).abs(), 1e-11);
    }
  }

  @ParameterizedTest
  @EnumSource(Route.class)
  void derivativesAgreeWithFiniteDifferences(Route route) {
    for (ScaledMatrix problem : List.of(problem(9, 12), problem(1, 7))) {
      RouteForms forms = new RouteForms(problem, route);
      for (int winding = -1; winding <= 0; winding++) {
        Complex lambda =
            problem.scaling().fromOriginal(winding == 0 ? Complex.of(9, 2) : Complex.of(0.1, 0.2));
        Complex h = Complex.of(1e-6);
        for (Projection projection :
            winding == 0 ? List.of(Projection.GENERIC) : forms.projections(winding)) {
          Complex difference =
              value(forms, winding, projection, lambda.plus(h))
                  .logChange(value(forms, winding, projection, lambda.minus(h)), Complex.ZERO)
                  .dividedBy(h.times(2));
          assertEquals(
              0,
              value(forms, winding, projection, lambda).logDerivative().minus(difference).abs(),
              1e-6 * (1 + difference.abs()),
              projection::toString);
        }
      }
    }
  }

  @Test
  void theTridiagonalRecurrenceGivesTheSameDeterminant() {
    Random random = new Random(3);
    Correction.Builder e = Correction.builder();
    for (int k = 1; k < 90; k++) {
      e.add(k / 3, k / 3 + k % 3 - 1, Matrices.number(random, false));
    }
    ScaledMatrix problem =
        ScaledMatrix.of(QtMatrix.of(Matrices.symbol(random, 1, 1, false), e.build()));
    RouteForms banded = new RouteForms(problem, Route.BANDED);
    assertTrue(banded.form(0, Projection.GENERIC) instanceof TridiagonalForm);
    LogValue value = value(banded, 0, Projection.GENERIC, Complex.of(2, 1));
    LogValue expected =
        value(new RouteForms(problem, Route.LOW_RANK), 0, Projection.GENERIC, Complex.of(2, 1));
    assertEquals(0, value.over(expected).minus(Complex.ONE).abs(), 1e-12);
    assertEquals(0, value.logDerivative().minus(expected.logDerivative()).abs(), 1e-11);
  }

  private static RouteForms chosen(Correction e) {
    return RouteForms.of(ScaledMatrix.of(QtMatrix.of(SYMBOL, e)));
  }

  @Test
  void theRouteFollowsTheShape() {
    Random random = new Random(1);
    Correction.Builder diagonal = Correction.builder();
    IntStream.range(0, 500).forEach(i -> diagonal.add(i, i, random.nextGaussian()));
    assertEquals(Route.BANDED, chosen(diagonal.build()).route());
    assertEquals(Route.LOW_RANK, chosen(Matrices.entry(1, 99_999, Complex.ONE)).route());
    assertEquals(
        Route.LOW_RANK,
        chosen(
                Correction.lowRank(
                    Matrices.dense(random, 3000, 2, 1, true),
                    Matrices.dense(random, 3000, 2, 1, true)))
            .route());
    assertEquals(Route.DENSE, chosen(Matrices.dense(random, 80, 80, 1, true)).route());
  }

  @Test
  void aRingIsRenumberedIntoANarrowBand() {
    Random random = new Random(2);
    Correction.Builder ring = Correction.builder().add(0, 199, 1).add(199, 0, 1);
    IntStream.range(0, 200).forEach(i -> ring.add(i, i, random.nextGaussian()));
    RouteForms forms = chosen(ring.build());
    assertEquals(Route.BANDED, forms.route());
    assertTrue(forms.form(0, Projection.GENERIC).cost() < 200 * 200 * 5);
    Complex lambda = forms.matrix().scaling().fromOriginal(Complex.of(9, 2));
    LogValue expected =
        value(new RouteForms(forms.matrix(), Route.LOW_RANK), 0, Projection.GENERIC, lambda);
    assertEquals(
        0,
        value(forms, 0, Projection.GENERIC, lambda).over(expected).minus(Complex.ONE).abs(),
        1e-11);
  }

  @Test
  void aLongDeterminantNeitherOverflowsNorUnderflows() {
    // A lower triangular matrix: f is the product of 1 - 1000 / λ over the rows.
    Correction.Builder e = Correction.builder();
    IntStream.range(0, 2000).forEach(i -> e.add(i, i, 1000));
    RouteForms forms =
        RouteForms.of(
            ScaledMatrix.of(
                QtMatrix.of(Symbol.of(new double[] {0, 1}, new double[] {0}), e.build())));
    assertEquals(
        2000 * Math.log(499), value(forms, 0, Projection.GENERIC, Complex.of(2)).logAbs(), 1e-8);
    assertEquals(
        2000 * Math.log(1.0 / 1001),
        value(forms, 0, Projection.GENERIC, Complex.of(1001)).logAbs(),
        1e-8);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 2500", "-1, 2500"})
  void aJumpAcrossUntouchedRowsChangesNothing(int winding, int first) {
    LogValue expected = acrossGaps(Route.BANDED, winding, first);
    LogValue value = acrossGaps(Route.LOW_RANK, winding, first);
    assertEquals(expected.logAbs(), value.logAbs(), 1e-9);
    assertEquals(
        0,
        value.logDerivative().dividedBy(expected.logDerivative()).minus(Complex.ONE).abs(),
        1e-9);
  }

  /**
   * Elimination may renumber the rows, and then drops another equation. These values are from
   * SciPy's sparse LU of a section of order 400,000, without its first row.
   */
  @ParameterizedTest
  @CsvSource({"0, 0.28076227935559", "2500, 0.28511496138533"})
  void aJumpAgreesWithALongSection(int first, double logAbs) {
    assertEquals(logAbs, acrossGaps(Route.LOW_RANK, -1, first).logAbs(), 1e-9);
  }

  /** Evaluates so near the curve that a root has hardly decayed across the gaps. */
  private static LogValue acrossGaps(Route route, int winding, int first) {
    Correction e =
        Correction.builder()
            .add(first, first + 1, 2)
            .add(first + 3000, first + 1, Complex.of(0, 1))
            .add(first + 3001, first + 6000, 0.5)
            .add(first + 6000, first + 3000, 1)
            .build();
    ScaledMatrix problem =
        ScaledMatrix.of(
            QtMatrix.of(Symbol.of(new double[] {0, 1.5, 0.1}, new double[] {0, 0.5, 0.05}), e));
    Complex lambda =
        problem
            .scaling()
            .fromOriginal(
                problem.matrix().symbol().at(Complex.polar(winding == 0 ? 0.9999 : 1.0001, 1)));
    return value(new RouteForms(problem, route), winding, Projection.SHIFTED, lambda);
  }
}
