package org.qteig.solver.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.BlockBasisEvaluator;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;

/**
 * The {@link Guard} of each service. A guard catches answers that are impossible; those that are
 * merely wrong fail the engine's check against A.
 */
public final class Guards {
  private Guards() {}

  public static WindingCounter counter(WindingCounter strategy) {
    return Origins.isBuiltIn(strategy) ? strategy : new Counter(strategy);
  }

  public static BasisProvider basis(BasisProvider strategy) {
    return Origins.isBuiltIn(strategy) ? strategy : new Basis(strategy);
  }

  public static NewtonStep step(NewtonStep strategy) {
    return Origins.isBuiltIn(strategy) ? strategy : new Step(strategy);
  }

  public static InitialGuessProvider initializer(InitialGuessProvider strategy) {
    return new InterruptibleInitializer(
        Origins.isBuiltIn(strategy) ? strategy : new Initializer(strategy));
  }

  private static final class Counter extends Guard<WindingCounter> implements WindingCounter {
    Counter(WindingCounter plugin) {
      super(Service.WINDING, plugin);
    }

    @Override
    public WindingEvaluator evaluator(Symbol symbol) {
      WindingEvaluator evaluator = ask("evaluator", () -> plugin.evaluator(symbol));
      return within(evaluator, -symbol.lowerDegree(), symbol.upperDegree());
    }

    @Override
    public Optional<WindingEvaluator> blockEvaluator(BlockSymbol symbol) {
      int d = symbol.blockSize();
      return ask("blockEvaluator", () -> plugin.blockEvaluator(symbol))
          .map(evaluator -> within(evaluator, -d * symbol.lowerDegree(), d * symbol.upperDegree()));
    }

    private WindingEvaluator within(WindingEvaluator evaluator, int least, int most) {
      return (re, im) -> {
        OptionalInt answer = ask("windingNumber", () -> evaluator.windingNumber(re, im));
        int winding = answer.orElse(0);
        if (winding < least || winding > most) {
          throw breach(
              "gave the winding number " + winding + " for degrees " + least + " to " + most);
        }
        return answer;
      };
    }
  }

  private static final class Basis extends Guard<BasisProvider> implements BasisProvider {
    Basis(BasisProvider plugin) {
      super(Service.BASIS, plugin);
    }

    @Override
    public BasisEvaluator evaluator(Symbol symbol) {
      return new Evaluator(ask("evaluator", () -> plugin.evaluator(symbol)));
    }

    @Override
    public Optional<BlockBasisEvaluator> blockEvaluator(BlockSymbol symbol) {
      return ask("blockEvaluator", () -> plugin.blockEvaluator(symbol))
          .map(evaluator -> new GuardedBlockEvaluator(this, evaluator, symbol.order()));
    }

    /** Hands the plugin copies of the arrays that it must not change. */
    private final class Evaluator implements BasisEvaluator {
      private final BasisEvaluator evaluator;
      private int columns;
      private boolean onCurve;

      Evaluator(BasisEvaluator evaluator) {
        this.evaluator = evaluator;
      }

      @Override
      public Move moveTo(double re, double im, int p) {
        columns = p;
        onCurve = false;
        return ask("moveTo", () -> evaluator.moveTo(re, im, p));
      }

      @Override
      public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
        columns = p;
        onCurve = true;
        return ask("moveToBoundary", () -> evaluator.moveToBoundary(re, im, p, innerRoots.clone()));
      }

      @Override
      public void rows(int[] indices, double[] values, double[] derivatives) {
        int length = 2 * indices.length * columns;
        Arrays.fill(values, 0, length, Double.NaN);
        Arrays.fill(derivatives, 0, length, Double.NaN);
        tell("rows", () -> evaluator.rows(indices.clone(), values, derivatives));
        for (int k = 0; k < length; k++) {
          // At a cusp of the curve the derivative really is infinite.
          if (!Double.isFinite(values[k]) || !(onCurve || Double.isFinite(derivatives[k]))) {
            int row = indices[k / (2 * columns)];
            throw breach("left an entry of row " + row + " unwritten or not finite");
          }
        }
      }

      @Override
      public boolean isNormalised() {
        return ask("isNormalised", evaluator::isNormalised);
      }
    }
  }

  /** Lets a correction that is not finite pass: it ends its run as diverged. */
  private static final class Step extends Guard<NewtonStep> implements NewtonStep {
    Step(NewtonStep plugin) {
      super(Service.NEWTON, plugin);
    }

    @Override
    public Run begin(List<Complex> knownZeros) {
      Run run = ask("begin", () -> plugin.begin(List.copyOf(knownZeros)));
      return (lambda, slope) -> ask("correction", () -> run.correction(lambda, slope));
    }
  }

  private static final class Initializer extends Guard<InitialGuessProvider>
      implements InitialGuessProvider {
    Initializer(InitialGuessProvider plugin) {
      super(Service.INITIALIZER, plugin);
    }

    @Override
    public List<Complex> starts(QtMatrix matrix, Settings settings) {
      return checked("starts", ask("starts", () -> plugin.starts(matrix, settings)));
    }

    @Override
    public Optional<List<Complex>> chainStarts(Chain chain, Settings settings) {
      return ask("chainStarts", () -> plugin.chainStarts(chain, settings))
          .map(given -> checked("chainStarts", given));
    }

    private List<Complex> checked(String method, List<Complex> given) {
      List<Complex> starts = ask(method, () -> new ArrayList<>(given));
      for (Complex start : starts) {
        if (start == null || !start.isFinite()) {
          throw breach("gave the start " + start + ", which is not a finite number");
        }
      }
      return starts;
    }

    @Override
    public boolean searchesFurther() {
      return ask("searchesFurther", plugin::searchesFurther);
    }

    /**
     * Passes on an initializer's rejection of the settings as the user's error, not the plugin's.
     */
    @Override
    RuntimeException failure(String method, Throwable thrown) {
      boolean readsSettings = method.equals("starts") || method.equals("chainStarts");
      if (readsSettings && thrown instanceof IllegalArgumentException) {
        return new IllegalArgumentException(name() + ": " + thrown.getMessage(), thrown);
      }
      return super.failure(method, thrown);
    }
  }
}
