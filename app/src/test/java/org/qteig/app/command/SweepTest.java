package org.qteig.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.app.Run;

/** Parameters, sweeps, and the settings that a problem gives itself. */
class SweepTest {
  /** For |e| > |t| the one eigenvalue is e + t²/e, and the band is [-2t, 2t]. */
  private static final String CHAIN =
      "{\"parameters\": {\"e\": 5, \"t\": 1}, \"symbol\": \"t z + t/z\", \"E\": [[\"e\"]]}";

  @TempDir Path folder;

  @Test
  void theEdgeStateOfAChernInsulatorFollowsItsClosedForm() {
    String command = "all ../examples/chern-edge.json --sweep ky=-3..3 --points 61 --threads";
    Run run = Run.of("", command, 3).expect(0);
    assertEquals(61, run.results().size());
    for (Run point : run.results()) {
      double ky = -3 + (point.number("line") - 1) / 10;
      assertEquals(ky, point.number("parameters", "ky"), 1e-15);
      assertEquals(-1, point.number("parameters", "u"));
      boolean bound = Math.abs(Math.cos(ky) - 1) < 1;
      assertEquals(bound ? 1 : 0, point.number("expectedCount"), point.out());
      if (bound) {
        assertEquals(Math.sin(ky), point.number("eigenvalues", 0, "re"), 1e-12);
      }
    }
    assertEquals(run, Run.of("", command, 1));
  }

  @Test
  void theWeightOfAQueueFollowsItsLoad() {
    List<Run> points =
        Run.of("", "all ../examples/mmc-load.json --sweep lambda=0.5..6.5 --points 7")
            .expect(0)
            .results();
    assertEquals(7, points.size());
    for (Run point : points) {
      double lambda = point.number("parameters", "lambda");
      assertEquals(Math.sqrt(16 / lambda), point.number("settings", "weight"), 1e-14);
      assertEquals(-lambda - 16 + 8 * Math.sqrt(lambda), point.number("band", 1), 1e-12);
      assertEquals(0, point.number("spectralAbscissa"), 1e-12);
      double lowest = lambda < 16.0 / 9 ? -lambda - 4 - Math.sqrt(16 - 8 * lambda) : 0;
      assertEquals(lowest, point.number("eigenvalues", 0, "re"), 1e-11);
    }
  }

  @Test
  void theLastSweepOfAGridVariesFastest() {
    List<Map<String, String>> rows =
        Run.of(CHAIN, "all - --sweep t=1..2 --sweep e=3..5 --points 2,3 --format csv")
            .expect(0)
            .rows();
    assertEquals(6, rows.size());
    for (int k = 0; k < 6; k++) {
      int t = 1 + k / 3;
      int e = 3 + k % 3;
      assertEquals(List.of(t + "", e + ""), List.of(rows.get(k).get("t"), rows.get(k).get("e")));
      assertEquals(e + (double) t * t / e, Double.parseDouble(rows.get(k).get("re")), 1e-13);
    }
    assertEquals(201, Run.of(CHAIN, "winding - --at 9 --sweep t=1..2").results().size());
  }

  @Test
  void csvGivesTheBandsOrASummary() {
    String command = "all - --sweep t=1..3 --points 2 --rows";
    Map<String, String> band = Run.of(CHAIN, command, "bands").expect(0).rows().get(1);
    assertEquals(-6, Double.parseDouble(band.get("low")), 1e-13);
    assertEquals(6, Double.parseDouble(band.get("high")), 1e-13);
    Map<String, String> summary = Run.of(CHAIN, command, "summary").expect(0).rows().get(1);
    assertEquals("1", summary.get("count"));
    assertEquals(6, Double.parseDouble(summary.get("essentialRadius")), 1e-13);
    assertEquals(6.8, Double.parseDouble(summary.get("spectralAbscissa")), 1e-13);
  }

  @Test
  void aParameterNeverTakesTheNameOfAColumn() {
    Map<String, String> row =
        Run.of("", "all --symbol z+1/z --correction [[low]] --set low=5 --rows bands")
            .expect(0)
            .rows()
            .get(0);
    assertEquals("5", row.get("parameter.low"));
    assertEquals(-2, Double.parseDouble(row.get("low")), 1e-14);
  }

  @Test
  void aBadPointFailsAloneEvenIfItIsTheFirst() {
    String problem = CHAIN.replace("[\"e\"]", "[\"1/e\"]");
    Run run = Run.of(problem, "all - --sweep e=0..1/2 --points 3");
    assertEquals(2, run.status());
    assertEquals(0, run.results().get(0).number("parameters", "e"));
    assertTrue(run.results().get(0).at("error").toString().contains("zero"), run.out());
    assertEquals(4.25, run.results().get(1).number("eigenvalues", 0, "re"), 1e-14);
    assertTrue(
        run.err().contains("1 of 3 problems gave no result. The first is on point 1"), run.err());
    assertEquals(
        "1",
        Run.of(problem, "all - --sweep e=0..1/2 --points 3 --format csv").rows().get(2).get("t"));
  }

