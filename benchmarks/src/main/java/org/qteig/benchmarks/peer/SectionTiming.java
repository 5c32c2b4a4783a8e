package org.qteig.benchmarks.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.JsonNode;

/** The median time of NumPy's {@code eigh} on a section, on one thread, and what it found. */
record SectionTiming(String version, double seconds, List<Double> eigenvalues) {
  /** Runs {@code section.py} on a Hermitian problem. */
  static SectionTiming of(String python, Path problem, int cells, int runs, Path scratch)
      throws IOException, InterruptedException {
    String script = Checkout.root().resolve("benchmarks/section.py").toString();
    ProcessBuilder command =
        new ProcessBuilder(python, script, problem.toString(), "" + cells, "" + runs);
    for (String library : List.of("OMP", "OPENBLAS", "MKL")) {
      command.environment().put(library + "_NUM_THREADS", "1");
    }
    ProcessResult run = ProcessResult.of(command, scratch);
    if (run.status() != 0) {
      throw new IOException(python + " failed; it needs NumPy.\n" + run.errors().strip());
    }
    JsonNode result = JsonNode.parse(String.join("\n", run.output()));
    return new SectionTiming(
        result.get("version").text(),
        ProcessResult.median(numbers(result.get("seconds"))),
        numbers(result.get("eigenvalues")));
  }

  private static List<Double> numbers(JsonNode list) {
    return list.items().stream().map(JsonNode::number).toList();
  }
}
