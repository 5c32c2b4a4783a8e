package org.qteig.benchmarks.random;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Settings;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.MarkdownTable;
import org.qteig.benchmarks.random.Trial.Drop;
import org.qteig.benchmarks.random.Trial.TrialOutcome;
import org.qteig.solver.QtSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The long run over random problems. */
@Command(
    name = "random",
    description = {
      "Solves seeded random problems, and checks each list by an independent method.",
      "Exits with 1 unless 99.9%% (chains: 99.5%%) are complete and none is wrong, crashed or unchecked."
    })
public final class RandomRun implements Callable<Integer> {
  private static final int PROGRESS_EVERY = 1000;

  /** How many lists in a thousand must be complete. */
  private static final int SCALAR_PER_MILLE = 999;

  private static final int CHAIN_PER_MILLE = 995;

  @Option(names = "--count", description = "The number of problems with Gaussian entries.")
  private int count = 10_000;

  @Option(names = "--typed", description = "The number of problems of the kinds that people type.")
  private int typed = 3600;

  @Option(names = "--chains", description = "The number of problems with blocks or two sides.")
  private int chains = 0;

  @Option(names = "--seed", description = "A problem depends on this and on its index alone.")
  private long seed = 1;

  @Option(names = "--first", description = "The index of the first problem of each sort.")
  private long first = 0;

  @Option(names = "--threads", description = "The problems in work at a time, each on one thread.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--basis",
      paramLabel = "ID",
      description = "The solver's basis, if not its own choice.")
  private @Nullable String basis;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For one solve.")
  private int timeLimit = 60;

  @Option(
      names = "--drop",
      description =
          "Also test the check: take one eigenvalue out of each list, and see if it tells.")
  private boolean drop;

  @Option(
      names = "--output",
      paramLabel = "FOLDER",
      description =
          "Receives the problems that are not complete and right, as JSON lines, and notes.")
  private Path output = Checkout.root().resolve("benchmarks/target/random");

