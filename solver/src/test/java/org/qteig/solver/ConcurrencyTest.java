package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Limit;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;

/** The timeout only turns a deadlock into a failure. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ConcurrencyTest {
  private static final QtMatrix DENSE = dense(40, 1);
  private static final List<Complex> STARTS = Collections.nCopies(5000, Complex.of(4.5));

  private final ExecutorService pool = Executors.newFixedThreadPool(3, r -> new Thread(r, "ours"));

  @AfterEach
  void cleanUp() {
    Thread.interrupted();
    pool.shutdownNow();
  }

  private static QtMatrix dense(int size, int seed) {
    Random random = new Random(seed);
    double[][] e = new double[size][];
    for (int i = 0; i < size; i++) {
      e[i] = random.doubles(size, -3, 3).toArray();
    }
    return QtMatrix.of(new double[] {0, 1, 0.5}, new double[] {0, -1, 0.25}, e);
  }

  private static List<Complex> values(Spectrum spectrum) {
    return spectrum.eigenvalues().stream().map(Eigenvalue::value).toList();
  }

  private static void assertUnfinished(Spectrum spectrum) {
    assertFalse(spectrum.isComplete());
    assertFalse(spectrum.warnings().isEmpty());
  }

  /** Every thread of the pool calls the solver, so none is free for the solver's own tasks. */
  @Test
  void oneSolverServesManyThreadsEvenThoseOfItsOwnExecutor()
      throws InterruptedException, ExecutionException {
    QtSolver shared = QtSolver.builder().executor(pool, 4).build();
    List<Future<Spectrum>> results = new ArrayList<>();
    for (int k = 0; k < 12; k++) {
      QtMatrix matrix = dense(12, k);
      results.add(pool.submit(() -> shared.all(matrix)));
    }
    QtSolver alone = QtSolver.create().withExecutor(Runnable::run, 1);
    for (int k = 0; k < results.size(); k++) {
      assertTrue(results.get(k).get().isComplete());
      assertEquals(values(alone.all(dense(12, k))), values(results.get(k).get()));
    }
  }

  @Test
  void workRunsOnTheCallersExecutorAndNowhereElse() {
    Set<String> threads = ConcurrentHashMap.newKeySet();
    AtomicInteger tasks = new AtomicInteger();
    Executor counting =
        task -> {
          tasks.incrementAndGet();
          pool.execute(task);
        };
    QtSolver solver =
        QtSolver.builder().listener(step -> threads.add(Thread.currentThread().getName())).build();
    solver.withExecutor(counting, 1).limits(Chains.ONE_WAY, STARTS);
    assertEquals(0, tasks.get());
    solver.withExecutor(counting, 3).limits(Chains.ONE_WAY, STARTS);
    solver.withExecutor(counting, 3).all(DENSE);
    assertTrue(tasks.get() > 0);
    assertTrue(Set.of("ours", Thread.currentThread().getName()).containsAll(threads), "" + threads);
    assertFalse(pool.isShutdown());
  }

  @Test
  void anExecutorThatRefusesCostsOnlyTime() {
    Executor full =
        task -> {
          throw new RejectedExecutionException();
        };
    QtSolver solver = QtSolver.create();
    assertEquals(values(solver.all(DENSE)), values(solver.withExecutor(full, 4).all(DENSE)));
  }

  @Test
  void anInterruptedCallReturnsWhatItHasFound() {
    AtomicInteger steps = new AtomicInteger();
    AtomicInteger last = new AtomicInteger(-1);
    Thread caller = Thread.currentThread();
    QtSolver solver =
        QtSolver.builder()
            .executor(Runnable::run, 1)
            .listener(
                step -> {
                  if (steps.incrementAndGet() == last.get()) {
                    caller.interrupt();
                  }
                })
            .build();
    List<Complex> all = values(solver.all(DENSE));
    last.set(steps.getAndSet(0) / 2);
    Spectrum part = solver.all(DENSE);
    assertTrue(Thread.interrupted());
    assertUnfinished(part);
    assertFalse(part.eigenvalues().isEmpty());
    for (Complex found : values(part)) {
      assertTrue(all.stream().anyMatch(z -> z.minus(found).abs() < 1e-10), found.toString());
    }
  }

  @Test
  void aCallerThatIsAlreadyInterrupted() {
    QtSolver solver = QtSolver.builder().executor(pool, 4).build();
    Thread.currentThread().interrupt();
    assertUnfinished(solver.all(DENSE));
    assertEquals(Status.MAX_ITERATIONS, solver.single(DENSE, Complex.of(9, 9)).status());
    assertTrue(Thread.interrupted());
  }

  @Test
  void theTimeLimitHoldsForEachCallAndEachCopy() {
    QtSolver solver = QtSolver.create();
    QtSolver hurried = solver.withTimeLimit(Duration.ZERO);
    assertUnfinished(hurried.all(DENSE));
    List<Limit> limits = hurried.limits(Chains.ONE_WAY, STARTS);
    assertEquals(STARTS.size(), limits.size());
    assertEquals(Status.MAX_ITERATIONS, limits.get(limits.size() - 1).status());
    assertFalse(Thread.currentThread().isInterrupted());
    assertTrue(solver.all(DENSE).isComplete());
    assertTrue(hurried.withTimeLimit(ChronoUnit.FOREVER.getDuration()).all(DENSE).isComplete());
  }
}
