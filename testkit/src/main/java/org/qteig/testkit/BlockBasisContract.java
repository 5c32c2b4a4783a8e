package org.qteig.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.testkit.PlantedBlocks.LAMBDA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisEvaluator.Move;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.BlockBasisEvaluator;
import org.qteig.testkit.PlantedBlocks.Part;

/**
 * The tests that a {@link BasisProvider} must pass if it accepts blocks, besides those of {@link
 * BasisProviderContract}. They check the equations of an invariant pair, which hold in any basis
 * and any gauge.
 *
 * @since 0.2.0
 */
public abstract class BlockBasisContract extends StrategyContract<BasisProvider> {
  /** Tuned: the residual allowed in an equation, relative to the norms of its terms. */
  private static final double TOLERANCE = 1e-11;

  /** Tuned: far above {@code |U| |Y|} for an orthonormal basis of any of the planted problems. */
  private static final double LARGEST_CONDITION = 1e6;

  /** For subclasses. */
  protected BlockBasisContract() {}

  /**
   * Returns the distance from the curve down to which a move must give a basis, 1e-3 by default.
   * Nearer than that it may be unresolved, but must not be wrong.
   */
  protected double resolution() {
    return 1e-3;
  }

  @Test
  void spansTheStatesOfPlantedRoots() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      check(PlantedBlocks.random(random));
    }
  }

  @Test
  void takesLargeBlocks() {
    Random random = new Random(2);
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < 20; k++) {
      parts.add(
          new Part(
              1, PlantedRoots.ring(random, 1, 0.2, 0.9), PlantedRoots.ring(random, 1, 1.1, 4)));
    }
    check(PlantedBlocks.of(parts));
  }

  @Test
  void takesNoRootsOrAll() {
    Part inside = new Part(1, List.of(Complex.of(0.5), Complex.of(0, -0.3)), List.of());
    Part outside = new Part(1, List.of(), List.of(Complex.of(2), Complex.of(0, -3)));
    check(PlantedBlocks.of(List.of(inside, inside)));
    check(PlantedBlocks.of(List.of(outside, outside)));
  }

  @Test
  void isUnresolvedForAWrongCountAndRecovers() {
    BlockBasisEvaluator evaluator = evaluator(PlantedBlocks.ssh());
    assertEquals(Move.UNRESOLVED, evaluator.moveTo(0, 0, 1));
    assertEquals(Move.UNRESOLVED, evaluator.moveTo(0, 0, 3));
    assertEquals(Move.READY, evaluator.moveTo(0, 0, 2));
    checkPair(
        evaluator, PlantedBlocks.ssh(), Complex.ZERO, List.of(Complex.ZERO, Complex.of(-0.5)));
  }

  @Test
  void choosesTheInnerRootBesideABand() {
    BlockBasisEvaluator evaluator = evaluator(PlantedBlocks.ssh());
    for (double distance : new double[] {1e-2, 1e-5, 1e-9, 1e-13}) {
      for (double angle : new double[] {1, -1, 2, -2}) {
        Complex root = Complex.polar(1 - 8 * distance, angle);
        checkNear(evaluator, PlantedBlocks.ssh(), sshEnergy(root), root, distance);
      }
    }
  }

  @Test
  void approachesAFlatBand() {
    BlockSymbol symbol = PlantedBlocks.kitaevSweetSpot();
    BlockBasisEvaluator evaluator = evaluator(symbol);
    for (double distance : new double[] {0.5, 1e-2}) {
      checkNear(evaluator, symbol, Complex.of(0.5 - distance), Complex.ZERO, distance);
      checkNear(evaluator, symbol, Complex.of(-0.5, distance), Complex.ZERO, distance);
    }
  }

  @Test
  void takesTheNamedRootsOnTheCurve() {
    BlockBasisEvaluator evaluator = evaluator(PlantedBlocks.ssh());
    for (double angle : new double[] {1, -1, 3, -3}) {
      Complex root = Complex.polar(1, angle);
      checkBoundary(evaluator, PlantedBlocks.ssh(), sshEnergy(root), List.of(root, Complex.ZERO));
    }
    Part part = new Part(1, List.of(Complex.polar(1, 1)), List.of(Complex.polar(1, -2)));
    PlantedBlocks doubled = PlantedBlocks.of(List.of(part, part));
    evaluator = evaluator(doubled.symbol());
    checkBoundary(evaluator, doubled.symbol(), LAMBDA, doubled.inner());
    checkDual(evaluator, doubled);
  }

  @Test
  void jumpsFarAwayAndBack() {
    Random random = new Random(3);
    for (int trial = 0; trial < 10; trial++) {
      PlantedBlocks planted = PlantedBlocks.random(random);
      BlockBasisEvaluator evaluator = evaluator(planted.symbol());
      List<Complex> zeros =
          Collections.nCopies(planted.inner().size() - planted.winding(), Complex.ZERO);
      for (double far : new double[] {1e20, 1e160, 1e290}) {
        checkMove(evaluator, planted.symbol(), Complex.polar(far, trial), zeros);
        checkMove(evaluator, planted.symbol(), LAMBDA, planted.inner());
      }
    }
  }

  /** Returns the λ with a positive real part at which the SSH chain has this root. */
  private static Complex sshEnergy(Complex root) {
    Complex square = Complex.of(5).plus(root.plus(Complex.ONE.dividedBy(root)).times(2));
    return Complex.polar(Math.sqrt(square.abs()) / 4, square.arg() / 2);
  }

  private BlockBasisEvaluator evaluator(BlockSymbol symbol) {
    return strategy()
        .blockEvaluator(symbol)
        .orElseThrow(() -> new AssertionError("the provider declines " + symbol));
  }

  private void check(PlantedBlocks planted) {
    BlockBasisEvaluator evaluator = evaluator(planted.symbol());
    checkMove(evaluator, planted.symbol(), LAMBDA, planted.inner());
    checkDual(evaluator, planted);
  }

  /** Checks a point near the curve whose inner roots are 0 and one other. */
  private void checkNear(
      BlockBasisEvaluator evaluator, BlockSymbol symbol, Complex lambda, Complex root, double gap) {
    Move move = evaluator.moveTo(lambda.re(), lambda.im(), 2);
    if (move == Move.READY || gap >= resolution()) {
      assertEquals(Move.READY, move, () -> "the move to " + lambda);
      checkPair(evaluator, symbol, lambda, List.of(Complex.ZERO, root));
    }
  }

  private static void checkMove(
      BlockBasisEvaluator evaluator, BlockSymbol symbol, Complex lambda, List<Complex> inner) {
    Move move = evaluator.moveTo(lambda.re(), lambda.im(), inner.size());
    assertEquals(Move.READY, move, () -> "the move to " + lambda + " for the roots " + inner);
    checkPair(evaluator, symbol, lambda, inner);
  }

  private static void checkBoundary(
      BlockBasisEvaluator evaluator, BlockSymbol symbol, Complex lambda, List<Complex> inner) {
    double[] roots = inner.stream().flatMapToDouble(z -> DoubleStream.of(z.re(), z.im())).toArray();
    double[] given = roots.clone();
    assertEquals(
        Move.READY, evaluator.moveToBoundary(lambda.re(), lambda.im(), inner.size(), given));
    assertArrayEquals(roots, given, "the caller's roots");
    checkPair(evaluator, symbol, lambda, inner);
  }

  /** Checks that the cells {@code V S^j} solve the recurrence, and so do their derivatives. */
  private static void checkPair(
      BlockBasisEvaluator evaluator, BlockSymbol symbol, Complex lambda, List<Complex> inner) {
    int d = symbol.blockSize();
    int m = Math.max(1, symbol.lowerDegree());
    int n = symbol.order();
    int p = inner.size();
    Dense u = Dense.written(n, p, out -> evaluator.states(out, new double[out.length]));
    Dense du = Dense.written(n, p, out -> evaluator.states(new double[out.length], out));
    Dense s = Dense.written(p, p, out -> evaluator.shift(out, new double[out.length]));
    Dense ds = Dense.written(p, p, out -> evaluator.shift(new double[out.length], out));
    Dense next = u.times(s);
    Dense dNext = du.times(s).plus(u.times(ds));
    double size = u.norm() * (1 + s.norm());
    double rate = size + du.norm() * (1 + s.norm()) + u.norm() * ds.norm();
    String where = " at " + lambda + " for the roots " + inner;
    assertSmall(next.rows(0, n - d).minus(u.rows(d, n - d)), size, "the cells of U S" + where);
    assertSmall(dNext.rows(0, n - d).minus(du.rows(d, n - d)), rate, "those of (U S)'" + where);
    Dense residual = u.rows(m * d, d).times(lambda.times(-1));
    Dense dResidual = du.rows(m * d, d).times(lambda.times(-1)).minus(u.rows(m * d, d));
    for (int first = 0; first <= n; first += d) {
      Dense block = Dense.of(d, d, symbol.block(first / d - m));
      residual = residual.plus(block.times(first < n ? u.rows(first, d) : next.rows(n - d, d)));
      dResidual = dResidual.plus(block.times(first < n ? du.rows(first, d) : dNext.rows(n - d, d)));
    }
    double norm = symbol.norm() + lambda.abs();
    assertSmall(residual, norm * size, "the recurrence" + where);
    assertSmall(dResidual, norm * rate, "the derivative of the recurrence" + where);
    checkRoots(s, inner, where);
    Dense y = Dense.written(p, n, evaluator::dual);
    assertTrue(u.norm() * y.norm() < LARGEST_CONDITION, "U or Y is ill conditioned" + where);
    assertSmall(y.times(u).minus(Dense.identity(p)), u.norm() * y.norm(), "Y U - I" + where);
  }

  /** Compares sums of powers, which are well conditioned even for a multiple root. */
  private static void checkRoots(Dense s, List<Complex> inner, String where) {
    Dense power = s;
    for (int k = 1; k <= 3; k++, power = power.times(s)) {
      Complex sum = Complex.ZERO;
      for (Complex root : inner) {
        sum = sum.plus(Complex.polar(Math.pow(root.abs(), k), k * root.arg()));
      }
      String what = "the trace of S^" + k + where;
      assertClose(sum, power.trace(), TOLERANCE * Math.pow(1 + s.norm(), k), () -> what);
    }
  }

  private static void checkDual(BlockBasisEvaluator evaluator, PlantedBlocks planted) {
    Dense y = Dense.written(planted.inner().size(), planted.symbol().order(), evaluator::dual);
    for (Dense state : planted.outerStates()) {
      assertSmall(y.times(state), y.norm() * state.norm(), "Y times an outer state");
    }
  }

  private static void assertSmall(Dense residual, double scale, String what) {
    assertTrue(
        residual.norm() <= TOLERANCE * scale,
        () -> what + ": the residual is " + residual.norm() + " for terms of size " + scale);
  }
}
