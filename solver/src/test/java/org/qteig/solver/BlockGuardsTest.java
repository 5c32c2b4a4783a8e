package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisEvaluator.Move;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.BlockBasisEvaluator;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.solver.plugin.Guards;
import org.qteig.solver.plugin.PluginFailure;

/** The guards pass on what a plugin does with blocks and chains, and name it when that fails. */
class BlockGuardsTest {
  private static final double[][][] BLOCKS = {{{0, 1}, {1, 0}}, {{1, 0}, {0, 1}}};
  private static final BlockSymbol LADDER = BlockSymbol.of(BLOCKS, BLOCKS);
  private static final Chain CHAIN = Chain.of(LADDER, Correction.none());

  private static void assertBlamed(Executable call, String part) {
    String message = assertThrows(PluginFailure.class, call).getMessage();
    assertTrue(message.contains("'custom'") && message.contains(part), message);
  }

  private static OptionalInt counted(int winding) {
    class Counter extends Plugins.Custom implements WindingCounter {
      @Override
      public WindingEvaluator evaluator(Symbol symbol) {
        throw new UnsupportedOperationException();
      }

      @Override
      public Optional<WindingEvaluator> blockEvaluator(BlockSymbol symbol) {
        return Optional.of((re, im) -> OptionalInt.of(winding));
      }
    }
    return Guards.counter(new Counter()).blockEvaluator(LADDER).orElseThrow().windingNumber(0, 1);
  }

  /** Returns a guarded basis that does this with each array that it is given. */
  private static BlockBasisEvaluator basis(Consumer<double[]> writer) {
    class Basis extends Plugins.Custom implements BasisProvider, BlockBasisEvaluator {
      @Override
      public BasisEvaluator evaluator(Symbol symbol) {
        throw new UnsupportedOperationException();
      }

      @Override
      public Optional<BlockBasisEvaluator> blockEvaluator(BlockSymbol symbol) {
        return Optional.of(this);
      }

      @Override
      public Move moveTo(double re, double im, int p) {
        return Move.READY;
      }

      @Override
      public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
        writer.accept(innerRoots);
        return Move.READY;
      }

      @Override
      public void states(double[] values, double[] derivatives) {
        shift(values, derivatives);
      }

      @Override
      public void shift(double[] values, double[] derivatives) {
        writer.accept(values);
        writer.accept(derivatives);
      }

      @Override
      public void dual(double[] values) {
        writer.accept(values);
      }
    }
    BlockBasisEvaluator guarded = Guards.basis(new Basis()).blockEvaluator(LADDER).orElseThrow();
    assertEquals(Move.READY, guarded.moveTo(0, 1, 2));
    return guarded;
  }

  private static Optional<List<Complex>> started(Supplier<Optional<List<Complex>>> starts) {
    class Initializer extends Plugins.Custom implements InitialGuessProvider {
      @Override
      public List<Complex> starts(QtMatrix matrix, Settings settings) {
        throw new UnsupportedOperationException();
      }

      @Override
      public Optional<List<Complex>> chainStarts(Chain chain, Settings settings) {
        return starts.get();
      }
    }
    return Guards.initializer(new Initializer()).chainStarts(CHAIN, Settings.defaults());
  }

  @Test
  void aPluginDeclinesByDefault() {
    assertTrue(Guards.counter(Plugins.counter(a -> null)).blockEvaluator(LADDER).isEmpty());
    assertTrue(Guards.basis(Plugins.basis(a -> null)).blockEvaluator(LADDER).isEmpty());
    InitialGuessProvider initializer = Guards.initializer(Plugins.initializer(List::of));
    assertTrue(initializer.chainStarts(CHAIN, Settings.defaults()).isEmpty());
  }

  @Test
  void aWindingNumberMustFitTheDegreesOfTheDeterminant() {
    assertEquals(OptionalInt.of(-2), counted(-2));
    assertBlamed(() -> counted(3), "winding number 3");
  }

  @Test
  void aBasisMustWriteEveryEntry() {
    BlockBasisEvaluator idle = basis(array -> {});
    assertBlamed(() -> idle.states(new double[16], new double[16]), "U unwritten");
    assertBlamed(() -> idle.shift(new double[8], new double[8]), "S unwritten");
    assertBlamed(() -> idle.dual(new double[16]), "Y unwritten");
    assertBlamed(() -> basis(array -> array[99] = 0).dual(new double[16]), "failed in dual");
  }

  @Test
  void aBasisWritesItsAnswersButNotTheNamedRoots() {
    BlockBasisEvaluator ones = basis(array -> Arrays.fill(array, 1));
    double[] roots = new double[2];
    assertEquals(Move.READY, ones.moveToBoundary(0, 0, 1, roots));
    assertArrayEquals(new double[2], roots);
    ones.shift(roots, new double[2]);
    assertArrayEquals(new double[] {1, 1}, roots);
  }

  @Test
  void startsMustBeFinite() {
    assertEquals(
        Optional.of(List.of(Complex.ONE)), started(() -> Optional.of(List.of(Complex.ONE))));
    assertBlamed(() -> started(() -> Optional.of(List.of(Complex.of(Double.NaN)))), "NaN");
    assertBlamed(() -> started(() -> null), "null from chainStarts");
  }

  @Test
  void aComplaintAboutTheSettingsStaysAUsageError() {
    assertThrows(
        IllegalArgumentException.class,
        () ->
            started(
                () -> {
                  throw new IllegalArgumentException("set grid.size");
                }));
  }

  @Test
  void anInterruptedInitializerAcceptsWithNoStarts() {
    Thread.currentThread().interrupt();
    try {
      assertEquals(Optional.of(List.of()), started(() -> null));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
