package org.qteig.benchmarks.peer;

import static org.qteig.benchmarks.files.MarkdownTable.figure;
import static org.qteig.benchmarks.files.MarkdownTable.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.benchmarks.check.EigenvalueDisc;
import org.qteig.benchmarks.check.QuadtreeSearch;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.MarkdownTable;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.benchmarks.files.ReferenceSpectrum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the speed of whole processes against cqt-toolbox. */
@Command(
    name = "peer",
    description = {
      "Times ./qteig and eig_all of cqt-toolbox under Octave, and prints a table.",
      "Exits with 1 if a result is not complete and right, or a ratio passes its threshold."
    })
public final class PeerRun implements Callable<Integer> {
  private static final String TEST1 = "paper-test1-case2";
  private static final String TEST2 = "paper-test2-case2";
  private static final int BATCH = 2000;

  /** One line in so many of a batch is compared with the quadtree search. */
  private static final int CHECK_EVERY = 100;

  /** The relative error allowed there. Tuned: ten radii of the search's smallest circle. */
  private static final double SEARCH_TOLERANCE = 1e-9;

  /** The threshold for the ratio of the times of two problems, one ten times as long. */
  private static final double MAX_GROWTH = 10;

  /** The threshold for a large problem's time in a small heap, over the peer's on Test 1. */
  private static final double MAX_SMALL_HEAP_RATIO = 5;

  @Parameters(
      paramLabel = "TOOLBOX_FOLDER",
      showDefaultValue = Visibility.NEVER,
      description = "A copy that runs under Octave.")
  private Path toolbox = Path.of("");

  @Option(names = "--skip-long", description = "Leave out the peer's run of scale-long-1000.")
  private boolean skipLong;

  @Option(names = "--runs", description = "The runs of which each time is the median.")
  private int runs = 5;

  @Option(names = "--octave", paramLabel = "PROGRAM", description = "The Octave to run.")
  private String octave = "octave";

  private final MarkdownTable table = new MarkdownTable("Work", "qteig", "Against", "Measured");
  private final List<String> counts = new ArrayList<>();
  private boolean passed = true;

