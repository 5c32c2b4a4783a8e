package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qteig.api.Complex;
import org.qteig.api.Status;
import org.qteig.api.spi.Strategy;

/** A plugin that throws, or gives an impossible answer, is named to the caller. */
class GuardsTest {
  private static void assertBlamed(Strategy plugin, String... parts) {
    QtSolver solver = Plugins.solver(plugin);
    String message =
        assertThrows(StrategyException.class, () -> solver.all(Chains.ONE_WAY)).getMessage();
    assertTrue(message.contains("'custom' of org.qteig.solver.Plugins"), message);
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  static Stream<Runnable> failures() {
    return Stream.of(
        () -> {
          throw new IllegalStateException("out of order");
        },
        () -> {
          throw new NoSuchMethodError("out of order");
        },
        () -> {
          throw new AssertionError("out of order");
        },
        () -> {
          throw new StackOverflowError("out of order");
        });
  }

  private static <T> T fail(Runnable failure, T answer) {
    failure.run();
    return answer;
  }

  @ParameterizedTest
  @MethodSource("failures")
  void whateverIsThrown(Runnable failure) {
    assertBlamed(
        Plugins.counter(a -> (re, im) -> fail(failure, OptionalInt.empty())),
        "winding counter",
        "out of order");
    assertBlamed(Plugins.step((z, slope) -> fail(failure, z)), "Newton step", "out of order");
    assertBlamed(
        Plugins.initializer(() -> fail(failure, List.of())), "initializer", "out of order");
    assertBlamed(
        Plugins.basis(
            a ->
                new Plugins.Forwarding(a) {
                  @Override
                  public void rows(int[] indices, double[] values, double[] derivatives) {
                    failure.run();
                  }
                }),
        "basis",
        "rows",
        "out of order");
  }

  @Test
  void nullAnswers() {
    assertBlamed(Plugins.counter(a -> null), "null from evaluator");
    assertBlamed(Plugins.basis(a -> null), "null from evaluator");
    assertBlamed(Plugins.step(null), "null from begin");
    assertBlamed(Plugins.step((z, slope) -> null), "null from correction");
    assertBlamed(Plugins.initializer(() -> null), "null from starts");
    assertBlamed(Plugins.initializer(() -> Collections.singletonList(null)), "start null");
  }

  @Test
  void impossibleAnswers() {
    assertBlamed(Plugins.counter(a -> (re, im) -> OptionalInt.of(7)), "winding number 7");
    assertBlamed(Plugins.initializer(() -> List.of(Complex.of(Double.NaN))), "NaN");
    assertBlamed(
        Plugins.basis(
            a ->
                new Plugins.Forwarding(a) {
                  @Override
                  public void rows(int[] indices, double[] values, double[] derivatives) {}
                }),
        "unwritten");
  }

  @Test
  void aStepThatIsNotFiniteEndsItsRun() {
    QtSolver solver = Plugins.solver(Plugins.step((z, slope) -> Complex.of(Double.NaN)));
    assertEquals(Status.DIVERGED, solver.single(Chains.ONE_WAY, Complex.of(5)).status());
  }

  @Test
  void aComplaintAboutTheSettingsStaysAUsageError() {
    QtSolver solver =
        Plugins.solver(
            Plugins.initializer(
                () -> {
                  throw new IllegalArgumentException("set grid.size");
                }));
    String message =
        assertThrows(IllegalArgumentException.class, () -> solver.all(Chains.ONE_WAY)).getMessage();
    assertTrue(message.contains("'custom'") && message.endsWith(": set grid.size"), message);
  }

  @Test
  void aBasisCannotSpoilTheSolversArrays() {
    QtSolver solver =
        Plugins.solver(
            Plugins.basis(
                a ->
                    new Plugins.Forwarding(a) {
                      @Override
                      public void rows(int[] indices, double[] values, double[] derivatives) {
                        super.rows(indices, values, derivatives);
                        Arrays.fill(indices, -1);
                      }
                    }));
    Chains.assertSpectrum(solver.all(Chains.ONE_WAY), Chains.ONE_WAY_STATE);
  }
}
