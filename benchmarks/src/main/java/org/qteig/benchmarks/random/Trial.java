package org.qteig.benchmarks.random;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qteig.api.Chain;
import org.qteig.api.Eigenvalue;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;
import org.qteig.benchmarks.chain.ChainSearch;
import org.qteig.benchmarks.check.QuadtreeSearch;
import org.qteig.benchmarks.check.SpectrumComparison;
import org.qteig.benchmarks.exact.ExactComparison;
import org.qteig.benchmarks.exact.ExactSpectrum;
import org.qteig.benchmarks.files.ProblemFile;

/**
 * One random problem, solved and checked.
 *
 * @param line the problem as JSON, with its eigenvalues if they are known exactly
 * @param notes the solver's warnings and the check's findings
 * @param drop what became of an eigenvalue that was taken out of the list on purpose
 */
record Trial(
    String name,
    String family,
    Supplier<String> line,
    TrialOutcome result,
    List<String> notes,
    int eigenvalues,
    int undecided,
    Drop drop,
    double solverSeconds) {

  enum TrialOutcome {
    /** Called complete, and the check agrees. */
    COMPLETE,
    /** Not called complete, and nothing in the list is false. */
    INCOMPLETE,
    /** A false entry or count, or an omission from a list that is called complete. */
    WRONG,
    /** The solver threw an exception. */
    CRASHED,
    /** The check ran out of its budget, or missed a planted eigenvalue. */
    UNCHECKED
  }

  enum Drop {
    NONE,
    CAUGHT,
    MISSED
  }

  /** A problem with the means to check a solution. */
  private record CheckedProblem(
      String name,
      String family,
      Supplier<String> line,
      Chain chain,
      Function<Spectrum, SpectrumComparison> check) {
    Trial failed(TrialOutcome result, List<String> notes, double seconds) {
      return new Trial(name, family, line, result, notes, 0, 0, Drop.NONE, seconds);
    }
  }

  /** Runs a {@link RandomProblem} against the quadtree search. */
  static Trial run(long seed, long index, Function<Chain, Spectrum> solver, boolean drop) {
    RandomProblem problem = RandomProblem.of(seed, index);
    QuadtreeSearch search = QuadtreeSearch.of(problem.matrix());
    CheckedProblem task =
        new CheckedProblem(
            problem.name(),
            problem.kind().label(),
            () -> ProblemFile.EXACT.format(problem.name(), RandomProblem.of(seed, index).matrix()),
            Chain.of(problem.matrix()),
            spectrum -> SpectrumComparison.of(spectrum, search));
    if (search.isFinished() && findsPlanted(problem, search)) {
      return run(task, solver, drop);
    }
    String note = "the check failed: " + search + "; planted: " + problem.planted();
    return task.failed(TrialOutcome.UNCHECKED, List.of(note), 0);
  }

  /** Runs a {@link TypedProblem} against its exact eigenvalues. */
  static Trial run(TypedProblem problem, Function<Chain, Spectrum> solver, boolean drop) {
    String name = problem.name();
    String family = problem.family().label();
    QtMatrix matrix = problem.matrix();
    List<ExactSpectrum.ExactEigenvalue> truth;
    try {
      truth = ExactSpectrum.of(matrix);
    } catch (ArithmeticException failure) {
      List<String> notes = List.of("the check failed: " + failure.getMessage());
      Supplier<String> line = () -> ProblemFile.EXACT.format(name, matrix);
      return new Trial(name, family, line, TrialOutcome.UNCHECKED, notes, 0, 0, Drop.NONE, 0);
    }
    Supplier<String> line = () -> ProblemFile.formatSample(name, matrix, truth);
    return run(
        new CheckedProblem(
            name, family, line, Chain.of(matrix), spectrum -> ExactComparison.of(spectrum, truth)),
        solver,
        drop);
  }

  /** Runs a {@link ChainProblem} against a search that then also verifies each listed value. */
  static Trial run(ChainProblem problem, Function<Chain, Spectrum> solver, boolean drop) {
    ChainSearch search = ChainSearch.of(problem.chain());
    return run(
        new CheckedProblem(
            problem.name(),
            problem.family().label(),
            () -> ProblemFile.EXACT.format(problem.name(), problem.chain()),
            problem.chain(),
            spectrum ->
                SpectrumComparison.of(
                    spectrum,
                    search.trying(
                        spectrum.eigenvalues().stream().map(Eigenvalue::value).toList()))),
        solver,
        drop);
  }

  private static Trial run(CheckedProblem task, Function<Chain, Spectrum> solver, boolean drop) {
    long start = System.nanoTime();
    Spectrum spectrum;
    try {
      spectrum = solver.apply(task.chain);
    } catch (RuntimeException | StackOverflowError | AssertionError crash) {
      StringWriter trace = new StringWriter();
      crash.printStackTrace(new PrintWriter(trace));
      return task.failed(TrialOutcome.CRASHED, trace.toString().lines().toList(), since(start));
    }
    double solverSeconds = since(start);
    SpectrumComparison comparison = task.check.apply(spectrum);
    TrialOutcome claimed = spectrum.isComplete() ? TrialOutcome.COMPLETE : TrialOutcome.INCOMPLETE;
    TrialOutcome result = comparison.faults().isEmpty() ? claimed : TrialOutcome.WRONG;
    List<String> notes = new ArrayList<>();
    comparison.faults().forEach(fault -> notes.add("wrong: " + fault));
    if (!spectrum.isComplete()) {
      comparison.omissions().forEach(omission -> notes.add("missed: " + omission));
    }
    spectrum.warnings().forEach(warning -> notes.add("warning: " + warning));
    return new Trial(
        task.name,
        task.family,
        task.line,
        result,
        notes,
        spectrum.eigenvalues().stream().mapToInt(Eigenvalue::multiplicity).sum(),
        comparison.undecided(),
        drop && result == TrialOutcome.COMPLETE ? drop(task, spectrum) : Drop.NONE,
        solverSeconds);
  }

  static boolean findsPlanted(RandomProblem problem, QuadtreeSearch search) {
    return problem.planted().stream()
        .allMatch(known -> search.confirm(known.value(), known.multiplicity(), known.winding()));
  }

  /** Takes one eigenvalue, or one of its multiplicity, out of a list that is called complete. */
  private static Drop drop(CheckedProblem task, Spectrum spectrum) {
    List<Eigenvalue> rest = new ArrayList<>(spectrum.eigenvalues());
    if (rest.isEmpty()) {
      return Drop.NONE;
    }
    Eigenvalue dropped = rest.remove(new Random(task.name.hashCode()).nextInt(rest.size()));
    if (dropped.multiplicity() > 1) {
      rest.add(dropped.toBuilder().multiplicity(dropped.multiplicity() - 1).build());
    }
    Spectrum shortened = spectrum.toBuilder().eigenvalues(rest).build();
    return task.check.apply(shortened).faults().isEmpty() ? Drop.MISSED : Drop.CAUGHT;
  }

  private static double since(long start) {
    return 1e-9 * (System.nanoTime() - start);
  }
}
