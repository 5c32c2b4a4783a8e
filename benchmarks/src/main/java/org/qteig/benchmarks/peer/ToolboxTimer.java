package org.qteig.benchmarks.peer;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.qteig.api.QtMatrix;

/** Times {@code eig_all} of a copy of cqt-toolbox under Octave, with its default options. */
final class ToolboxTimer {
  /** One small call comes first, so that reading the toolbox's files is not timed. */
  private static final String PROLOGUE =
      """
      addpath(getenv('QTEIG_PEER'));
      x = eig_all(cqt([0 -1 1 -1], [0 -1 -1], [0 8; 0 16]));
      printf('about Octave %s with %s\\n', version(), strtok(version('-blas')));
      """;

  private static final String TIMED_CALL =
      "A = cqt(am, ap, E); t = tic(); x = eig_all(A); printf('timed %.6f %d\\n', toc(t), numel(x));\n";

  /** The median time of the calls, and how many eigenvalues the middle one returned. */
  record ToolboxTiming(double seconds, int eigenvalues) {}

  private final Octave octave;
  private final Path toolbox;
  private String version = "Octave";

  ToolboxTimer(Octave octave, Path toolbox) throws IOException {
    if (!Files.isRegularFile(toolbox.resolve("@cqt/eig_all.m"))) {
      throw new IOException(toolbox + " is not a copy of cqt-toolbox: it has no @cqt/eig_all.m");
    }
    this.octave = octave;
    this.toolbox = toolbox.toAbsolutePath();
  }

  /** Returns what the last run said of itself. */
  String version() {
    return version;
  }

  /** Calls {@code eig_all} on each matrix, in one Octave process. */
  ToolboxTiming time(List<QtMatrix> matrices) throws IOException, InterruptedException {
    ProcessResult run =
        octave.run(
            PROLOGUE + matrices.stream().map(a -> Octave.define(a) + TIMED_CALL).collect(joining()),
            Map.of("QTEIG_PEER", toolbox.toString()));
    List<String[]> calls =
        run.output().stream().filter(s -> s.startsWith("timed ")).map(s -> s.split(" ")).toList();
    if (calls.size() != matrices.size()) {
      throw new IOException(
          "eig_all failed under Octave; docs/performance.md says what the copy needs.\n"
              + run.errors().strip());
    }
    run.output().stream()
        .filter(line -> line.startsWith("about "))
        .forEach(line -> version = line.substring("about ".length()));
    return new ToolboxTiming(
        ProcessResult.median(calls.stream().map(words -> Double.parseDouble(words[1])).toList()),
        Integer.parseInt(calls.get(calls.size() / 2)[2]));
  }
}
