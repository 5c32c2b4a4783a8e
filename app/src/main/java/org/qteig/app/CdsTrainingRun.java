package org.qteig.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.qteig.app.command.Cli;
import org.qteig.app.command.Streams;

/**
 * Runs the common commands on small problems and discards the results. The launcher keeps the
 * classes that this loads in an archive for Class Data Sharing (CDS), from which later runs start.
 */
public final class CdsTrainingRun {
  private static final String GENERAL =
      """
      {"name": "a", "am": [0, -1, 1, -1], "ap": [0, -1, -1], "E": [[0, 0, 8], [0, 1, 16.5]]}
      """;

  /** It has enough eigenvalues to take several threads, and regions of two winding numbers. */
  private static final String DISTANT =
      """
      {"am": [0, -1, 1, -1], "ap": [0, -1, -1], "E": {"entries": [[1, 3000, 8], [2, 3000, 16], [3, 3000, 24]]}}
      """;

  private static final String OTHERS =
      """
      {"am": [0, 1], "ap": [0, 1], "E": [[5, 1], [1, 0]]}
      {"am": [0, "1+i"], "ap": [0, 0.5, 0.25], "E": {"entries": [[1, 60, 3], [2, 1, {"re": 4, "im": 1}]]}}
      {"am": [0, 1], "ap": [0, 2], "E": {"U": [[1], [2], [3], [1], [2]], "V": [[1], [0], [1]]}}
      {"am": [0, 1], "ap": [0, 2], "E": {"entries": [[1, 1, 5], [40, 40, 4], [90, 90, -4]]}}
      {"am": [[[0, 1], [1, 0]], [[0, 2], [0, 0]]], "ap": [[[0, 1], [1, 0]], [[0, 0], [2, 0]]]}
      {"am": [[[0, 1], [1, 0]], [[0, 2], [0, 0]]], "ap": [[[0, 1], [1, 0]], [[0, 0], [3, 0]]]}
      {"am": [0, 1], "ap": [0, 1], "left": "same", "E": {"entries": [[0, 0, 1.5]]}}
      """;

  private CdsTrainingRun() {}

  /** Runs the commands. The one argument is a scratch file. */
  public static void main(String[] args) throws IOException {
    Path file = Files.writeString(Path.of(args[0]), GENERAL);
    try {
      for (String command :
          List.of(
              "all",
              "all --format json --eigenvector 3 --digits 30",
              "all --format csv --basis vandermonde --winding roots",
              "asymptotic",
              "single --start 1+i",
              "winding --at 0.5",
              "distances --sizes 10")) {
        run("", command, file.toString());
      }
    } finally {
      Files.delete(file);
    }
    run(OTHERS, "all", "-");
    run(DISTANT, "all --format json", "-");
    run("", "all --symbol", "z+1/z");
    run("", "all --sweep t=1..pi --points 2 --weight sqrt(t) --symbol", "t+cos(k-t)");
    run("", "all --am 0,1 --ap", "0,2");
    System.exit(0);
  }

  private static void run(String input, String command, String last) {
    List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.add(last);
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    Cli.run(
        words,
        new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere, false));
  }
}
