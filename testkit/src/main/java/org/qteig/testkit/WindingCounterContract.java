package org.qteig.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;

/**
 * The tests that every {@link WindingCounter} must pass. Those with blocks are skipped if it
 * declines them.
 */
public abstract class WindingCounterContract extends StrategyContract<WindingCounter> {
  private static final double[] DISTANCES = {1e-1, 1e-3, 1e-5, 1e-8, 1e-11, 1e-13};

  /** For subclasses. */
  protected WindingCounterContract() {}

  /**
   * Returns the distance from the curve down to which the counter must answer, 1e-3 by default.
   * Nearer than that it may decline, but must not be wrong.
   */
  protected double resolution() {
    return 1e-3;
  }

  @Test
  void countsPlantedRoots() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      check(PlantedRoots.random(random));
    }
  }

  @Test
  void countsTheRootsOfWideSymbols() {
    Random random = new Random(2);
    for (int p = 18; p <= 22; p++) {
      check(
          PlantedRoots.of(
              20,
              PlantedRoots.ring(random, p, 0.7, 0.95),
              PlantedRoots.ring(random, 40 - p, 1.1, 2)));
    }
  }

  @Test
  void countsEqualRootsAndExtremeOnes() {
    Complex in = Complex.of(0.3, 0.4);
    Complex out = Complex.of(-2, 1);
    check(PlantedRoots.of(2, List.of(in, in, in), List.of(out, out)));
    check(PlantedRoots.of(3, List.of(in, Complex.of(1e-30)), List.of(out, Complex.of(1e30))));
  }

  @Test
  void tellsTheTwoSidesOfALoopApart() {
    for (int k = 1; k <= 5; k += 2) {
      // An ellipse with half-axes 1 and 1/2, run through k times.
      double[] lower = new double[k + 1];
      double[] upper = new double[k + 1];
      lower[k] = 0.25;
      upper[k] = 0.75;
      Symbol symbol = Symbol.of(lower, upper);
      WindingEvaluator forward = strategy().evaluator(symbol);
      WindingEvaluator backward = strategy().evaluator(symbol.transpose());
      for (double t = 0; t < 6; t += 0.7) {
        Complex point = Complex.of(Math.cos(t), Math.sin(t) / 2);
        Complex normal = Complex.polar(1, Math.atan2(2 * Math.sin(t), Math.cos(t)));
        for (double distance : DISTANCES) {
          check(k, forward, point.minus(normal.times(distance)), distance);
          check(0, forward, point.plus(normal.times(distance)), distance);
          check(-k, backward, point.minus(normal.times(distance)), distance);
        }
      }
    }
  }

  @Test
  void findsNoWindingBesideABandOrPastItsEdge() {
    for (int k = 1; k <= 4; k++) {
      WindingEvaluator evaluator = strategy().evaluator(PlantedRoots.chain(k));
      for (double distance : DISTANCES) {
        check(0, evaluator, Complex.of(1 + distance), distance);
        check(0, evaluator, Complex.of(-1 - distance), distance);
        for (double x : new double[] {-1, -0.5, 0, 0.3}) {
          check(0, evaluator, Complex.of(x, distance), distance);
        }
      }
    }
  }

  @Test
  void declinesOnTheCurve() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      Symbol symbol =
          trial < 4 ? PlantedRoots.chain(trial + 1) : PlantedRoots.random(random).symbol();
      WindingEvaluator evaluator = strategy().evaluator(symbol);
      for (double t : new double[] {0, Math.PI / 2, random.nextDouble(7)}) {
        Complex point = symbol.at(Complex.polar(1, t));
        assertEquals(
            OptionalInt.empty(),
            evaluator.windingNumber(point.re(), point.im()),
            () -> point + " on the curve of " + symbol);
      }
    }
  }

  @Test
  void takesTriangularAndZeroSymbols() {
    Symbol shift = Symbol.of(new double[] {0}, new double[] {0, 0, 1});
    check(2, strategy().evaluator(shift), Complex.ZERO, 1);
    check(-2, strategy().evaluator(shift.transpose()), Complex.ZERO, 1);
    check(0, strategy().evaluator(PlantedRoots.zero()), Complex.of(0, 1), 1);
    assertEquals(
        OptionalInt.empty(), strategy().evaluator(PlantedRoots.zero()).windingNumber(0, 0));
  }

  @Test
  void jumpsFarAwayAndBack() {
    Random random = new Random(4);
    for (double far : new double[] {3, 1e20, 1e160, 1e290}) {
      PlantedRoots planted = PlantedRoots.random(random);
      WindingEvaluator evaluator = strategy().evaluator(planted.symbol());
      check(0, evaluator, Complex.polar(far, 1), 1);
      check(planted.winding(), evaluator, planted.lambda(), 1);
    }
  }

  @Test
  void countsThePlantedRootsOfBlocks() {
    Random random = new Random(5);
    for (int trial = 0; trial < 100; trial++) {
      PlantedBlocks planted = PlantedBlocks.random(random);
      WindingEvaluator evaluator = blockEvaluator(planted.symbol());
      check(planted.winding(), evaluator, PlantedBlocks.LAMBDA, 1);
      check(0, evaluator, Complex.polar(Math.pow(10, 2 + 2.9 * trial), trial), 1);
    }
  }

  @Test
  void findsNoWindingBesideTheBandsOfBlocksAndDeclinesOnThem() {
    WindingEvaluator ssh = blockEvaluator(PlantedBlocks.ssh());
    WindingEvaluator flat = blockEvaluator(PlantedBlocks.kitaevSweetSpot());
    for (double distance : DISTANCES) {
      check(0, ssh, Complex.of(0.75 + distance), distance);
      check(0, ssh, Complex.of(-0.25 + distance), distance);
      check(0, ssh, Complex.of(0.5, distance), distance);
      check(0, flat, Complex.of(0.5, distance), distance);
    }
    for (double x : new double[] {-0.75, -0.25, 0.3, 0.5}) {
      assertEquals(OptionalInt.empty(), ssh.windingNumber(x, 0), () -> x + " in a band");
    }
    assertEquals(OptionalInt.empty(), flat.windingNumber(0.5, 0), "on a flat band");
  }

  @Test
  void addsTheWindingNumbersOfOppositeLoops() {
    Symbol shift = Symbol.of(new double[] {0}, new double[] {0, 1});
    Symbol back = Symbol.of(new double[] {0, 0.5}, new double[] {0});
    Symbol zero = PlantedRoots.zero();
    WindingEvaluator evaluator =
        blockEvaluator(BlockSymbol.ofEntries(new Symbol[][] {{shift, zero}, {zero, back}}));
    for (double distance : DISTANCES) {
      check(0, evaluator, Complex.polar(0.5 - distance, 1), distance);
      check(1, evaluator, Complex.polar(0.5 + distance, 1), distance);
      check(1, evaluator, Complex.polar(1 - distance, 2), distance);
      check(0, evaluator, Complex.polar(1 + distance, 2), distance);
    }
  }

  private WindingEvaluator blockEvaluator(BlockSymbol symbol) {
    Optional<WindingEvaluator> evaluator = strategy().blockEvaluator(symbol);
    assumeTrue(evaluator.isPresent(), "the counter declines blocks");
    return evaluator.orElseThrow();
  }

  private void check(PlantedRoots planted) {
    check(planted.winding(), strategy().evaluator(planted.symbol()), planted.lambda(), 1);
  }

  private void check(int expected, WindingEvaluator evaluator, Complex lambda, double distance) {
    OptionalInt answer = evaluator.windingNumber(lambda.re(), lambda.im());
    if (answer.isPresent() || distance >= resolution()) {
      assertEquals(OptionalInt.of(expected), answer, () -> "the winding number at " + lambda);
    }
  }
}
