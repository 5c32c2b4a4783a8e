package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;
import org.qteig.api.Limit;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.Strategy;
import org.qteig.solver.plugin.Origins;

class QtSolverTest {
  private static List<String> ids(List<? extends Strategy> strategies) {
    return strategies.stream().map(Strategy::id).toList();
  }

  @Test
  void installedStrategiesAreSortedAndBuiltIn() {
    Strategies installed = Strategies.installed();
    assertEquals(List.of("fft", "graeffe", "roots"), ids(installed.windingCounters()));
    assertEquals(List.of("frobenius", "schur", "vandermonde"), ids(installed.basisProviders()));
    for (List<? extends Strategy> kind :
        List.of(
            installed.windingCounters(),
            installed.basisProviders(),
            installed.newtonSteps(),
            installed.initialGuessProviders())) {
      assertTrue(kind.size() >= 2 && kind.stream().allMatch(Origins::isBuiltIn));
    }
  }

  @Test
  void anUnknownIdGetsTheKnownOnes() {
    Settings settings = Settings.builder().basis("cauchy").build();
    assertEquals(
        "unknown basis 'cauchy'; the known ones are frobenius, schur, vandermonde",
        assertThrows(StrategyException.class, () -> QtSolver.create(settings)).getMessage());
  }

  @Test
  void aGuiceOverrideRunsAndIsRecorded() {
    AtomicInteger evaluators = new AtomicInteger();
    BasisProvider basis =
        Plugins.basis(
            a -> {
              evaluators.incrementAndGet();
              return new Plugins.Forwarding(a);
            });
    Injector injector =
        Guice.createInjector(
            Modules.override(new QtModule(Settings.builder().winding("fft").build()))
                .with(binder -> binder.bind(BasisProvider.class).toInstance(basis)));
    QtSolver solver = injector.getInstance(QtSolver.class);
    assertSame(solver, injector.getInstance(QtSolver.class));
    Spectrum spectrum = solver.all(Chains.ONE_WAY);
    Chains.assertSpectrum(spectrum, Chains.ONE_WAY_STATE);
    assertTrue(evaluators.get() > 0);
    assertEquals("custom", spectrum.settings().basis());
    assertEquals("fft", spectrum.settings().winding());
  }

  @Test
  void overriddenSettingsChooseTheStrategies() {
    Settings settings = Settings.builder().basis("vandermonde").build();
    Injector injector =
        Guice.createInjector(
            Modules.override(new QtModule())
                .with(binder -> binder.bind(Settings.class).toInstance(settings)));
    assertEquals("vandermonde", injector.getInstance(BasisProvider.class).id());
    assertEquals("vandermonde", injector.getInstance(QtSolver.class).settings().basis());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-290, 1e290})
  void windingAtAnyScale(double s) {
    Symbol ellipse = Symbol.of(new double[] {64 * s, 2 * s}, new double[] {64 * s, s / 2});
    QtSolver solver = QtSolver.create();
    assertEquals(OptionalInt.of(-1), solver.winding(ellipse, Complex.of(66 * s, s / 2)));
    assertEquals(OptionalInt.of(0), solver.winding(ellipse, Complex.of(64 * s, 2 * s)));
    assertEquals(OptionalInt.empty(), solver.winding(ellipse, Complex.of(64 * s, 1.5 * s)));
    assertEquals(OptionalInt.of(0), solver.winding(ellipse, Complex.of(Double.MAX_VALUE)));
  }

  @Test
  void windingOfAConstant() {
    Symbol three = Symbol.of(new double[] {3}, new double[] {3});
    assertEquals(OptionalInt.empty(), QtSolver.create().winding(three, Complex.of(3)));
    assertEquals(OptionalInt.of(0), QtSolver.create().winding(three, Complex.of(3, 1e-300)));
  }

  @Test
  void windingHonoursTransposeAndThenWeight() {
    Symbol a = Chains.ONE_WAY.symbol();
    Settings.Builder settings = Settings.builder().transpose(true);
    assertEquals(OptionalInt.of(1), QtSolver.create(settings.build()).winding(a, Complex.ZERO));
    settings.weight(new BigDecimal("0.25"));
    assertEquals(OptionalInt.of(-1), QtSolver.create(settings.build()).winding(a, Complex.ZERO));
  }

  @Test
  void theWeightMakesASectionWellConditioned() {
    QtSolver solver = QtSolver.create(Settings.builder().weight(new BigDecimal(2)).build());
    List<Complex> values = solver.section(Chains.chain(2, 0.5, 0), 100).eigenvalues();
    assertEquals(100, values.size());
    for (int k = 0; k < 100; k++) {
      Complex expected = Complex.of(-2 * Math.cos(Math.PI * (k + 1) / 101));
      assertEquals(0, values.get(k).minus(expected).abs(), 1e-13);
    }
  }

  @Test
  void singleRunsAndTheirListener() {
    AtomicInteger steps = new AtomicInteger();
    QtSolver solver = QtSolver.builder().listener(step -> steps.incrementAndGet()).build();
    Limit limit = solver.single(Chains.ONE_WAY, Complex.of(4.5)).limit();
    assertEquals(Chains.ONE_WAY_STATE, limit.point().re(), 1e-14);
    assertEquals(limit.iterations(), steps.get());
    List<Limit> limits =
        solver.limits(Chains.ONE_WAY.transpose(), List.of(Complex.of(4.5), Complex.ZERO));
    assertEquals(
        List.of(Status.ISOLATED, Status.CONTINUOUS), limits.stream().map(Limit::status).toList());
  }

  @Test
  void badArguments() {
    QtSolver solver = QtSolver.create();
    Complex nan = Complex.of(Double.NaN);
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    assertThrows(refusal, () -> solver.single(Chains.ONE_WAY, nan));
    assertThrows(refusal, () -> solver.limits(Chains.ONE_WAY, List.of(nan)));
    assertThrows(refusal, () -> solver.winding(Chains.ONE_WAY.symbol(), nan));
    assertThrows(refusal, () -> solver.section(Chains.ONE_WAY, 0));
    assertThrows(refusal, () -> solver.withExecutor(Runnable::run, 0));
    assertThrows(refusal, () -> solver.withTimeLimit(Duration.ofSeconds(-1)));
  }
}
