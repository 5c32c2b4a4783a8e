package org.qteig.solver;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Settings;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.WindingCounter;
import org.qteig.solver.curve.CurveCache;
import org.qteig.solver.engine.Controls;
import org.qteig.solver.engine.Toolkit;
import org.qteig.solver.limit.LimitSetCache;
import org.qteig.solver.plugin.Guards;
import org.qteig.solver.plugin.Service;

/**
 * The Guice module of a {@link QtSolver}. It binds the solver as a singleton, {@link Settings},
 * {@link Strategies}, and the {@link WindingCounter}, {@link BasisProvider}, {@link NewtonStep} and
 * {@link InitialGuessProvider} that the settings name. Any of them can be replaced:
 *
 * <pre>{@code
 * Module module = Modules.override(new QtModule())
 *     .with(binder -> binder.bind(BasisProvider.class).toInstance(myBasis));
 * QtSolver solver = Guice.createInjector(module).getInstance(QtSolver.class);
 * }</pre>
 *
 * <p>The settings of the solver and of its results then hold the id of the replacement.
 */
public final class QtModule implements Module {
  private final Settings settings;
  private final @Nullable Strategies strategies;
  private final Controls controls;

  /** Creates the module of a solver with the default settings. */
  public QtModule() {
    this(QtSolver.builder());
  }

  /** Creates the module of a solver with these settings. */
  public QtModule(Settings settings) {
    this(QtSolver.builder().settings(settings));
  }

  /** Creates the module of the solver that this builder would build now. */
  public QtModule(QtSolver.Builder builder) {
    settings = builder.settings;
    strategies = builder.strategies;
    controls = builder.controls();
  }

  // For @Inject and @Provides, Guice generates classes through sun.misc.Unsafe, which is slow and
  // makes Java 24 and later print a warning. Provider instances need neither.
  @Override
  public void configure(Binder binder) {
    Provider<Settings> chosen = binder.getProvider(Settings.class);
    Provider<Strategies> known = binder.getProvider(Strategies.class);
    binder.bind(Settings.class).toInstance(settings);
    binder
        .bind(Strategies.class)
        .toProvider(() -> strategies != null ? strategies : Strategies.installed());
    binder
        .bind(WindingCounter.class)
        .toProvider(() -> known.get().select(Service.WINDING, chosen.get().winding()));
    binder
        .bind(BasisProvider.class)
        .toProvider(() -> known.get().select(Service.BASIS, chosen.get().basis()));
    binder
        .bind(NewtonStep.class)
        .toProvider(() -> known.get().select(Service.NEWTON, chosen.get().newton()));
    binder
        .bind(InitialGuessProvider.class)
        .toProvider(() -> known.get().select(Service.INITIALIZER, chosen.get().initializer()));
    binder
        .bind(QtSolver.class)
        .toProvider(new SolverProvider(binder, controls))
        .in(Scopes.SINGLETON);
  }

  private static final class SolverProvider implements Provider<QtSolver> {
    private final Provider<Settings> settings;
    private final Provider<WindingCounter> counters;
    private final Provider<BasisProvider> bases;
    private final Provider<NewtonStep> steps;
    private final Provider<InitialGuessProvider> initializers;
    private final Provider<Strategies> known;
    private final Controls controls;

    SolverProvider(Binder binder, Controls controls) {
      known = binder.getProvider(Strategies.class);
      settings = binder.getProvider(Settings.class);
      counters = binder.getProvider(WindingCounter.class);
      bases = binder.getProvider(BasisProvider.class);
      steps = binder.getProvider(NewtonStep.class);
      initializers = binder.getProvider(InitialGuessProvider.class);
      this.controls = controls;
    }

    @Override
    public QtSolver get() {
      return StrategyException.reporting(this::create);
    }

    private QtSolver create() {
      WindingCounter counter = Guards.counter(counters.get());
      BasisProvider basis = Guards.basis(bases.get());
      NewtonStep step = Guards.step(steps.get());
      InitialGuessProvider initializer = Guards.initializer(initializers.get());
      Settings given = settings.get();
      Settings.Builder actual = given.toBuilder().newton(step.id()).initializer(initializer.id());
      // Setting an id names it, and a named default is not replaced for blocks.
      if (!counter.id().equals(given.winding())) {
        actual.winding(counter.id());
      }
      if (!basis.id().equals(given.basis())) {
        actual.basis(basis.id());
      }
      return new QtSolver(
          new Toolkit(
              counter,
              basis,
              step,
              initializer,
              actual.build(),
              new CurveCache(),
              new LimitSetCache(),
              () -> known.get().windingCounters().stream().map(Guards::counter).toList(),
              () -> known.get().basisProviders().stream().map(Guards::basis).toList(),
              () -> known.get().initialGuessProviders().stream().map(Guards::initializer).toList()),
          controls);
    }
  }
}
