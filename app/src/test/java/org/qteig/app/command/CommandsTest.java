package org.qteig.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.app.Run.chain;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.app.Run;

/** Each command on problems whose answers are known in closed form. */
class CommandsTest {
  /** The curve of 1/z + 2z is an ellipse. With E = [e], z = 1/e gives the eigenvalue e + 2/e. */
  private static final String ELLIPSE = "{\"am\": [0, 1], \"ap\": [0, 2], \"E\": [[5]]}";

  @TempDir Path folder;

  @Test
  void allGivesTheEigenvalueItsVectorAndTheBand() {
    Run run = Run.of(chain(5), "all - --format json --eigenvector 3").expect(0);
    assertEquals(true, run.at("complete"));
    assertEquals(1, run.number("expectedCount"));
    assertEquals(5.2, run.number("eigenvalues", 0, "re"), 1e-14);
    assertEquals(0.2, run.number("eigenvalues", 0, "decayRate"), 1e-14);
    assertEquals("isolated", run.at("eigenvalues", 0, "status"));
    for (int j = 0; j < 3; j++) {
      assertEquals(
          Math.sqrt(0.96) * Math.pow(0.2, j),
          run.number("eigenvalues", 0, "eigenvectors", 0, j, "re"),
          1e-14);
    }
    assertEquals(-2, run.number("band", 0), 1e-14);
    assertEquals(2, run.number("band", 1), 1e-14);
  }

  @Test
  void theTableExplainsContinuousSets() {
    String table = Run.of(ELLIPSE, "all -").expect(0).out();
    assertTrue(table.contains("\n1 isolated eigenvalue. The list is complete.\n"), table);
    assertTrue(table.contains("every point of winding number 1 is an eigenvalue"), table);
  }

  @Test
  void csvHasARowForEachEntry() {
    List<String> rows =
        Run.of(chain(2), "all - --format csv --eigenvector 2").expect(0).out().lines().toList();
    List<String> header = List.of(rows.get(0).split(",", -1));
    String[] last = rows.get(2).split(",", -1);
    assertEquals(3, rows.size());
    assertEquals(header.size(), last.length);
    assertEquals(2.5, Double.parseDouble(last[header.indexOf("re")]), 1e-14);
    assertEquals(Math.sqrt(0.75) / 2, Double.parseDouble(last[header.indexOf("vRe")]), 1e-14);
  }

  @Test
  void digitsAreLongNumbers() {
    Run run = Run.of(chain("3.3"), "all - --format json --digits 400").expect(0);
    BigDecimal e = new BigDecimal("3.3");
    BigDecimal exact = e.add(BigDecimal.ONE.divide(e, new MathContext(450)));
    BigDecimal error = ((BigDecimal) run.at("eigenvalues", 0, "re")).subtract(exact).abs();
    BigDecimal estimate = (BigDecimal) run.at("eigenvalues", 0, "errorEstimate");
    assertTrue(error.compareTo(estimate) <= 0, run.out());
    assertTrue(estimate.compareTo(new BigDecimal("4e-400")) < 0, run.out());
  }

  @Test
  void aListThatIsNotKnownToBeCompleteExitsWith3() {
    Run run = Run.of(chain(5), "all - --format json --reduction published").expect(3);
    assertEquals(false, run.at("complete"));
  }

  @Test
  void theTimeLimitGivesAResultThatSaysSo() {
    Run run = Run.of(ELLIPSE, "all - --format json --time-limit 1e-9").expect(3);
    assertTrue(run.at("warnings").toString().contains("time"), run.out());
  }

