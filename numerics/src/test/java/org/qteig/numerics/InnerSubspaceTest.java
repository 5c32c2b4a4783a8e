package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.api.spi.BasisEvaluator.Move.READY;
import static org.qteig.api.spi.BasisEvaluator.Move.UNRESOLVED;
import static org.qteig.numerics.BlockSymbols.chainRoots;
import static org.qteig.numerics.BlockSymbols.chains;
import static org.qteig.numerics.BlockSymbols.mixed;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;

class InnerSubspaceTest {

  /** Derived: some hundred rounding errors, relative to the terms of an equation. */
  private static final double TOLERANCE = 1e-13;

  /** The companion pencil, unscaled, and its derivative. */
  private record Pencil(ComplexMatrix a, ComplexMatrix b, ComplexMatrix slope) {
    static Pencil of(BlockSymbol symbol, Complex lambda) {
      int d = symbol.blockSize();
      int n = symbol.order();
      int m = Math.max(1, symbol.lowerDegree());
      ComplexMatrix a = new ComplexMatrix(n, n);
      ComplexMatrix b = ComplexMatrix.identity(n);
      ComplexMatrix slope = new ComplexMatrix(n, n);
      a.set(0, d, ComplexMatrix.identity(n - d));
      for (int k = 0; k < n / d; k++) {
        a.set(n - d, k * d, BlockSymbols.block(symbol, k - m).times(Complex.of(-1)));
      }
      b.set(n - d, n - d, BlockSymbols.block(symbol, n / d - m));
      slope.set(n - d, m * d, ComplexMatrix.identity(d));
      return new Pencil(a.plus(lambda, slope), b, slope);
    }
  }

  private static void assertSmall(String what, ComplexMatrix residual, double scale) {
    assertTrue(residual.norm() <= TOLERANCE * scale, what + ": " + residual.norm() / scale);
  }

  /** Checks the equations that define U, S, their derivatives and Y. */
  private static void assertPair(BlockSymbol symbol, Complex lambda, InnerSubspace inner) {
    Pencil pencil = Pencil.of(symbol, lambda);
    ComplexMatrix u = inner.basis();
    ComplexMatrix s = inner.shift();
    ComplexMatrix du = inner.basisDerivative();
    ComplexMatrix ds = inner.shiftDerivative();
    ComplexMatrix y = inner.dual();
    ComplexMatrix identity = ComplexMatrix.identity(u.columns());
    double size = pencil.a.norm() + pencil.b.norm() * s.norm();
    assertSmall("U* U", u.adjoint().times(u).minus(identity), 1);
    assertSmall("pair", pencil.a.times(u).minus(pencil.b.times(u).times(s)), size);
    assertSmall("gauge", u.adjoint().times(du), 1 + du.norm());
    assertSmall(
        "derivative",
        pencil
            .a
            .times(du)
            .plus(pencil.slope.times(u))
            .minus(pencil.b.times(du.times(s).plus(u.times(ds)))),
        size * (1 + du.norm() + ds.norm()));
    assertSmall("Y U", y.times(u).minus(identity), 1 + y.norm());
    // The projector commutes with (A - σB)⁻¹ B.
    ComplexMatrix moebius = pencil.a.plus(Complex.of(1.1, 0.7), pencil.b).solve(pencil.b);
    ComplexMatrix projector = u.times(y);
    assertSmall(
        "projector",
        projector.times(moebius).minus(moebius.times(projector)),
        size * projector.norm() * moebius.norm() * moebius.norm());
  }

  private static InnerSubspace assertResolved(BlockSymbol symbol, Complex lambda, int p) {
    InnerSubspace inner = new InnerSubspace(symbol);
    assertEquals(READY, inner.moveTo(lambda.re(), lambda.im(), p));
    assertEquals(p, inner.basis().columns());
    assertPair(symbol, lambda, inner);
    for (Complex root : Pairs.toList(inner.shift().eigenvalues(), p)) {
      assertTrue(root.abs() < 1);
    }
    return inner;
  }

  @Property(tries = 120, seed = "1")
  void resolvesARandomSymbolForJustOneCount(
      @ForAll @IntRange(max = 100_000) int seed,
      @ForAll @IntRange(min = 1, max = 7) int d,
      @ForAll @IntRange(max = 3) int m,
      @ForAll @IntRange(max = 3) int n) {
    BlockSymbol symbol = BlockSymbols.random(d, m, n, seed);
    Complex lambda = Pairs.at(Pairs.generic(1, -1 - seed), 0).times(3);
    int p = Math.max(1, m) * d + windingByArgument(symbol, lambda);
    InnerSubspace inner = assertResolved(symbol, lambda, p);
    assertEquals(UNRESOLVED, inner.moveTo(lambda.re(), lambda.im(), p + 1));
    assertThrows(IllegalStateException.class, inner::basis);
  }

