package org.qteig.benchmarks.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qteig.api.Complex;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.JsonNode;
import org.qteig.benchmarks.files.MarkdownTable;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.benchmarks.files.ReferenceSpectrum;

/** Times whole processes of {@code ./qteig all}, and checks what they print. */
final class QteigTimer {
  /** The environment of a run in 512 MB. */
  static final Map<String, String> SMALL_HEAP = Map.of("JAVA_TOOL_OPTIONS", "-Xmx512m");

  /** A measurement takes no further run once it has used this many seconds. */
  private static final double ENOUGH_SECONDS = 10;

  /** The median time of the runs, and what was wrong with a result, if anything. */
  record CheckedTiming(double seconds, Optional<String> fault) {
    /** Prints this as progress, with the reason if it fails, and returns whether it passes. */
    boolean report(String work, boolean fastEnough) {
      String remark = fault.orElse(fastEnough ? "ok" : "slower than the threshold");
      System.err.println(work + ": " + MarkdownTable.time(seconds) + ", " + remark);
      return fastEnough && fault.isEmpty();
    }
  }

  private final Path scratch;
  private final int runs;
  private final List<String> flags;

  QteigTimer(Path scratch, int runs, String... flags) {
    this.flags = List.of(flags);
    this.scratch = scratch;
    this.runs = runs;
  }

  /** Lets the launcher build what it needs, outside any measurement. */
  void prepare(Path problem) throws IOException, InterruptedException {
    ProcessResult run = run(problem, Map.of());
    if (run.output().isEmpty()) {
      throw new IOException("./qteig failed with status " + run.status() + ":\n" + run.errors());
    }
  }

  /** Times a reference case. */
  CheckedTiming time(Path problem, Map<String, String> environment)
      throws IOException, InterruptedException {
    return time(problem, environment, 1, Map.of(0, ReferenceSpectrum.of(problem)));
  }

  /** Times a file of problems, of which some have references, by their place in the file. */
  CheckedTiming time(
      Path file,
      Map<String, String> environment,
      int problems,
      Map<Integer, ReferenceSpectrum> references)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    Optional<String> fault = Optional.empty();
    for (double used = 0; times.size() < runs && used < ENOUGH_SECONDS && fault.isEmpty(); ) {
      ProcessResult run = run(file, environment);
      times.add(run.seconds());
      used += run.seconds();
      fault = fault(run, problems, references);
    }
    return new CheckedTiming(ProcessResult.median(times), fault);
  }

  private ProcessResult run(Path file, Map<String, String> environment)
      throws IOException, InterruptedException {
    String launcher = Checkout.root().resolve("qteig").toString();
    ProcessBuilder command =
        new ProcessBuilder(launcher, "all", file.toString(), "--format", "json");
    command.command().addAll(flags);
    command.environment().putAll(environment);
    return ProcessResult.of(command, scratch);
  }

  static Optional<String> fault(
      ProcessResult run, int problems, Map<Integer, ReferenceSpectrum> references)
      throws IOException {
    if (run.status() != 0 && run.status() != 3) {
      System.err.print(run.errors());
      return Optional.of("exit status " + run.status());
    }
    List<String> results = problems == 1 ? List.of(String.join("\n", run.output())) : run.output();
    if (results.size() != problems) {
      return Optional.of(results.size() + " results for " + problems + " problems");
    }
    int incomplete = 0;
    for (int k = 0; k < problems; k++) {
      JsonNode result = JsonNode.parse(results.get(k));
      ReferenceSpectrum reference = references.get(k);
      if (!result.get("complete").text().equals("true")) {
        incomplete++;
      } else if (reference != null && !reference.agreesWith(eigenvalues(result))) {
        return Optional.of("wrong eigenvalues" + (problems == 1 ? "" : " in line " + (k + 1)));
      }
    }
    return incomplete == 0 ? Optional.empty() : Optional.of(incomplete + " incomplete");
  }

  private static List<Complex> eigenvalues(JsonNode result) {
    List<Complex> values = new ArrayList<>();
    for (JsonNode eigenvalue : result.get("eigenvalues").items()) {
      int multiplicity = (int) eigenvalue.get("multiplicity").number();
      values.addAll(Collections.nCopies(multiplicity, ProblemFile.number(eigenvalue)));
    }
    return values;
  }
}
