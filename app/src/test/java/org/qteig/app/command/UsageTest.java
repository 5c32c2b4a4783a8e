package org.qteig.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.app.Run;
import org.qteig.app.options.Option;
import org.qteig.app.output.ExitStatus;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          singel -                          | did you mean 'single'?
          -v                                | name a command
          all                               | all needs a problem
          all - other.json                  | unexpected argument 'other.json'
          all missing.json                  | missing.json
          all missing.jsonl --format csv    | missing.jsonl
          all - --symbol z                  | only one problem
          all --am 0,1                      | --am and --ap go together
          all - --correction E.csv          | --correction goes with
          all - --digts 5                   | did you mean '--digits'?
          all - --digits                    | --digits needs a value
          all - --digits --transpose        | --digits needs a value
          all - --digits 5 --digits 6       | given twice
          all - --digits 2.5                | not a whole number
          all - --digits 99999999999        | limit of 10000
          all - --eigenvector 1e9           | limit of 1000000
          all - --eigenvector 0             | limit of 1000000
          all - --section-size 4001         | limit of 4000
          distances - --sizes 10,5000       | limit of 4000
          distances - --sizes 10,,20        | --sizes
          basins - --plot b.png --grid 2001 | limit of 2000
          basins -                          | basins needs --plot
          all - --transpose=yes             | takes no value
          all - --at 1                      | --at does not apply to all
          all - --format xml                | table, json, csv
          all - --basis frob                | frobenius, schur, vandermonde
          all - --reduction paper           | exact, published
          all - --weight -1                 | --weight
          all - --weight 1+i                | not a real number
          all - --threads 0                 | --threads
          all - --time-limit 0              | --time-limit
          all - --option radius             | KEY=VALUE
          all - --plugins missing           | missing
          all - --plot a.pdf                | .png or .svg
          all - --window 0,1,0,1            | needs --plot
          all - --plot a.png --window 1,0,0 | X0,X1,Y0,Y1
          all - --batch --plot a.png        | one problem
          all - --points 5                  | needs --sweep
          all - --sweep t                   | NAME=FROM..TO
          all - --sweep t=0..1 --points 2,3 | more numbers than there are sweeps
          all - --sweep t=0..1 --points 0   | --points
          all - --sweep t=0..1 --batch      | the input is a batch
          all - --set t=1                   | --set t
          all - --weight 1/t                | --weight
          all - --show radius               | needs --plot and two sweeps
          all - --rows arcs                 | only qteig asymptotic
          all - --rows bands --format json  | rows of CSV
          asymptotic - --weight 2           | --weight does not apply to asymptotic
          single -                          | single needs --start
          single - --start 1 --start 2      | one start
          single - --start NaN              | --start
          winding -                         | winding needs --at
          """)
  void badUsageIsRefusedInOneLine(String line, String message) {
    Run.of(Run.chain(5), line).refused(message);
  }

  @Test
  void helpShowsEveryOptionAndExamples() {
    String help = Run.of("", "--help").expect(0).out();
    for (Option option : Option.values()) {
      assertTrue(help.contains(option.flag() + " "), option.flag());
    }
    assertEquals(new Run(2, "", help), Run.of("", ""));
    String basins = Run.of("", "basins -h").expect(0).out();
    assertTrue(basins.contains("Examples:\n  qteig basins "), basins);
    assertFalse(basins.contains("--sizes"), basins);
  }

  @Test
  void theManualShowsEveryOption() throws IOException {
    String manual = Files.readString(Path.of("../docs/command-line.md"));
    for (Option option : Option.values()) {
      assertTrue(manual.contains("`" + option.flag()), option.flag());
    }
  }

  @Test
  void theShippedCompletionIsCurrent() throws IOException {
    assertEquals(
        Run.of("", "completion").expect(0).out().lines().toList(),
        Files.readAllLines(Path.of("src/main/dist/completion/qteig.bash")),
        "write the output of `qteig completion` to that file");
  }

  @Test
  void lackOfMemoryOnAnotherThreadIsExplained() {
    Failure failure = Failure.of(new CompletionException(new OutOfMemoryError()));
    assertEquals(ExitStatus.FAULT, failure.status());
    assertTrue(failure.message().contains("=-Xmx"));
    assertEquals("QTEIG_OPTS", Failure.heapVariable(Map.of("JAVA_TOOL_OPTIONS", "-Xmx32m")));
    assertEquals("_JAVA_OPTIONS", Failure.heapVariable(Map.of("_JAVA_OPTIONS", "-ea -Xmx32m")));
    assertFalse(failure.bug());
  }

  @Test
  void aMissingLayoutOfTheLogIsToldAndTheLogGoesOn() {
    System.setProperty("logback.configurationFile", "missing.xml");
    try {
      String err = Run.of(Run.chain(5), "single - --start 5 -v").err();
      assertTrue(err.contains("there is no file missing.xml") && err.contains("iteration 1"), err);
    } finally {
      System.clearProperty("logback.configurationFile");
    }
  }

  @Test
  void zshLoadsTheCompletionBeforeCompinit(@TempDir Path home) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/zsh")), "zsh is not installed");
    Path script = Files.writeString(home.resolve("script"), Run.of("", "completion").out());
    ProcessBuilder zsh =
        new ProcessBuilder("/bin/zsh", "-fc", ". $0 && echo $_comps[qteig]", script.toString());
    zsh.environment().put("ZDOTDIR", home.toString());
    byte[] out = zsh.redirectErrorStream(true).start().getInputStream().readAllBytes();
    assertEquals("_bash_complete -o default -F _qteig\n", new String(out, UTF_8));
  }

  /** The command prompt of Windows drops a caret, which turns z^-2 into the valid z-2. */
  @Test
  void theHelpWritesPowersWithoutACaret() {
    assertFalse(Run.of("", "--help").out().contains("z^"));
    assertEquals(-2, Run.of("", "winding --symbol z**-2 --at 0 --format json").number("winding"));
  }
}