  private static int windingByArgument(BlockSymbol symbol, Complex lambda) {
    double turn = 0;
    for (int k = 0; k < 200; k++) {
      turn += turn(symbol, lambda, Math.PI * k / 100, Math.PI * (k + 1) / 100);
    }
    return (int) Math.round(turn / (2 * Math.PI));
  }

  private static double turn(BlockSymbol symbol, Complex lambda, double from, double to) {
    double turn =
        Math.IEEEremainder(
            argument(symbol, lambda, to) - argument(symbol, lambda, from), 2 * Math.PI);
    double middle = (from + to) / 2;
    return Math.abs(turn) < 0.5
        ? turn
        : turn(symbol, lambda, from, middle) + turn(symbol, lambda, middle, to);
  }

  private static double argument(BlockSymbol symbol, Complex lambda, double t) {
    ComplexMatrix sum = ComplexMatrix.identity(symbol.blockSize()).times(lambda.times(-1));
    for (int k = -symbol.lowerDegree(); k <= symbol.upperDegree(); k++) {
      sum = sum.plus(Complex.polar(1, k * t), BlockSymbols.block(symbol, k));
    }
    return sum.logDeterminant().im();
  }

  @Test
  void findsTheEdgeStateOfTheSshChain() {
    InnerSubspace inner = assertResolved(BlockSymbols.ssh(0.5), Complex.ZERO, 2);
    ComplexMatrix state = new ComplexMatrix(4, 1, new double[] {1, 0, 0, 0, -0.5, 0, 0, 0});
    assertSmall("state", inner.basis().times(inner.dual()).times(state).minus(state), 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-4, 1e-8, 1e-12, -1e-12})
  void worksBesideAFlatBand(double distance) {
    for (long seed = 0; seed < 20; seed++) {
      for (BlockSymbol symbol : List.of(BlockSymbols.kitaevSweetSpot(), BlockSymbols.sawtooth())) {
        assertResolved(seed == 0 ? symbol : mixed(symbol, seed), Complex.of(-2 + distance), 2);
      }
    }
  }

  @Test
  void isUnresolvedOnAFlatBandAndAtInfinity() {
    InnerSubspace inner = new InnerSubspace(chains(0, 0, 0, 1, 2));
    assertEquals(UNRESOLVED, inner.moveTo(1, 0, 2));
    assertTrue(inner.isNearCurve(0));
    assertEquals(UNRESOLVED, inner.moveTo(Double.NaN, 0, 2));
    assertEquals(READY, inner.moveTo(1.5, 0, 2));
  }

