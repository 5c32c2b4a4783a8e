package org.qteig.solver.task;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ProgressListener;
import org.qteig.numerics.Checkpoint;
import org.qteig.numerics.SectionEigenvalues;

/**
 * Runs the tasks of one computation on the calling thread and on helpers from an executor.
 *
 * <p>Work is cut into tasks by its cost alone, and each task begins with fresh warm starts, so the
 * result does not depend on the number of threads or on their timing.
 */
public final class Workers {
  /**
   * Tuned: a task should take about this many complex multiplications, to pay for its workspaces.
   */
  private static final double TASK_COST = 4e6;

  /**
   * Tuned: the multiplications that a value of the determinant takes beyond the function's own
   * cost, for roots, rows of the basis and logarithms.
   */
  private static final double OVERHEAD = 1500;

  /** Tuned: after a stop, short steps get this long to end by themselves and keep their results. */
  private static final long GRACE_NANOS = 200_000_000;

  /** Derived: this long to save what was found keeps a stop within about a second. */
  private static final long SAVING_NANOS = 600_000_000;

  /** The least time between two reports of a section's progress. */
  private static final long REPORT_NANOS = 50_000_000;

  private static final long SECTION_PARTS = 1000;

  private final Executor executor;
  private final int parallelism;
  private final @Nullable ProgressListener progress;
  private final Thread caller = Thread.currentThread();
  private final long started = System.nanoTime();
  private final long nanos;
  private volatile boolean stopped;
  private volatile long stoppedAt;
  private volatile long reported = started;

  /** Starts the clock of a computation that the current thread has called. */
  public Workers(
      Executor executor,
      int parallelism,
      @Nullable Duration timeLimit,
      @Nullable ProgressListener progress) {
    this.executor = executor;
    this.parallelism = parallelism;
    this.progress = progress;
    nanos = timeLimit == null ? Long.MAX_VALUE : timeLimit.toNanos();
  }

  /** Returns whether the caller was interrupted or the time is up. Once true, it stays true. */
  public boolean shouldStop() {
    if (!stopped && caller.isInterrupted()) {
      stop(System.nanoTime());
    } else if (!stopped && nanos != Long.MAX_VALUE && System.nanoTime() - started >= nanos) {
      stop(started + nanos);
    }
    return stopped;
  }

  private void stop(long time) {
    stoppedAt = stopped ? stoppedAt : time;
    stopped = true;
  }

  /**
   * Returns whether work that saves the results of a stopped computation should end too.
   *
   * @param began its {@link System#nanoTime}
   */
  public boolean isOverdue(long began) {
    long now = System.nanoTime();
    return now - began >= SAVING_NANOS && shouldStop() && now - stoppedAt >= SAVING_NANOS;
  }

  /** Returns whether any work was cut short. */
  public boolean wasStopped() {
    return stopped;
  }

  /** Makes a call, and reports the progress of each finite section that it solves. */
  public <T> T reportingSections(Supplier<T> call) {
    return SectionEigenvalues.watched(this::reportSection, call);
  }

  /**
   * Makes a call whose dense kernels are cancelled soon after the work should stop. A task of
   * {@link #map} is then dropped; a cancellation outside the tasks gives the fallback.
   */
  public <T> T unlessStopped(Supplier<T> call, Supplier<T> fallback) {
    try {
      return Checkpoint.under(
          () -> shouldStop() && System.nanoTime() - stoppedAt >= GRACE_NANOS, call);
    } catch (CancellationException e) {
      if (shouldStop()) {
        return fallback.get();
      }
      throw e;
    }
  }

  /** A section that ends before its first report is not worth one. */
  private void reportSection(double fraction) {
    if (progress != null && System.nanoTime() - reported >= REPORT_NANOS) {
      reported = System.nanoTime();
      progress.onProgress("finite section", (long) (SECTION_PARTS * fraction), SECTION_PARTS);
    }
  }

  /**
   * Returns how many items make a task, if each takes so many values of a function of this cost.
   */
  public static int perTask(double cost, double valuesPerItem) {
    return (int) Math.max(1, TASK_COST / ((cost + OVERHEAD) * valuesPerItem));
  }

  /**
   * Maps each item, and returns the results that are not null, in order.
   *
   * @param worker makes the function, with its workspaces, for each task
   */
  public <T, R> List<R> map(
      String stage, List<T> items, int perTask, Supplier<Function<T, @Nullable R>> worker) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    forRanges(
        stage,
        items.size(),
        perTask,
        (from, to) -> {
          Function<T, @Nullable R> function = worker.get();
          for (int k = from; k < to; k++) {
            R result = function.apply(items.get(k));
            if (result != null) {
              results.set(k, result);
            }
          }
        });
    List<R> list = new ArrayList<>();
    for (int k = 0; k < items.size(); k++) {
      if (results.get(k) != null) {
        list.add(results.get(k));
      }
    }
    return list;
  }

  /** The work on the items from one index up to, but without, another. */
  public interface Range {
    /** Does it. */
    void run(int from, int to);
  }

  /** Cuts so many items into tasks of nearly equal size, and runs those. */
  public void forRanges(String stage, int items, int perTask, Range range) {
    int tasks = (items + perTask - 1) / perTask;
    int size = tasks == 0 ? 0 : (items + tasks - 1) / tasks;
    AtomicInteger done = new AtomicInteger();
    BooleanSupplier cancelled = Checkpoint.condition();
    run(
        tasks,
        task -> {
          try {
            Checkpoint.under(
                cancelled,
                () -> {
                  Checkpoint.pass();
                  range.run(task * size, Math.min(items, (task + 1) * size));
                  return task;
                });
          } catch (CancellationException e) {
            if (!shouldStop()) {
              throw e;
            }
          }
          if (progress != null) {
            progress.onProgress(stage, done.incrementAndGet(), tasks);
          }
        });
  }

  private void run(int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    CountDownLatch finished = new CountDownLatch(tasks);
    Runnable drain =
        () -> {
          for (int k = next.getAndIncrement(); k < tasks; k = next.getAndIncrement()) {
            try {
              if (failure.get() == null) {
                task.accept(k);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              finished.countDown();
            }
          }
        };
    startHelpers(Math.min(parallelism, tasks) - 1, drain);
    drain.run();
    await(finished);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  private void startHelpers(int count, Runnable drain) {
    try {
      for (int k = 0; k < count; k++) {
        executor.execute(drain);
      }
    } catch (RejectedExecutionException expected) {
      // The calling thread does the tasks that no helper takes.
    }
  }

  /** Waits only for tasks that have begun, so a busy executor cannot hold the caller up. */
  private void await(CountDownLatch finished) {
    boolean interrupted = false;
    while (finished.getCount() > 0) {
      try {
        finished.await();
      } catch (InterruptedException e) {
        stop(System.nanoTime());
        interrupted = true;
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }
}
