package org.qteig.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the tests of the clients, and the manual's code for them, against the copies in the unpacked
 * archive. Nothing tells them where the command is. With {@code -Dqteig.clients=required}, a
 * missing interpreter is a failure and not a reason to skip.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class ClientsIT {
  private static final String OCTAVE = "octave-cli --norc --quiet --no-history";

  private static Path home;
  private static Sandbox sandbox;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    home = Files.createDirectory(folder.resolve("my qteig"));
    sandbox = new Sandbox(home);
    for (String client : List.of("python", "matlab")) {
      Sandbox.copy(Project.ROOT.resolve("clients/" + client + "/tests"), folder.resolve(client));
    }
  }

  /** Returns the first of the commands that passes a probe. */
  private static String interpreter(String name, String probe, String... commands) {
    String found =
        Stream.of(commands)
            .filter(c -> sandbox.run(c + probe).status() == 0)
            .findFirst()
            .orElse("");
    if (found.isEmpty()) {
      String missing = name + " is not installed";
      assertFalse("required".equals(System.getProperty("qteig.clients")), missing);
      System.err.println("Skipping a test of a client, since " + missing + ".");
      Assumptions.abort(missing);
    }
    return found;
  }

  private static String python() {
    String probe = " -c 'import numpy, sys; assert sys.version_info >= (3, 9)'";
    return "PYTHONPATH=\"$PWD/clients/python\" "
        + interpreter("Python 3.9 with NumPy", probe, "python3", "/usr/bin/python3");
  }

  private static String octave() {
    return interpreter("Octave 7", " --eval 'jsondecode(\"1\");'", OCTAVE)
        + " --path \"$PWD/clients/matlab\"";
  }

  private static Sandbox.Run succeed(String command) {
    Sandbox.Run run = sandbox.run("unset QTEIG; " + command);
    assertEquals(0, run.status(), run.toString());
    return run;
  }

  /** Writes the blocks of a language on the manual's page to a file, and returns its name. */
  private static String manual(String language, String file) throws IOException {
    List<String> blocks =
        Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```$")
            .matcher(Files.readString(home.resolve("docs/calling.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertFalse(blocks.isEmpty(), language);
    Files.write(home.resolve(file), blocks);
    return file;
  }

  @Test
  void thePythonClientPassesItsTests() {
    String report = succeed(python() + " -m unittest discover -s ../python").err();
    assertTrue(Pattern.compile("Ran [1-9]").matcher(report).find(), report);
  }

  @Test
  void theManualsPythonPrintsWhatItShows() throws IOException {
    succeed(python() + " -m doctest -o NORMALIZE_WHITESPACE " + manual("pycon", "shown.txt"));
  }

  @Test
  void theMatlabClientPassesItsTestsInOctave() {
    assertEquals("passed\n", succeed(octave() + " --path ../matlab --eval test_qteig").out());
  }

  @Test
  void theManualsMatlabRunsInOctave() throws IOException {
    String out = succeed(octave() + " " + manual("matlab", "shown.m")).out();
    assertTrue(out.contains("x = 5.2000"), out);
  }

  @Test
  void aCopyOfTheMatlabClientFindsTheCommandOnThePath() throws IOException {
    Path elsewhere = Files.createDirectories(home.resolveSibling("a/b/c"));
    Files.copy(home.resolve("clients/matlab/qteig.m"), elsewhere.resolve("qteig.m"));
    String call = " --eval 'cd ../a/b/c; disp(qteig([0, 1], [0, 1], 2))'";
    assertEquals("2.5000", succeed("PATH=\"$PWD/bin:$PATH\" " + octave() + call).out().strip());
  }

  @Test
  void thePythonPackageHasTheVersionOfTheCommand() throws IOException {
    String project = Files.readString(home.resolve("clients/python/pyproject.toml"));
    assertTrue(project.contains("version = \"" + Project.VERSION + "\""), project);
  }
}
