package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.Complex;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.WindingCounter;
import org.qteig.solver.plugin.Service;

/** The strategies that the settings name are the ones that run. */
class ChosenStrategiesTest {
  @Test
  void allFourAreCalled() {
    Set<String> called = ConcurrentHashMap.newKeySet();
    WindingCounter roots = Strategies.installed().select(Service.WINDING, "roots");
    QtSolver solver =
        Plugins.solver(
            Plugins.counter(
                a ->
                    (re, im) -> {
                      called.add("counter");
                      return roots.evaluator(a).windingNumber(re, im);
                    }),
            Plugins.basis(
                a ->
                    new Plugins.Forwarding(a) {
                      @Override
                      public void rows(int[] indices, double[] values, double[] derivatives) {
                        called.add("basis");
                        super.rows(indices, values, derivatives);
                      }
                    }),
            Plugins.step(
                (z, slope) -> {
                  called.add("step");
                  return Complex.ONE.dividedBy(slope);
                }),
            Plugins.initializer(
                () -> {
                  called.add("initializer");
                  return List.of(Complex.of(4.5));
                }));
    Chains.assertSpectrum(solver.all(Chains.ONE_WAY), Chains.ONE_WAY_STATE);
    assertEquals(Set.of("counter", "basis", "step", "initializer"), called);
  }

  @ParameterizedTest
  @CsvSource({
    "frobenius, graeffe, trace, auto",
    "frobenius, fft, deflated, finite-section",
    "frobenius, roots, schroeder, user-seed",
    "schur, roots, trace, auto",
    "vandermonde, graeffe, deflated, user-seed",
    "vandermonde, fft, schroeder, auto",
    "vandermonde, roots, trace, finite-section"
  })
  void theIdsChooseWhatGuiceBinds(String basis, String winding, String newton, String initializer) {
    Settings settings =
        Settings.builder()
            .basis(basis)
            .winding(winding)
            .newton(newton)
            .initializer(initializer)
            .starts(List.of(Complex.of(4.5)))
            .build();
    Injector injector = Guice.createInjector(new QtModule(settings));
    assertEquals(basis, injector.getInstance(BasisProvider.class).id());
    assertEquals(winding, injector.getInstance(WindingCounter.class).id());
    assertEquals(newton, injector.getInstance(NewtonStep.class).id());
    assertEquals(initializer, injector.getInstance(InitialGuessProvider.class).id());
    // A result takes its ids from the strategies that the engine was given.
    Spectrum spectrum = injector.getInstance(QtSolver.class).all(Chains.ONE_WAY);
    assertEquals(settings.toString(), spectrum.settings().toString());
    Chains.assertSpectrum(spectrum, Chains.ONE_WAY_STATE);
  }
}