  @Test
  void flagsTakeExpressionsInTheParameters() {
    Run run =
        Run.of(
                CHAIN,
                "single - --set t=1/2 --start e+t/10 --weight t+0.6 --digits 2*10 --format json")
            .expect(0);
    assertEquals(5.05, run.number("re"), 1e-14);
    assertEquals(1.1, run.number("settings", "weight"));
    assertEquals(20, run.number("settings", "digits"));
    assertEquals(true, Run.of(CHAIN, "winding - --at 2t --format json").at("onCurve"));
    assertTrue(Run.of(CHAIN, "all - --weight 1/3").out().contains(" weight=0.33333333333333333\n"));
    Run.of(CHAIN, "all - --weight 1-e").refused("--weight");
  }

  @Test
  void setAppliesToEachLineOfABatch() {
    List<Map<String, String>> rows =
        Run.of(CHAIN + "\n" + CHAIN.replace('5', '4'), "all - --set t=2 --format csv")
            .expect(0)
            .rows();
    assertEquals("e=4 t=2", rows.get(1).get("parameters"));
    assertEquals(5, Double.parseDouble(rows.get(1).get("re")), 1e-14);
  }

  /** The curve of 1/z + 2z goes round 0 once; a weight below 1/√2 or the transpose reverses it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "weight": "1/2"   | {}                  | --threads=1    | -1
          "weight": "1/2"   | {"weight": 1}       | --threads=1    | -1
          "weight": "1/2"   | {}                  | --weight=1     | 1
          "transpose": true | {}                  | --threads=1    | -1
          "transpose": true | {}                  | --no-transpose | 1
          "transpose": false| {"transpose": true} | --threads=1    | 1
          "transpose": false| {}                  | --transpose    | -1
          """)
  void flagsWinOverTheProblemAndItOverTheConfiguration(
      String key, String config, String flag, int winding) throws IOException {
    Path file = Files.writeString(folder.resolve("c.json"), config);
    String problem = "{\"symbol\": \"1/z + 2z\", " + key + "}";
    assertEquals(
        winding,
        Run.of(problem, "winding - --at 0 --format json --config", file, flag)
            .expect(0)
            .number("winding"));
  }

  @Test
  void theWeightOfOneLineLeavesTheNextAlone() {
    String plain = "{\"symbol\": \"1/z + 2z\"}\n";
    List<Run> lines =
        Run.of(plain.replace("}", ", \"weight\": 0.5}") + plain, "winding - --at 0 --threads 1")
            .results();
    assertEquals(-1, lines.get(0).number("winding"));
    assertEquals(1, lines.get(1).number("winding"));
    assertEquals(1, lines.get(1).number("settings", "weight"));
  }

  @Test
  void metadataIsRepeatedInAscii() {
    String problem = "{\"symbol\": \"z\", \"metadata\": {\"by\": [\"Zoë\", 1.10, null]}}";
    Run run = Run.of(problem, "winding - --at 0 --format json").expect(0);
    assertEquals(Run.find(problem, "metadata"), run.at("metadata"));
    assertFalse(run.out().contains("ë"));
    assertNull(run.at("parameters"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          all - --sweep t=1..2 --points 3                                | at 3 points
          all - --sweep t=1..2 --points 3 --weight t+1                   | weight
          asymptotic - --sweep t=1..2 --points 3                         | limit set
          all - --sweep t=1..2 --sweep e=3..5 --points 2,3               | 2 × 3 points
          all - --sweep t=1..2 --sweep e=3..5 --points 2 --show abscissa | abscissa
          all - --eigenvector 9 --transpose                              | transpose
          single - --start 5 --weight 2                                  | weight
          distances - --sizes 3 --weight 2                               | weight
          """)
  void picturesSayWhatTheyShow(String command, String text) throws IOException {
    Path picture = folder.resolve("p.svg");
    Run.of(CHAIN, command + " --plot", picture).expect(0);
    assertTrue(Files.readString(picture).contains(text), text);
  }

  @Test
  void aPictureSurvivesABadPoint() throws IOException {
    Path picture = folder.resolve("p.svg");
    Run run = Run.of(CHAIN, "all - --sweep t=1..3 --points 3 --set e=1/(t-2) --plot", picture);
    assertEquals(2, run.status());
    assertTrue(Files.readString(picture).contains("1 of 3 points"));
  }

  @ParameterizedTest
  @CsvSource({
    "all - --sweep t=0..i,real values",
    "all - --sweep t=1..2 --sweep e=0..t,rectangular",
    "all - --sweep t=1..2 --sweep e=0..1 --show size,'count, radius, abscissa'",
    "single - --start 5 --sweep t=1..2,only for all and asymptotic"
  })
  void aPictureThatCannotBeDrawnIsRefusedBeforeTheWork(String command, String text) {
    Run.of(CHAIN, command + " --plot", folder.resolve("p.svg")).refused(text);
  }
}
