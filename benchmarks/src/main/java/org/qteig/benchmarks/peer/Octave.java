package org.qteig.benchmarks.peer;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;

/** Runs scripts under Octave, with its files in a scratch folder. */
record Octave(String program, Path scratch) {
  /**
   * Prints the eigenvalues of the section of order N that have winding number 0. The others belong
   * to the section alone, and so do those that are nearer to the curve than its points to each
   * other.
   */
  private static final String OUTLIERS =
      """
      pad = @(a) [a, zeros(1, N - numel(a))];
      A = toeplitz(pad(am), pad(ap));
      A(1:rows(E), 1:columns(E)) += E;
      z = exp(2i * pi * (0:65536) / 65536);
      curve = polyval(fliplr(ap), z) + polyval(fliplr(am), conj(z)) - am(1);
      spacing = max(abs(diff(curve)));
      for x = eig(A).'
        w = curve - x;
        if min(abs(w)) > spacing && abs(sum(arg(w(2:end) ./ w(1:end - 1)))) < pi
          printf('outlier %.17g %.17g\\n', real(x), imag(x));
        end
      end
      """;

  ProcessResult run(String script, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path file = Files.writeString(scratch.resolve("measure.m"), script);
    ProcessBuilder command =
        new ProcessBuilder(
            program, "--no-window-system", "--quiet", "--norc", "--no-history", file.toString());
    command.environment().putAll(environment);
    return ProcessResult.of(command, scratch);
  }

  /**
   * Returns the eigenvalues of winding number 0, as a dense solver finds them in a long section.
   */
  List<Complex> outliers(QtMatrix matrix, int order) throws IOException, InterruptedException {
    ProcessResult run = run(define(matrix) + "N = " + order + ";\n" + OUTLIERS, Map.of());
    if (run.status() != 0) {
      throw new IOException(program + " failed on a section.\n" + run.errors().strip());
    }
    return run.output().stream()
        .filter(line -> line.startsWith("outlier "))
        .map(line -> line.split(" "))
        .map(words -> Complex.of(Double.parseDouble(words[1]), Double.parseDouble(words[2])))
        .toList();
  }

  /** Returns the statements that set {@code am}, {@code ap} and {@code E}. */
  static String define(QtMatrix matrix) {
    Symbol a = matrix.symbol();
    return "am = %s;\nap = %s;\nE = [];\n".formatted(side(a.transpose()), side(a))
        + matrix.correction().entries().stream()
            .map(x -> "E(" + (x.row() + 1) + ", " + (x.column() + 1) + ") = " + x.value() + ";\n")
            .collect(joining());
  }

  private static String side(Symbol a) {
    return IntStream.rangeClosed(0, a.upperDegree())
        .mapToObj(a::coefficient)
        .map(Complex::toString)
        .collect(joining(", ", "[", "]"));
  }
}
