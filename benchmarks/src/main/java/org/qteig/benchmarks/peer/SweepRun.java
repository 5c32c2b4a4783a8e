package org.qteig.benchmarks.peer;

import static org.qteig.benchmarks.files.MarkdownTable.figure;
import static org.qteig.benchmarks.files.MarkdownTable.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.qteig.api.Complex;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.MarkdownTable;
import org.qteig.benchmarks.files.ReferenceSpectrum;
import org.qteig.benchmarks.peer.QteigTimer.CheckedTiming;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures a sweep of the edge of a Chern insulator, against a finite section at each point. */
@Command(
    name = "sweep",
    description = {
      "Times a sweep of examples/chern-edge.json and NumPy's eigh on a section, and prints a table.",
      "Exits with 1 if a point is not complete and right, or on all cores is not 5 times as fast."
    })
public final class SweepRun implements Callable<Integer> {
  private static final int POINTS = 10_001;
  private static final int CELLS = 100;
  private static final double TOLERANCE = 1e-12;
  private static final double LEAST_SPEEDUP = 5;

  /** The momentum of the section, whose time hardly depends on it. */
  private static final double KY = 0.5;

  /** A call of {@code eigh} takes milliseconds, so it gets this many for each run of qteig. */
  private static final int CALLS_PER_RUN = 41;

  @Option(names = "--runs", description = "The runs of which each time is the median.")
  private int runs = 5;

  @Option(names = "--python", paramLabel = "PROGRAM", description = "A Python that has NumPy.")
  private String python = "python3";

  /** Creates the command with its defaults. */
  public SweepRun() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be at least 1");
    }
    Path scratch = Files.createDirectories(Checkout.root().resolve("benchmarks/target/sweep"));
    Path model = Checkout.root().resolve("examples/chern-edge.json");
    new QteigTimer(scratch, 1).prepare(model);
    SectionTiming section = section(scratch);
    int cores = Runtime.getRuntime().availableProcessors();
    MarkdownTable table =
        new MarkdownTable("Threads", "Whole sweep", "Each point", "`eigh`", "Measured");
    boolean passed = true;
    for (int threads : cores == 1 ? List.of(1) : List.of(1, cores)) {
      CheckedTiming ours =
          new QteigTimer(
                  scratch, runs, "--sweep=ky=-pi..pi", "--points=" + POINTS, "--threads=" + threads)
              .time(model, QteigTimer.SMALL_HEAP, POINTS, closedForm());
      double each = ours.seconds() / POINTS;
      double speedup = section.seconds() / each;
      table.add(
          threads,
          time(ours.seconds()),
          time(each),
          time(section.seconds()),
          ours.fault().orElse(figure(speedup) + " times as fast"));
      passed &= ours.report("--threads " + threads, threads < cores || speedup >= LEAST_SPEEDUP);
    }
    System.out.printf(
        "Java %s, NumPy %s, %d cores.%n%n%s",
        Runtime.version().feature(), section.version(), cores, table);
    return passed ? 0 : 1;
  }

  /**
   * Returns the spectrum at each point: sin(ky) where |u + cos(ky)| is below 1, with u = -1. At the
   * two points ky = ±π/2 that is exactly 1, so the state has merged with the band.
   */
  private static Map<Integer, ReferenceSpectrum> closedForm() {
    Map<Integer, ReferenceSpectrum> spectra = new HashMap<>();
    int half = POINTS / 2;
    for (int k = -half; k <= half; k++) {
      List<Complex> edge =
          2 * Math.abs(k) < half ? List.of(Complex.of(Math.sin(Math.PI * k / half))) : List.of();
      spectra.put(k + half, new ReferenceSpectrum(edge, 1, TOLERANCE));
    }
    return spectra;
  }

  /** Times {@code eigh}, which must find the edge state too. */
  private SectionTiming section(Path scratch) throws IOException, InterruptedException {
    double mass = Math.cos(KY) - 1;
    double edge = Math.sin(KY);
    String blocks =
        """
        {"am": [[[%s, "%sj"], ["%sj", %s]], [[0.5, "0.5j"], ["0.5j", -0.5]]], "E": {"entries": []}}
        """
            .formatted(mass, -edge, edge, -mass);
    Path file = Files.writeString(scratch.resolve("section.json"), blocks);
    SectionTiming timing = SectionTiming.of(python, file, CELLS, CALLS_PER_RUN * runs, scratch);
    if (timing.eigenvalues().stream().noneMatch(value -> Math.abs(value - edge) < TOLERANCE)) {
      throw new IOException("the section does not give the edge state");
    }
    return timing;
  }
}
