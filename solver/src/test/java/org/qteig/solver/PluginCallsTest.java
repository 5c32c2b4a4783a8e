package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.Strategy;
import org.qteig.solver.plugin.Service;

/** Which calls reach a plugin, as the manual lists them, and with which context loader. */
class PluginCallsTest {
  private static final Chain HERMITIAN = Chain.of(Chains.chain(1, 1, 5));

  /** The SSH chain with one end raised: its bands are ±[0.5, 1.5]. */
  private static final Chain HERMITIAN_BLOCKS =
      Chain.of(
          BlockSymbol.of(
              new double[][][] {{{0, 0.5}, {0.5, 0}}, {{0, 1}, {0, 0}}},
              new double[][][] {{{0, 0.5}, {0.5, 0}}, {{0, 0}, {1, 0}}}),
          Correction.dense(new double[][] {{0.2}}));

  /** Stands for the loader of a directory of plugins. */
  private final ClassLoader plugins = new ClassLoader(Strategy.class.getClassLoader()) {};

  private final Set<String> calls = ConcurrentHashMap.newKeySet();

  /** Returns an object of the plugin that does what a built-in one does, and notes each call. */
  private Object watched(Object builtIn, Class<?> type) {
    return Proxy.newProxyInstance(
        plugins,
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getName().equals("id")) {
            return "custom";
          }
          assertSame(plugins, Thread.currentThread().getContextClassLoader(), method.getName());
          calls.add(method.getName());
          Object answer = method.invoke(builtIn, arguments);
          return answer instanceof Optional<?> some ? some.map(this::watched) : watched(answer);
        });
  }

  private Object watched(Object answer) {
    for (Class<?> type : answer == null ? new Class<?>[0] : answer.getClass().getInterfaces()) {
      if (type.getPackage().equals(Strategy.class.getPackage())) {
        return watched(answer, type);
      }
    }
    return answer;
  }

  private Strategy watched(Service<?> service, String id) {
    return (Strategy) watched(Strategies.installed().select(service, id), service.type);
  }

  private QtSolver solver() {
    return Plugins.solver(
        watched(Service.WINDING, "roots"),
        watched(Service.BASIS, "schur"),
        watched(Service.NEWTON, "trace"),
        watched(Service.INITIALIZER, "auto"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunCallsItsStrategiesWithTheirLoaderAndRestoresOurs(boolean blocks) {
    ClassLoader ours = Thread.currentThread().getContextClassLoader();
    solver().single(blocks ? HERMITIAN_BLOCKS : HERMITIAN, Complex.of(blocks ? 0.1 : 5, 0.01));
    String writer = blocks ? "states" : "rows";
    assertTrue(calls.containsAll(List.of("moveTo", writer, "correction")), calls::toString);
    assertSame(ours, Thread.currentThread().getContextClassLoader());
  }

  @Test
  void aCallThatThrowsRestoresOurLoader() {
    Thread thread = Thread.currentThread();
    ClassLoader ours = thread.getContextClassLoader();
    QtSolver solver = Plugins.solver(Plugins.initializer(() -> List.<Complex>of().subList(0, 1)));
    thread.setContextClassLoader(plugins);
    try {
      assertThrows(RuntimeException.class, () -> solver.all(HERMITIAN));
      assertSame(plugins, thread.getContextClassLoader());
    } finally {
      thread.setContextClassLoader(ours);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void forHermitianInputTheBasisAndTheStepFinishWhatInertiaFinds(boolean blocks) {
    assertTrue(solver().all(blocks ? HERMITIAN_BLOCKS : HERMITIAN).isComplete());
    String starts = blocks ? "chainStarts" : "starts";
    assertTrue(calls.containsAll(List.of(starts, "moveTo", "correction")), calls::toString);
    assertEquals(!blocks, calls.contains("windingNumber"));
  }

  @Test
  void forHermitianInputStartsCountOnlyIfTheSolverMayNotSearchFurther() {
    class Fixed extends Plugins.Custom implements InitialGuessProvider {
      boolean further;

      @Override
      public List<Complex> starts(QtMatrix matrix, Settings settings) {
        return List.of();
      }

      @Override
      public boolean searchesFurther() {
        return further;
      }
    }
    Fixed none = new Fixed();
    Spectrum missed = Plugins.solver(none).all(HERMITIAN);
    assertEquals(
        List.of(0, 1), List.of(missed.eigenvalues().size(), missed.expectedCount().orElse(0)));
    none.further = true;
    Chains.assertSpectrum(Plugins.solver(none).all(HERMITIAN), 5.2);
  }

  @Test
  void anInitializerThatDeclinesAChainIsAnErrorThatListsTheOthers() {
    QtSolver solver = Plugins.solver(Plugins.initializer(List::of));
    assertEquals(
        "the initializer 'custom' does not take blocks or two sides; these do: auto,"
            + " finite-section, user-seed",
        assertThrows(StrategyException.class, () -> solver.all(HERMITIAN_BLOCKS)).getMessage());
  }
}