  /** Creates the command with its defaults. */
  public RandomRun() {}

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    if (count < 0 || typed < 0 || chains < 0 || count + typed + chains < 1 || threads < 1) {
      throw new IllegalArgumentException("there must be at least one problem and one thread");
    }
    QtSolver solver =
        QtSolver.create(
                basis == null ? Settings.defaults() : Settings.builder().basis(basis).build())
            .withExecutor(Runnable::run, 1)
            .withTimeLimit(Duration.ofSeconds(timeLimit));
    Files.createDirectories(output);
    long start = System.nanoTime();
    List<Trial> trials = solveAll(solver);
    System.out.printf(
        "Seed %d, from problem %d, basis %s, %d threads, %s in all.%n",
        seed,
        first,
        basis == null ? "by default" : basis,
        threads,
        MarkdownTable.time(1e-9 * (System.nanoTime() - start)));
    save(trials);
    boolean gaussianPassed = report(trials.subList(0, count), SCALAR_PER_MILLE);
    boolean typedPassed = report(trials.subList(count, count + typed), SCALAR_PER_MILLE);
    boolean chainsPassed = report(trials.subList(count + typed, trials.size()), CHAIN_PER_MILLE);
    return gaussianPassed && typedPassed && chainsPassed ? 0 : 1;
  }

  /** Prints the table of one sort of problem, and returns whether it passes. */
  private boolean report(List<Trial> trials, long perMille) {
    if (!trials.isEmpty()) {
      System.out.printf("%n%s%n", table(trials));
      summarise(trials);
    }
    long complete = count(trials, TrialOutcome.COMPLETE);
    boolean sound = complete + count(trials, TrialOutcome.INCOMPLETE) == trials.size();
    return sound && 1000 * complete >= perMille * trials.size();
  }

  private List<Trial> solveAll(QtSolver solver)
      throws IOException, InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Trial>> pending = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        long index = first + k;
        pending.add(pool.submit(() -> Trial.run(seed, index, solver::all, drop)));
      }
      for (int k = 0; k < typed; k++) {
        long index = first + k;
        pending.add(pool.submit(() -> Trial.run(TypedProblem.of(seed, index), solver::all, drop)));
      }
      for (int k = 0; k < chains; k++) {
        long index = first + k;
        pending.add(pool.submit(() -> Trial.run(ChainProblem.of(seed, index), solver::all, drop)));
      }
      List<Trial> trials = new ArrayList<>();
      for (Future<Trial> future : pending) {
        trials.add(future.get());
        if (trials.size() % PROGRESS_EVERY == 0) {
          System.err.println(trials.size() + " of " + pending.size());
        }
      }
      return trials;
    } finally {
      pool.shutdownNow();
    }
  }

  private void save(List<Trial> trials) throws IOException {
    List<String> problems = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Trial trial : trials) {
      if (trial.result() != TrialOutcome.COMPLETE || trial.undecided() > 0) {
        problems.add(trial.line().get());
        notes.add(
            "%s: %s, %d undecided".formatted(trial.name(), trial.result(), trial.undecided()));
        trial.notes().forEach(note -> notes.add("  " + note));
      }
    }
    Files.write(output.resolve("failures.jsonl"), problems);
    Files.write(output.resolve("failures.txt"), notes);
    if (!problems.isEmpty()) {
      System.err.println(problems.size() + " problems fell short; they are in " + output);
    }
  }

  private static MarkdownTable table(List<Trial> trials) {
    MarkdownTable table =
        new MarkdownTable(
            "Family",
            "Problems",
            "Eigenvalues",
            "Complete",
            "Incomplete",
            "Wrong",
            "Crashed",
            "Unchecked",
            "Mean time",
            "Worst time");
    trials.stream()
        .collect(Collectors.groupingBy(Trial::family, TreeMap::new, Collectors.toList()))
        .forEach((family, members) -> addRow(table, family, members));
    addRow(table, "all", trials);
    return table;
  }

  private static void addRow(MarkdownTable table, String label, List<Trial> trials) {
    var seconds = trials.stream().mapToDouble(Trial::solverSeconds).summaryStatistics();
    table.add(
        label,
        trials.size(),
        trials.stream().mapToLong(Trial::eigenvalues).sum(),
        count(trials, TrialOutcome.COMPLETE),
        count(trials, TrialOutcome.INCOMPLETE),
        count(trials, TrialOutcome.WRONG),
        count(trials, TrialOutcome.CRASHED),
        count(trials, TrialOutcome.UNCHECKED),
        MarkdownTable.time(seconds.getAverage()),
        MarkdownTable.time(seconds.getMax()));
  }

  private void summarise(List<Trial> trials) {
    System.out.printf(
        Locale.ROOT,
        "- Complete and confirmed: %.2f%%.%n- Wrong lists: %s.%n- Slowest solves: %s.%n"
            + "- The check left %d listed eigenvalues undecided.%n",
        100.0 * count(trials, TrialOutcome.COMPLETE) / trials.size(),
        count(trials, TrialOutcome.WRONG) == 0
            ? "none"
            : trials.stream()
                .filter(t -> t.result() == TrialOutcome.WRONG)
                .map(Trial::name)
                .toList(),
        trials.stream()
            .sorted(Comparator.comparingDouble(Trial::solverSeconds).reversed())
            .limit(3)
            .map(Trial::name)
            .toList(),
        trials.stream().mapToLong(Trial::undecided).sum());
    if (drop) {
      System.out.printf(
          "- The check caught %d of %d eigenvalues that were dropped on purpose.%n",
          trials.stream().filter(t -> t.drop() == Drop.CAUGHT).count(),
          trials.stream().filter(t -> t.drop() != Drop.NONE).count());
    }
  }

  private static long count(List<Trial> trials, TrialOutcome result) {
    return trials.stream().filter(trial -> trial.result() == result).count();
  }
}
