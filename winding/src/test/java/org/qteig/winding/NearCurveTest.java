package org.qteig.winding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;

class NearCurveTest {
  private static final List<WindingCounter> COUNTERS =
      List.of(new GraeffeCounter(), new FftCounter(), new RootsCounter());

  private static List<Complex> side(Random random, int degree, int stride) {
    List<Complex> side = new ArrayList<>();
    for (int k = 0; k <= degree * stride; k++) {
      boolean used = k > 0 && k % stride == 0;
      side.add(used ? Complex.polar(random.nextDouble(), random.nextDouble(7)) : Complex.ZERO);
    }
    return side;
  }

  /** The three methods have nothing in common, and squaring merges the roots of b(z^k). */
  @Property(tries = 150, seed = "1")
  void allCountersAgreeAndCrossingTheCurveAddsTheStride(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int stride) {
    Random random = new Random(seed);
    Symbol symbol =
        Symbol.of(
            side(random, random.nextInt(6), stride), side(random, 1 + random.nextInt(5), stride));
    double t = random.nextDouble(7);
    List<WindingEvaluator> evaluators = COUNTERS.stream().map(c -> c.evaluator(symbol)).toList();
    for (double depth : new double[] {1e-6, 1e-9, 1e-12}) {
      Complex left = symbol.at(Complex.polar(1 - depth, t));
      Complex right = symbol.at(Complex.polar(1 + depth, t));
      int outside = evaluators.get(1).windingNumber(right.re(), right.im()).orElseThrow();
      for (WindingEvaluator evaluator : evaluators) {
        assertEquals(OptionalInt.of(outside), evaluator.windingNumber(right.re(), right.im()));
        assertEquals(
            OptionalInt.of(outside + stride), evaluator.windingNumber(left.re(), left.im()));
      }
    }
  }

  @Test
  void aFlatBandEdgeIsResolved() {
    // (2 - z - 1/z)^4 / 256 has a zero of order 8 at the lower end of its band.
    double[] side = Arrays.stream(new double[] {70, -56, 28, -8, 1}).map(x -> x / 256).toArray();
    for (WindingCounter counter : COUNTERS) {
      WindingEvaluator evaluator = counter.evaluator(Symbol.of(side, side));
      assertEquals(OptionalInt.of(0), evaluator.windingNumber(-1e-13, 0), counter.id());
      assertEquals(OptionalInt.empty(), evaluator.windingNumber(0, 0), counter.id());
      assertEquals(OptionalInt.empty(), evaluator.windingNumber(1e-13, 0), counter.id());
    }
  }
}
