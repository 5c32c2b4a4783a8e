package org.qteig.benchmarks.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.benchmarks.files.ReferenceSpectrum;
import org.qteig.benchmarks.peer.QteigTimer.CheckedTiming;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures whole processes on {@link CostlyShapes}, against cqt-toolbox on a usual problem. */
@Command(
    name = "shapes",
    description = {
      "Times ./qteig on distant, dense, wide and cut-off problems, and prints a table.",
      "Exits with 1 if a result is not complete and right, or a ratio passes its threshold."
    })
public final class ShapesRun implements Callable<Integer> {
  private static final String UNIT = "peer on Test 1";

  /** The relative error allowed. Tuned: far above that of a dense solver on these sections. */
  private static final double TOLERANCE = 1e-9;

  /** An impurity this far from both ends of a section feels neither, to double precision. */
  private static final int FAR = 100;

  @Parameters(
      paramLabel = "TOOLBOX_FOLDER",
      showDefaultValue = Visibility.NEVER,
      description = "A copy that runs under Octave.")
  private Path toolbox = Path.of("");

  @Option(names = "--runs", description = "The runs of which each time is the median.")
  private int runs = 5;

  @Option(names = "--octave", paramLabel = "PROGRAM", description = "The Octave to run.")
  private String octave = "octave";

  private final Path scratch = Checkout.root().resolve("benchmarks/target/shapes");
  private final Ratios ratios = new Ratios();

  /** Creates the command with its defaults. */
  public ShapesRun() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be at least 1");
    }
    Files.createDirectories(scratch);
    Octave program = new Octave(octave, scratch);
    ToolboxTimer peer = new ToolboxTimer(program, toolbox);
    Path usual = Checkout.problem("paper-test1-case2");
    new QteigTimer(scratch, runs).prepare(usual);
    double unit = peer.time(Collections.nCopies(runs, ProblemFile.read(usual))).seconds();

    List<Complex> bound = program.outliers(CostlyShapes.impurity(FAR), 2 * FAR);
    CheckedTiming near = measure("impurity-10000", CostlyShapes.impurity(10_000), bound);
    ratios.add("One impurity in row 10,000", near, UNIT, unit, 2);
    CheckedTiming far = measure("impurity-100000", CostlyShapes.impurity(100_000), bound);
    ratios.add("The same in row 100,000", far, "row 10,000", near.seconds(), 12);

    QtMatrix dense = CostlyShapes.dense(300);
    ratios.add(
        "A dense 300 x 300 correction",
        measure("dense", dense, program.outliers(dense, 800)),
        UNIT,
        unit,
        5);
    QtMatrix wide = CostlyShapes.wide(256);
    ratios.add(
        "256 diagonals on each side",
        measure("wide", wide, program.outliers(wide, 1200)),
        UNIT,
        unit,
        20);

    QtMatrix coupled = CostlyShapes.sites(1000, true);
    CheckedTiming base = measure("coupled", coupled, program.outliers(coupled, 1500));
    ratios.add("1,000 sites with a random potential", base, UNIT, unit, 2);
    QtMatrix cut = CostlyShapes.sites(1000, false);
    ratios.add(
        "The same, cut off from the chain",
        measure("cut-off", cut, program.outliers(cut, 1500)),
        "the coupled sites",
        base.seconds(),
        2);

    System.out.printf(
        "Java %s, %s, %d cores.%n%n%s",
        Runtime.version().feature(),
        peer.version(),
        Runtime.getRuntime().availableProcessors(),
        ratios);
    return ratios.passed() ? 0 : 1;
  }

  private CheckedTiming measure(String name, QtMatrix matrix, List<Complex> eigenvalues)
      throws IOException, InterruptedException {
    Path file =
        Files.writeString(scratch.resolve(name + ".json"), ProblemFile.SHORT.format(name, matrix));
    ReferenceSpectrum known = new ReferenceSpectrum(eigenvalues, matrix.symbol().norm(), TOLERANCE);
    return new QteigTimer(scratch, runs).time(file, QteigTimer.SMALL_HEAP, 1, Map.of(0, known));
  }
}
