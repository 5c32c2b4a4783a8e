package org.qteig.app.command;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Chain;
import org.qteig.api.InputLimits;
import org.qteig.api.ProgressListener;
import org.qteig.api.SectionSpectrum;
import org.qteig.plot.ChainCurve;
import org.qteig.solver.QtSolver;

/**
 * The solver, threads, progress bar and time limit for one problem. The clock starts when this is
 * constructed.
 */
final class SolveResources {
  /** The kibibytes that the sections under way may take together: half of the heap. */
  private static final int SECTION_ROOM =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 11);

  private static final Semaphore FREE_ROOM = new Semaphore(SECTION_ROOM, true);

  private final QtSolver solver;
  private final Executor executor;
  private final ProgressListener lastStage;
  private final @Nullable Duration timeLimit;
  private final long began = System.nanoTime();

  SolveResources(
      QtSolver solver,
      Executor executor,
      ProgressListener lastStage,
      @Nullable Duration timeLimit) {
    this.solver = solver;
    this.executor = executor;
    this.lastStage = lastStage;
    this.timeLimit = timeLimit;
  }

  /** Returns the solver, limited to the time that is left. */
  QtSolver solver() {
    return timeLimit == null
        ? solver
        : solver.withTimeLimit(Duration.ofNanos(Math.max(1, nanosLeft())));
  }

  Executor executor() {
    return executor;
  }

  /** Returns the listener for the work after which the problem is done. */
  ProgressListener lastStage() {
    return lastStage;
  }

  /**
   * Returns the spectrum of a finite section, unless the time runs out first. The solver finishes
   * its QR algorithm whatever the time, so it gets a thread that can be interrupted.
   */
  Optional<SectionSpectrum> section(Chain chain, int size, ProgressListener progress) {
    int room = (int) Math.min(SECTION_ROOM, InputLimits.requireSection(chain, size) >> 10);
    if (nanosLeft() <= 0) {
      return Optional.empty();
    }
    FutureTask<SectionSpectrum> task =
        new FutureTask<>(
            () -> {
              FREE_ROOM.acquire(room);
              try {
                return solver.withProgress(progress).section(chain, size);
              } finally {
                FREE_ROOM.release(room);
              }
            });
    Threads.daemon(task).start();
    try {
      return Optional.of(task.get(nanosLeft(), TimeUnit.NANOSECONDS));
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new CompletionException(e.getCause());
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    } finally {
      task.cancel(true);
    }
  }

  long nanosLeft() {
    return timeLimit == null ? Long.MAX_VALUE : timeLimit.toNanos() - (System.nanoTime() - began);
  }

  /**
   * Returns the curve of the matrix that is really solved: transposed, and then weighted. It has no
   * time limit, so that a result that was cut short still gets its picture.
   */
  ChainCurve curve(Chain chain) {
    Chain solved =
        (solver.settings().transpose() ? chain.transpose() : chain)
            .weighted(solver.settings().weight().doubleValue());
    return new ChainCurve(solved, () -> solver.curve(chain));
  }
}
