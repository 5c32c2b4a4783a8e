package org.qteig.solver;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.CurveBranch;
import org.qteig.api.FiniteChain;
import org.qteig.api.IterationListener;
import org.qteig.api.Limit;
import org.qteig.api.Outcome;
import org.qteig.api.ProgressListener;
import org.qteig.api.QtMatrix;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Symbol;
import org.qteig.solver.engine.Controls;
import org.qteig.solver.engine.Engine;
import org.qteig.solver.engine.Toolkit;

/**
 * Computes the eigenvalues of quasi-Toeplitz matrices.
 *
 * <pre>{@code
 * QtMatrix matrix = QtMatrix.of(new double[] {0, 1}, new double[] {0, 1}, new double[][] {{5}});
 * Spectrum spectrum = QtSolver.create().all(matrix); // [5.2], complete
 * }</pre>
 *
 * <p>A solver is immutable and safe for use by several threads. Create one and keep it. It prints
 * nothing. It starts no thread but through its executor.
 *
 * <p>If the calling thread is interrupted or the time limit passes, {@link #all}, {@link #single}
 * and {@link #limits} return what they have found, marked as unfinished, and the thread stays
 * interrupted. They throw {@link StrategyException} if a plugin fails, and {@link
 * IllegalArgumentException} if the settings do not suit the matrix or the initializer.
 */
public final class QtSolver {
  private final Toolkit toolkit;
  private final Controls controls;

  QtSolver(Toolkit toolkit, Controls controls) {
    this.toolkit = toolkit;
    this.controls = controls;
  }

  /** Returns a solver with the default settings. */
  public static QtSolver create() {
    return builder().build();
  }

  /**
   * Returns a solver with these settings.
   *
   * @throws StrategyException if they name a strategy that is not installed
   */
  public static QtSolver create(Settings settings) {
    return builder().settings(settings).build();
  }

  /** Returns a builder, for a solver with plugins, an executor, a time limit or listeners. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the settings, which every result of this solver obeys. */
  public Settings settings() {
    return toolkit.settings();
  }

  /** Finds every isolated eigenvalue and the continuous sets. See {@link Spectrum#isComplete}. */
  public Spectrum all(QtMatrix matrix) {
    return all(chain(matrix));
  }

  /**
   * Does what {@link #all(QtMatrix)} does, for a chain that may have blocks or two sides.
   *
   * @since 0.2.0
   */
  public Spectrum all(Chain chain) {
    return run(engine -> engine.all(Objects.requireNonNull(chain, "chain")));
  }

  /**
   * Finds what the eigenvalues of a finite chain tend to as it grows: the {@link Spectrum#arcs}
   * that they fill, and as {@link Spectrum#eigenvalues} the outliers of each {@linkplain
   * org.qteig.api.Eigenvalue#end end}. A weight changes neither, so {@link Settings#weight} is not
   * used.
   *
   * @throws IllegalArgumentException if they tend to another set, as for uncoupled chains that
   *     drift in opposite directions
   * @since 0.2.0
   */
  public Spectrum asymptotic(FiniteChain chain) {
    return run(engine -> engine.asymptotic(Objects.requireNonNull(chain, "chain")));
  }

  /** Runs the Template Algorithm once, from a finite start. */
  public Outcome single(QtMatrix matrix, Complex start) {
    return single(chain(matrix), start);
  }

  /**
   * Does what {@link #single(QtMatrix, Complex)} does, for a chain.
   *
   * @since 0.2.0
   */
  public Outcome single(Chain chain, Complex start) {
    return run(
        engine -> engine.single(Objects.requireNonNull(chain, "chain"), finite("start", start)));
  }

  /** Runs the Template Algorithm from each start, in parallel, and gives the limits in order. */
  public List<Limit> limits(QtMatrix matrix, List<Complex> starts) {
    return limits(chain(matrix), starts);
  }

  /**
   * Does what {@link #limits(QtMatrix, List)} does, for a chain.
   *
   * @since 0.2.0
   */
  public List<Limit> limits(Chain chain, List<Complex> starts) {
    for (Complex start : starts) {
      finite("start", start);
    }
    return run(engine -> engine.limits(Objects.requireNonNull(chain, "chain"), starts));
  }

  /**
   * Returns the winding number of the transposed and weighted symbol around a finite point, or
   * nothing if the point lies on the curve to working precision.
   */
  public OptionalInt winding(Symbol symbol, Complex at) {
    return winding(Chain.of(BlockSymbol.of(symbol), Correction.none()), at);
  }

  /**
   * Does what {@link #winding(Symbol, Complex)} does, for {@code det(a - λ)}. For a two-sided chain
   * it is the right symbol's winding number less the left one's.
   *
   * @since 0.2.0
   */
  public OptionalInt winding(Chain chain, Complex at) {
    return run(engine -> engine.winding(chain, finite("point", at)));
  }

  /**
   * Returns the branches of the curve of the transposed and weighted chain: those of its right
   * symbol, then those of any left one.
   *
   * @since 0.2.0
   */
  public List<CurveBranch> curve(Chain chain) {
    return run(engine -> engine.curve(chain));
  }

  /**
   * Returns the settings with the strategies that run for a chain. They differ from {@link
   * #settings()} where a default strategy declines its blocks.
   *
   * @throws StrategyException if a strategy that the settings name declines them
   * @since 0.2.0
   */
  public Settings settingsFor(Chain chain) {
    return run(engine -> engine.settingsFor(chain));
  }

