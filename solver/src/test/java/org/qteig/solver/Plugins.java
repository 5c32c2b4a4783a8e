package org.qteig.solver;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.Strategy;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.solver.plugin.Service;

/** Strategies made of lambdas, all with the id {@code custom}. */
final class Plugins {
  private Plugins() {}

  static class Custom implements Strategy {
    @Override
    public String id() {
      return "custom";
    }

    @Override
    public String description() {
      return "Made by a test";
    }
  }

  static WindingCounter counter(Function<Symbol, WindingEvaluator> evaluators) {
    class Counter extends Custom implements WindingCounter {
      @Override
      public WindingEvaluator evaluator(Symbol symbol) {
        return evaluators.apply(symbol);
      }
    }
    return new Counter();
  }

  static BasisProvider basis(Function<Symbol, BasisEvaluator> evaluators) {
    class Basis extends Custom implements BasisProvider {
      @Override
      public BasisEvaluator evaluator(Symbol symbol) {
        return evaluators.apply(symbol);
      }
    }
    return new Basis();
  }

  static NewtonStep step(NewtonStep.Run run) {
    class Step extends Custom implements NewtonStep {
      @Override
      public Run begin(List<Complex> knownZeros) {
        return run;
      }
    }
    return new Step();
  }

  static InitialGuessProvider initializer(Supplier<List<Complex>> starts) {
    class Initializer extends Custom implements InitialGuessProvider {
      @Override
      public List<Complex> starts(QtMatrix matrix, Settings settings) {
        return starts.get();
      }
    }
    return new Initializer();
  }

  /** Returns a solver with these strategies in place of the default ones. */
  static QtSolver solver(Strategy... plugins) {
    Strategies strategies = Strategies.installed();
    Settings.Builder settings = Settings.builder();
    for (Strategy plugin : plugins) {
      strategies = strategies.with(plugin);
      if (plugin instanceof WindingCounter) {
        settings.winding(plugin.id());
      } else if (plugin instanceof BasisProvider) {
        settings.basis(plugin.id());
      } else if (plugin instanceof NewtonStep) {
        settings.newton(plugin.id());
      } else {
        settings.initializer(plugin.id());
      }
    }
    return QtSolver.builder().strategies(strategies).settings(settings.build()).build();
  }

  /** A right basis, for a test to spoil. */
  static class Forwarding implements BasisEvaluator {
    private final BasisEvaluator right;
    int columns;

    Forwarding(Symbol symbol) {
      right = Strategies.installed().select(Service.BASIS, "frobenius").evaluator(symbol);
    }

    @Override
    public Move moveTo(double re, double im, int p) {
      columns = p;
      return right.moveTo(re, im, p);
    }

    @Override
    public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
      columns = p;
      return right.moveToBoundary(re, im, p, innerRoots);
    }

    @Override
    public void rows(int[] indices, double[] values, double[] derivatives) {
      right.rows(indices, values, derivatives);
    }
  }
}
