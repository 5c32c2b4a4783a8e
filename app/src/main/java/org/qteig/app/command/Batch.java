package org.qteig.app.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.qteig.app.output.ExitStatus;
import org.qteig.app.output.ProgressBar;
import org.qteig.app.output.Series;
import org.qteig.app.output.Text;

/**
 * Streams a batch or a sweep through a pool. One thread takes the jobs, the pool solves a problem a
 * thread, and the caller writes each result, in order, as soon as it is there. So a slow source
 * holds back no result, and a slow consumer stops the reading.
 */
final class Batch {
  /** The characters of input that may be read but not yet answered. */
  private static final int ROOM = 1 << 24;

  /** Enough jobs in flight that one slow problem does not idle the other threads at once. */
  private static final int JOBS_PER_THREAD = 16;

  private final Series series;
  private final JobSolver solver;
  private final ExecutorService pool;
  private final ProgressBar bar;
  private final Streams streams;
  private final int leastPermits;
  private final Semaphore room = new Semaphore(ROOM);

  /** The jobs in their order, and then the end of the input or the failure to read on. */
  private final BlockingQueue<Future<Optional<Pending>>> queue = new LinkedBlockingQueue<>();

  private long results;
  private long failed;
  private String firstError = "";
  private List<String> inputWarnings = List.of();

  private record Pending(Jobs.Job job, JobSolver.Printed printed) {}

  Batch(
      Series series,
      JobSolver solver,
      ExecutorService pool,
      int threads,
      ProgressBar bar,
      Streams streams) {
    this.series = series;
    this.solver = solver;
    this.pool = pool;
    this.bar = bar;
    this.streams = streams;
    this.leastPermits = ROOM / (JOBS_PER_THREAD * threads);
  }

  /** Solves every job, closes their source, and returns the worst status. */
  ExitStatus run(Jobs jobs, OutputStream out) throws IOException {
    Thread feeder = Threads.daemon(() -> feed(jobs));
    feeder.start();
    ExitStatus worst = ExitStatus.DONE;
    try {
      for (Optional<Pending> next = take(); next.isPresent(); next = take()) {
        emit(next.get().job(), next.get().printed(), out);
        worst = worst.worst(next.get().printed().status());
        room.release(permits(next.get().job()));
      }
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    } finally {
      feeder.interrupt();
      bar.close();
    }
    if (failed > 0) {
      streams.say(
          failed + " of " + Text.count(results, "problem") + " gave no result. " + firstError);
    } else if (results == 0) {
      streams.say("warning: the batch holds no problem");
    }
    return worst;
  }

  private Optional<Pending> take() throws InterruptedException {
    return Threads.await(queue.take());
  }

  private int permits(Jobs.Job job) {
    return Math.min(ROOM, Math.max(leastPermits, job.length()));
  }

  private void feed(Jobs jobs) {
    try (jobs) {
      for (Jobs.Job job = jobs.next(); job != null; job = jobs.next()) {
        room.acquire(permits(job));
        Jobs.Job taken = job;
        queue.add(pool.submit(() -> Optional.of(new Pending(taken, solver.solve(taken)))));
      }
      queue.add(CompletableFuture.completedFuture(Optional.empty()));
    } catch (InterruptedException | RuntimeException | Error e) {
      // The failure is queued, so the results before it are still written.
      queue.add(CompletableFuture.failedFuture(e));
    }
  }

  private void emit(Jobs.Job job, JobSolver.Printed printed, OutputStream out) throws IOException {
    results++;
    String place = series.place(job.number());
    if (printed.error() != null && failed++ == 0) {
      firstError = "The first is on " + place + ": " + printed.error();
    }
    List<String> warnings = new ArrayList<>();
    // The points of a sweep share their input, so once is enough.
    if (series == Series.BATCH || !inputWarnings.containsAll(printed.inputWarnings())) {
      inputWarnings = printed.inputWarnings();
      warnings.addAll(inputWarnings);
    }
    warnings.addAll(printed.warnings());
    synchronized (bar) {
      boolean shown = bar.erase();
      printed.text().writeTo(out);
      out.flush();
      for (String warning : warnings) {
        streams.say("warning: " + place + ": " + warning);
      }
      bar.onLastStage(Text.count(results, "problem"), job.done(), job.total());
      if (shown) {
        bar.draw();
      }
    }
  }
}