  /**
   * Returns the eigenvalues of the leading {@code size x size} block of the transposed and weighted
   * matrix. This takes time cubic in the size, most of which the time limit does not cut short.
   *
   * @throws IllegalArgumentException unless the size is from 1 to {@link
   *     org.qteig.api.InputLimits#MAX_SECTION_SIZE}
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public SectionSpectrum section(QtMatrix matrix, int size) {
    return section(chain(matrix), size);
  }

  /**
   * Does what {@link #section(QtMatrix, int)} does, for the {@link Chain#section} of a chain.
   *
   * @since 0.2.0
   */
  public SectionSpectrum section(Chain chain, int size) {
    return run(engine -> engine.section(chain, size));
  }

  /**
   * Returns a cheap copy with other settings, such as another weight for each point of a sweep.
   *
   * @throws IllegalArgumentException if they name other strategies, which only a new solver can
   *     load
   * @since 0.2.0
   */
  public QtSolver withSettings(Settings settings) {
    return new QtSolver(toolkit.with(settings), controls);
  }

  /** Returns a cheap copy with another {@link Builder#executor}. */
  public QtSolver withExecutor(Executor executor, int parallelism) {
    return new QtSolver(toolkit, new Builder(controls).executor(executor, parallelism).controls());
  }

  /** Returns a cheap copy with another {@link Builder#progress}. */
  public QtSolver withProgress(ProgressListener progress) {
    return new QtSolver(toolkit, new Builder(controls).progress(progress).controls());
  }

  /** Returns a cheap copy with another {@link Builder#timeLimit}. */
  public QtSolver withTimeLimit(Duration timeLimit) {
    return new QtSolver(toolkit, new Builder(controls).timeLimit(timeLimit).controls());
  }

  @Override
  public String toString() {
    return "QtSolver(" + settings() + ")";
  }

  private <T> T run(Function<Engine, T> computation) {
    return StrategyException.reporting(() -> computation.apply(new Engine(toolkit, controls)));
  }

  private static Chain chain(QtMatrix matrix) {
    return Chain.of(Objects.requireNonNull(matrix, "matrix"));
  }

  private static Complex finite(String name, Complex z) {
    if (!z.isFinite()) {
      throw new IllegalArgumentException("the " + name + " " + z + " is not a finite number");
    }
    return z;
  }

  /** Builds a {@link QtSolver}. It is for use by one thread. */
  public static final class Builder {
    /** Longer limits are cut to this, so that a deadline in nanoseconds fits a {@code long}. */
    private static final Duration CENTURY = Duration.ofDays(36_525);

    Settings settings = Settings.defaults();
    @Nullable Strategies strategies;
    private Executor executor;
    private int parallelism;
    private @Nullable Duration timeLimit;
    private @Nullable IterationListener listener;
    private @Nullable ProgressListener progress;

    private Builder() {
      executor = ForkJoinPool.commonPool();
      parallelism = Runtime.getRuntime().availableProcessors();
    }

    private Builder(Controls controls) {
      executor = controls.executor();
      parallelism = controls.parallelism();
      timeLimit = controls.timeLimit();
      listener = controls.listener();
      progress = controls.progress();
    }

    /** Sets the strategies' ids and the tolerances; {@link Settings#defaults} otherwise. */
    public Builder settings(Settings settings) {
      this.settings = Objects.requireNonNull(settings, "settings");
      return this;
    }

    /** Sets the strategies that the ids refer to; {@link Strategies#installed} otherwise. */
    public Builder strategies(Strategies strategies) {
      this.strategies = Objects.requireNonNull(strategies, "strategies");
      return this;
    }

    /**
     * Sets where parallel work runs; otherwise the common pool, with all cores. Results do not
     * depend on it. The solver never shuts the executor down.
     *
     * @param parallelism the most threads that work on one call, among them the calling thread;
     *     with 1 the executor is not used
     */
    public Builder executor(Executor executor, int parallelism) {
      if (parallelism < 1) {
        throw new IllegalArgumentException(
            "the parallelism is " + parallelism + ", but must be at least 1");
      }
      this.executor = Objects.requireNonNull(executor, "executor");
      this.parallelism = parallelism;
      return this;
    }

    /** Sets how long each call may take, which must not be negative; no limit otherwise. */
    public Builder timeLimit(Duration timeLimit) {
      if (timeLimit.isNegative()) {
        throw new IllegalArgumentException("the time limit " + timeLimit + " is negative");
      }
      this.timeLimit = timeLimit.compareTo(CENTURY) > 0 ? CENTURY : timeLimit;
      return this;
    }

    /** Sets who hears each step of the Template Algorithm. */
    public Builder listener(IterationListener listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** Sets who hears how far a long computation has come. */
    public Builder progress(ProgressListener progress) {
      this.progress = Objects.requireNonNull(progress, "progress");
      return this;
    }

    /**
     * Returns the solver.
     *
     * @throws StrategyException if the settings name an unknown strategy, or an installed one
     *     cannot be loaded
     */
    public QtSolver build() {
      try {
        return Guice.createInjector(new QtModule(this)).getInstance(QtSolver.class);
      } catch (ProvisionException e) {
        throw e.getCause() instanceof StrategyException cause ? cause : e;
      }
    }

    Controls controls() {
      return new Controls(executor, parallelism, timeLimit, listener, progress);
    }
  }
}