  @Test
  void takesNoRootsOrAll() {
    assertResolved(mixed(chains(4, 1, 0, 0, 0.5), 1), Complex.of(0.1), 0);
    assertResolved(mixed(chains(1, 4, 0, 0, 0.5), 1), Complex.of(0.1), 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 12})
  void deflatesLongJordanChainsAtZeroAndInfinity(int d) {
    ComplexMatrix nilpotent = new ComplexMatrix(d, d);
    nilpotent.set(0, 1, ComplexMatrix.identity(d - 1));
    BlockSymbol symbol = BlockSymbols.of(1, nilpotent, new ComplexMatrix(d, d), nilpotent);
    assertResolved(symbol, Complex.of(1, 0.5), d);
    assertResolved(mixed(symbol, d), Complex.of(1, 0.5), d);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 16, 40})
  void findsTheModesOfAStrip(int width) {
    for (Complex lambda : List.of(Complex.of(4), Complex.of(-4.5), Complex.of(0.3, 0.01))) {
      InnerSubspace inner = assertResolved(BlockSymbols.strip(width), lambda, width);
      Complex trace = inner.shift().traceOfProduct(ComplexMatrix.identity(width));
      for (int mode = 0; mode < width; mode++) {
        trace = trace.minus(chainRoots(1, 1, BlockSymbols.stripSite(width, mode), lambda)[0]);
      }
      assertEquals(0, trace.abs(), TOLERANCE * width);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e-7, 1e12})
  void isNotMisledByTheUnitsOfACell(double ratio) {
    BlockSymbol symbol = BlockSymbols.graded(mixed(chains(1, 1, 0, 0, 1), 3), ratio);
    Complex lambda = Complex.of(0.5, 1);
    InnerSubspace inner = new InnerSubspace(symbol);
    assertEquals(READY, inner.moveTo(lambda.re(), lambda.im(), 2));
    assertPair(symbol, lambda, inner);
    Complex sum = chainRoots(1, 1, 0, lambda)[0].plus(chainRoots(1, 1, 1, lambda)[0]);
    Complex trace = inner.shift().traceOfProduct(ComplexMatrix.identity(2));
    assertEquals(0, trace.minus(sum).abs(), TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void isNotMisledByTheScale(double scale) {
    InnerSubspace plain = assertResolved(BlockSymbols.ssh(0.5), Complex.of(0.25), 2);
    InnerSubspace inner = new InnerSubspace(BlockSymbols.scaled(BlockSymbols.ssh(0.5), scale));
    assertEquals(READY, inner.moveTo(0.25 * scale, 0, 2));
    assertSmall("P", inner.basis().times(inner.dual()).minus(plain.basis().times(plain.dual())), 1);
    assertEquals(plain.basisDerivative().norm(), scale * inner.basisDerivative().norm(), TOLERANCE);
  }

  @Test
  void needsNoMarginFromTheCircle() {
    InnerSubspace inner = assertResolved(chains(1, 1, 0, 0), Complex.of(0.5, 4e-15), 1);
    assertTrue(inner.isNearCurve(1e-14));
    assertEquals(READY, inner.moveTo(2.5, 0, 1));
    assertTrue(inner.isNearCurve(0.51));
    assertFalse(inner.isNearCurve(0.49));
  }

  @Test
  void takesTheNamedRootsOnTheCurveWithTheirMultiplicities() {
    BlockSymbol symbol = mixed(chains(1, 1, 0, 0, 0, 5), 2);
    Complex lambda = Complex.of(2 * Math.cos(1));
    for (int side = -1; side <= 1; side += 2) {
      Complex root = Complex.polar(1, side);
      Complex bound = chainRoots(1, 1, 5, lambda)[0];
      double[] named = Pairs.of(List.of(root.times(1.01), bound.times(0.9), root.times(1.01)));
      InnerSubspace inner = new InnerSubspace(symbol);
      assertEquals(READY, inner.moveToBoundary(lambda.re(), 0, 3, named));
      assertPair(symbol, lambda, inner);
      Complex sum =
          Pairs.toList(inner.innerRoots(), 3).stream().reduce(Complex.ZERO, Complex::plus);
      assertEquals(0, sum.minus(root.times(2)).minus(bound).abs(), TOLERANCE);
    }
  }

  @Test
  void staysFiniteAtABandEdgeAndRefusesARootAtInfinity() {
    InnerSubspace inner = new InnerSubspace(BlockSymbols.ssh(0.5));
    assertEquals(READY, inner.moveToBoundary(1.5, 0, 2, new double[] {0, 0, 1, 0}));
    assertTrue(Double.isFinite(inner.basisDerivative().norm() + inner.dual().norm()));
    assertEquals(UNRESOLVED, inner.moveToBoundary(1.5, 0, 2, new double[] {0, 0, 1e100, 0}));
  }

  @Test
  void takesLargeBlocksNearTheCircleAndNearAFlatBand() {
    BlockSymbol strip = mixed(BlockSymbols.strip(8), 1);
    assertTrue(assertResolved(strip, Complex.of(0.3, 1e-13), 8).isNearCurve(1e-13));
    for (double distance : new double[] {1e-1, 1e-6, 1e-12}) {
      BlockSymbol flat = mixed(BlockSymbols.copies(BlockSymbols.sawtooth(), 5), 2);
      assertResolved(flat, Complex.of(-2 + distance), 10);
    }
  }

  @Test
  void separatesTheComplexModesOfATwistedTube() {
    BlockSymbol tube = BlockSymbols.twistedTube(9);
    assertResolved(tube, Complex.of(0.2, 3), 9);
    assertResolved(tube, Complex.of(6), 9);
  }

  @Test
  void givesTheSameBitsWhateverCameBefore() {
    BlockSymbol symbol = mixed(BlockSymbols.strip(8), 1);
    Complex lambda = Complex.of(0.3, 0.1);
    BlockRoots roots = new BlockRoots(symbol);
    InnerSubspace shared = roots.subspace();
    assertEquals(READY, shared.moveToBoundary(0.3, 0.1, 1, new double[] {5, 0}));
    assertEquals(new BlockRoots(symbol).distinct(lambda), roots.distinct(lambda));
    assertEquals(READY, shared.moveTo(0.3, 0.1, 8));
    assertArrayEquals(assertResolved(symbol, lambda, 8).dual().pairs(), shared.dual().pairs());
  }

  @Property(tries = 200, seed = "1")
  void isNotSpoiltByBalancingTinyEntries(@ForAll @IntRange(max = 100_000) int seed) {
    Random random = new Random(seed);
    double[][][] blocks = new double[3][5][5];
    for (int entry = 0; entry < 12; entry++) {
      blocks[random.nextInt(3)][random.nextInt(5)][random.nextInt(5)] =
          Math.pow(10, -random.nextInt(12));
    }
    BlockSymbol symbol = BlockSymbols.tridiagonal(blocks[0], blocks[1], blocks[2]);
    assertResolved(symbol, Complex.polar(2 * symbol.norm(), 1), 5);
  }
}
