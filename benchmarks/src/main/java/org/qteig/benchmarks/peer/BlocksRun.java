package org.qteig.benchmarks.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.benchmarks.files.ReferenceSpectrum;
import org.qteig.benchmarks.peer.QteigTimer.CheckedTiming;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the speed of whole processes on block problems, against a long finite section. */
@Command(
    name = "blocks",
    description = {
      "Times ./qteig on large block problems and NumPy's eigh on a section, and prints a table.",
      "Exits with 1 if a result is not complete and right, or a ratio passes its threshold."
    })
public final class BlocksRun implements Callable<Integer> {
  private static final String STRIP = "scale-block-strip-40";

  /** The length of the strip's section, and the relative error that this leaves. */
  private static final int CELLS = 55;

  private static final double SECTION_TOLERANCE = 1e-10;

  /** The thresholds for qteig's time over the section's: on the strip, and on the other cases. */
  private static final double MAX_STRIP_RATIO = 3;

  private static final double MAX_OTHER_RATIO = 5;

  /** The threshold for the ratio of the times per eigenvalue, when E is ten times as long. */
  private static final double MAX_GROWTH = 10;

  @Option(names = "--runs", description = "The runs of which each time is the median.")
  private int runs = 5;

  @Option(names = "--python", paramLabel = "PROGRAM", description = "A Python that has NumPy.")
  private String python = "python3";

  private final Ratios ratios = new Ratios();
  private String version = "";

  /** Creates the command with its defaults. */
  public BlocksRun() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be at least 1");
    }
    Path scratch = Files.createDirectories(Checkout.root().resolve("benchmarks/target/blocks"));
    QteigTimer qteig = new QteigTimer(scratch, runs);
    qteig.prepare(Checkout.problem("basic-surface-state"));
    double section = sectionTime(scratch);
    for (String name : List.of(STRIP, "scale-block-random-12", "scale-block-ssh-2000")) {
      CheckedTiming ours = qteig.time(Checkout.problem(name), QteigTimer.SMALL_HEAP);
      double most = name.equals(STRIP) ? MAX_STRIP_RATIO : MAX_OTHER_RATIO;
      ratios.add("`" + name + "`", ours, "`eigh` on the strip", section, most);
    }
    CheckedTiming small = perEigenvalue("scale-disorder-200", qteig, scratch);
    boolean passed = small.report("100 cells, per eigenvalue", true);
    CheckedTiming large = perEigenvalue("scale-disorder-2000", qteig, scratch);
    ratios.add("1,000 cells, per eigenvalue", large, "100 cells", small.seconds(), MAX_GROWTH);
    System.out.printf(
        "Java %s, NumPy %s, %d cores.%n%n%s",
        Runtime.version().feature(), version, Runtime.getRuntime().availableProcessors(), ratios);
    return passed && ratios.passed() ? 0 : 1;
  }

  /** Returns the time of {@code eigh}, whose values outside the band must be the strip's. */
  private double sectionTime(Path scratch) throws IOException, InterruptedException {
    Path problem = Checkout.problem(STRIP);
    SectionTiming section = SectionTiming.of(python, problem, CELLS, runs, scratch);
    version = section.version();
    // The strip is 40 sites wide, with bonds of 1.
    double edge = 2 + 2 * Math.cos(Math.PI / 41);
    List<Complex> outside =
        section.eigenvalues().stream()
            .map(Complex::of)
            .filter(value -> value.abs() > edge)
            .toList();
    ReferenceSpectrum known = ReferenceSpectrum.of(problem);
    if (!new ReferenceSpectrum(known.eigenvalues(), known.scale(), SECTION_TOLERANCE)
        .agreesWith(outside)) {
      throw new IOException("the section does not give the eigenvalues of " + STRIP);
    }
    return section.seconds();
  }

  /** Times a scalar case, posed in cells of two sites, which leaves its eigenvalues as they are. */
  private static CheckedTiming perEigenvalue(String name, QteigTimer qteig, Path scratch)
      throws IOException, InterruptedException {
    Path problem = Checkout.problem(name);
    QtMatrix matrix = ProblemFile.read(problem);
    Symbol a = matrix.symbol();
    IntFunction<Complex[][]> block =
        k ->
            new Complex[][] {
              {a.coefficient(2 * k), a.coefficient(2 * k + 1)},
              {a.coefficient(2 * k - 1), a.coefficient(2 * k)}
            };
    BlockSymbol cells =
        BlockSymbol.of(
            new Complex[][][] {block.apply(0), block.apply(-1)},
            new Complex[][][] {block.apply(0), block.apply(1)});
    Path file = scratch.resolve(name + ".json");
    Files.writeString(file, ProblemFile.SHORT.format(name, Chain.of(cells, matrix.correction())));
    ReferenceSpectrum known = ReferenceSpectrum.of(problem);
    CheckedTiming whole = qteig.time(file, QteigTimer.SMALL_HEAP, 1, Map.of(0, known));
    return new CheckedTiming(whole.seconds() / known.eigenvalues().size(), whole.fault());
  }
}