  /** Each of these takes a hundred times the limit, or more. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "all --section-size 4000 --plot @",
        "distances --sizes 4000",
        "basins --grid 2000 --plot @"
      })
  void sectionsAndGridsHeedTheTimeLimit(String command) {
    String line = command.replace("@", folder.resolve("p.png").toString());
    String problem = "{\"am\": [0, 1, 0.3], \"ap\": [0, 2], \"E\": [[5]]}";
    Run run = Run.of(problem, line + " - --format json --time-limit 0.2").expect(3);
    assertTrue(run.at("warnings").toString().contains("time"), run.out());
  }

  @Test
  void singleTakesANegativeComplexStart() {
    Run run = Run.of(chain(-5), "single - --start -5.1+0.2i --format json").expect(0);
    assertEquals(-5.2, run.number("re"), 1e-14);
    assertEquals("isolated", run.at("status"));
  }

  @Test
  void singleWithoutAnEigenvalueExitsWith3() {
    Run run = Run.of(chain(5), "single - --start 1 --format json").expect(3);
    assertEquals("on-curve", run.at("status"));
    assertEquals(1, run.number("re"));
    assertNull(run.at("errorEstimate"));
    assertTrue(
        Run.of(chain(5), "single - --start 1 --format csv").out().contains(",1,0,,,on-curve,"));
  }

  @Test
  void verboseLogsIterationsAndLeavesTheResultAlone() {
    Run run = Run.of(chain(5), "single - --start 5 -v");
    assertTrue(run.err().contains("iteration 1: lambda = 5, winding number 0"), run.err());
    assertEquals(Run.of(chain(5), "single - --start 5").out(), run.out());
  }

  @ParameterizedTest
  @CsvSource({"0,1", "-4,0", "0 --transpose,-1", "0 --weight 0.5,-1", "3,"})
  void windingNumbersOfAnEllipse(String point, BigDecimal winding) {
    Run run = Run.of(ELLIPSE, "winding - --format json --at " + point).expect(0);
    assertEquals(winding, run.at("winding"));
    assertEquals(winding == null, run.at("onCurve"));
  }

  @Test
  void aProblemFromFlags() throws IOException {
    Path e = Files.writeString(folder.resolve("E.csv"), "5\n");
    for (String symbol : List.of("--am -1,1 --ap=-1,2", "--symbol -1+1/z+2z")) {
      Run run = Run.of("", "all --format json " + symbol + " --correction", e).expect(0);
      assertEquals(4.4, run.number("eigenvalues", 0, "re"), 1e-14);
    }
  }

  @Test
  void distancesToTheFirstTwoSections() {
    Run run = Run.of(chain(5), "distances - --sizes 2,1 --format json").expect(0);
    double second = (5 + Math.sqrt(29)) / 2;
    assertEquals(5.2 - second, run.number("eigenvalues", 0, "distances", 0), 1e-13);
    assertEquals(0.2, run.number("eigenvalues", 0, "distances", 1), 1e-13);
  }

  @Test
  void basinsCountTheStartsInsideAContinuousSet() {
    Run run =
        Run.of(
                ELLIPSE,
                "basins - --grid 4 --window -1,1,-0.5,0.5 --format csv --plot",
                folder.resolve("b.png"))
            .expect(0);
    assertTrue(run.out().contains(",continuous,16,"), run.out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "all - --section-size 5",
        "single - --start 5",
        "basins - --grid 5",
        "distances - --sizes 2,4"
      })
  void picturesAreWritten(String command) throws IOException {
    Path picture = folder.resolve("p.svg");
    Run.of(ELLIPSE, command + " --plot", picture).expect(0);
    assertTrue(Files.readString(picture).strip().endsWith("</svg>"));
    String ladder =
        """
        {"am": [[[0, 1], [1, 0]], [[1, 0], [0, 1]]], "ap": [[[0, 1], [1, 0]], [[0.5, 0], [0, 0.5]]],
         "left": "same", "E": [[5]]}""";
    Run.of(ladder, command + " --plot", picture).expect(0);
    assertEquals(
        !command.startsWith("distances"), Files.readString(picture).contains("both leads"));
  }

  @Test
  void aSectionThatIsOnlyDrawnDoesNotChangeTheResult() {
    assertEquals(
        Run.of(ELLIPSE, "all - --format json").out(),
        Run.of(ELLIPSE, "all - --format json --section-size 5 --plot", folder.resolve("p.svg"))
            .out());
  }

  @Test
  void strategiesMarksTheSelectedOnes() {
    String csv = Run.of("", "strategies --format csv --basis vandermonde").expect(0).out();
    assertTrue(csv.contains(",basis,vandermonde,true,"), csv);
    assertTrue(csv.contains(",basis,frobenius,false,"), csv);
    assertTrue(csv.contains(",winding,graeffe,true,"), csv);
  }

  @Test
  void aNameStaysText() {
    String problem =
        "{\"name\": \"=1+2;@x,\\\"\\u001b[2J\\u009b\\n\", \"am\": [0, 1], \"ap\": [0, 1]}";
    String csv = Run.of(problem, "winding - --at 3 --format csv").out();
    assertTrue(csv.contains("\n\"'=1+2;'@x,\"\"\\u001b[2J\\u009b\\u000a\",3,0,0,false,"), csv);
    assertTrue(Run.of(problem, "winding - --at 3").out().startsWith("=1+2;@x,\"\\u001b[2J\\u009b"));
    Run json = Run.of(problem, "winding - --at 3 --format json");
    assertEquals(Run.find(problem, "name"), json.at("name"));
    assertTrue(json.out().strip().chars().allMatch(c -> c >= ' ' && c <= '~'));
  }

  @Test
  void aResultSaysWhatWasReadAndWhatWasSolved() {
    String problem =
        "{\"am\": [0, 4, 0], \"ap\": [0, 1], \"E\": [[0, 0, 1], [2, 0, 0], [0, 0, 0]]}";
    assertEquals(
        "{blockSize=1, m=1, n=1, rows=2, columns=3, entries=2}",
        Run.of(problem, "winding - --at 9 --format json").at("problem").toString());
    assertTrue(
        Run.of(problem, "all - --transpose --weight 1/2")
            .out()
            .startsWith(
                """
                Read: a scalar symbol with m = 1, n = 1; E is 2 x 3 with 2 nonzero entries.
                Solved: the matrix transposed and weighted with R = 0.5.
                """));
    String weighted = Run.of("", "all ../examples/hatano-nelson.json --weight 4").out();
    assertTrue(weighted.contains("The spectrum of the weighted matrix is real."), weighted);
  }
}