  /** Creates the command with its defaults. */
  public PeerRun() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be at least 1");
    }
    long start = System.nanoTime();
    Path scratch = Files.createDirectories(Checkout.root().resolve("benchmarks/target/peer"));
    ToolboxTimer peer = new ToolboxTimer(new Octave(octave, scratch), toolbox);
    QteigTimer qteig = new QteigTimer(scratch, runs);
    qteig.prepare(Checkout.problem(TEST1));

    batch(TEST1, peer, qteig, scratch);
    batch(TEST2, peer, qteig, scratch);
    double unit = peerTime(peer, TEST1, runs);
    faster("`" + TEST1 + "` alone", qteig.time(Checkout.problem(TEST1), Map.of()), unit, 1);
    QteigTimer.CheckedTiming long1000 = qteig.time(Checkout.problem("scale-long-1000"), Map.of());
    if (skipLong) {
      passed &= long1000.report("`scale-long-1000`", true);
      table.add("`scale-long-1000`", time(long1000.seconds()), "", "");
    } else {
      faster("`scale-long-1000`", long1000, peerTime(peer, "scale-long-1000", 1), 15);
    }
    growth("scale-long-10000", "scale-long-1000", long1000, qteig);
    QteigTimer.CheckedTiming disorder200 =
        qteig.time(Checkout.problem("scale-disorder-200"), Map.of());
    growth("scale-disorder-2000", "scale-disorder-200", disorder200, qteig);
    for (Path problem : Checkout.scalarCases()) {
      if (Checkout.name(problem).startsWith("scale-")) {
        smallHeap(problem, qteig, unit);
      }
    }

    System.out.printf(
        "Java %s, %s, %d cores, %s in all.%n%n%s%nEigenvalues that the peer returned: %s.%n",
        Runtime.version().feature(),
        peer.version(),
        Runtime.getRuntime().availableProcessors(),
        time(1e-9 * (System.nanoTime() - start)),
        table,
        String.join(", ", counts));
    return passed ? 0 : 1;
  }

  private double peerTime(ToolboxTimer peer, String name, int calls)
      throws IOException, InterruptedException {
    Path problem = Checkout.problem(name);
    return count(name, peer.time(Collections.nCopies(calls, ProblemFile.read(problem))));
  }

  private double count(String name, ToolboxTimer.ToolboxTiming timing) throws IOException {
    int expected = ReferenceSpectrum.of(Checkout.problem(name)).eigenvalues().size();
    counts.add(timing.eigenvalues() + " of " + expected + " for `" + name + "`");
    return timing.seconds();
  }

  private void batch(String name, ToolboxTimer peer, QteigTimer qteig, Path scratch)
      throws IOException, InterruptedException {
    Path problem = Checkout.problem(name);
    QtMatrix matrix = ProblemFile.read(problem);
    List<String> lines = new ArrayList<>();
    Map<Integer, ReferenceSpectrum> references = new HashMap<>();
    for (int k = 0; k < BATCH; k++) {
      QtMatrix variant = variant(matrix, k);
      lines.add(ProblemFile.SHORT.format(name + "-" + k, variant));
      if (k % CHECK_EVERY == 0) {
        references.put(k, k == BATCH / 2 ? ReferenceSpectrum.of(problem) : reference(variant));
      }
    }
    Path file = Files.write(scratch.resolve(name + ".jsonl"), lines);
    ToolboxTimer.ToolboxTiming theirs =
        peer.time(
            IntStream.range(0, runs)
                .mapToObj(k -> variant(matrix, BATCH / 2 + (k - runs / 2) * BATCH / runs))
                .toList());
    if (!name.equals(TEST1)) {
      count(name, theirs);
    }
    QteigTimer.CheckedTiming ours = qteig.time(file, Map.of(), BATCH, references);
    faster(
        "Batch of `" + name + "`, per problem",
        new QteigTimer.CheckedTiming(ours.seconds() / BATCH, ours.fault()),
        theirs.seconds(),
        150);
  }

  /** Scales E by 0.9, 0.9001, ..., 1.0999; the middle variant is the matrix itself. */
  static QtMatrix variant(QtMatrix matrix, int k) {
    Correction.Builder builder = Correction.builder();
    for (Correction.Entry entry : matrix.correction().entries()) {
      Complex product = entry.value().times(5 * BATCH + k - BATCH / 2);
      builder.add(entry.row(), entry.column(), product.dividedBy(Complex.of(5 * BATCH)));
    }
    return QtMatrix.of(matrix.symbol(), builder.build());
  }

  private static ReferenceSpectrum reference(QtMatrix matrix) {
    List<Complex> values = new ArrayList<>();
    QuadtreeSearch.of(matrix).zeros().stream()
        .filter(EigenvalueDisc::certain)
        .forEach(zero -> values.addAll(Collections.nCopies(zero.multiplicity(), zero.centre())));
    return new ReferenceSpectrum(values, matrix.symbol().norm(), SEARCH_TOLERANCE);
  }

  private void faster(String work, QteigTimer.CheckedTiming ours, double theirs, int leastRatio) {
    double ratio = theirs / ours.seconds();
    table.add(
        work, time(ours.seconds()), "peer, " + time(theirs), figure(ratio) + " times the speed");
    passed &= ours.report(work, ratio >= leastRatio);
  }

  private void growth(String large, String small, QteigTimer.CheckedTiming base, QteigTimer qteig)
      throws IOException, InterruptedException {
    QteigTimer.CheckedTiming ours = qteig.time(Checkout.problem(large), Map.of());
    double ratio = ours.seconds() / base.seconds();
    table.add(
        "`" + large + "`",
        time(ours.seconds()),
        "`" + small + "`, " + time(base.seconds()),
        figure(ratio) + " times the time");
    passed &= (base.fault().isPresent() ? base : ours).report(large, ratio <= MAX_GROWTH);
  }

  private void smallHeap(Path problem, QteigTimer qteig, double unit)
      throws IOException, InterruptedException {
    QteigTimer.CheckedTiming ours = qteig.time(problem, QteigTimer.SMALL_HEAP);
    double ratio = ours.seconds() / unit;
    String work = "`" + Checkout.name(problem) + "` in 512 MB";
    table.add(
        work,
        time(ours.seconds()),
        "peer on Test 1, " + time(unit),
        figure(ratio) + " times the time");
    passed &= ours.report(work, ratio <= MAX_SMALL_HEAP_RATIO);
  }
}
