package org.qteig.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qteig.app.Run;

/** The command for long finite matrices, on problems whose limits are known in closed form. */
class AsymptoticCommandTest {
  /**
   * The arc is [-4, 4], and a corner [c] with |c| > 2 has the outlier c + 4/c. The vector of the
   * last end changes by 1/c a row, and that of the first by 4/c.
   */
  private static final String CORNERS =
      "{\"am\": [0, 4], \"ap\": [0, 1], \"E\": [[3]], \"F\": [[-8]]}";

  @TempDir Path folder;

  @Test
  void eachEndHasItsOutlierAndItsVector() {
    Run run = Run.of(CORNERS, "asymptotic - --format json --eigenvector 2").expect(0);
    assertEquals(2, run.number("expectedCount"));
    assertEquals(-8.5, run.number("eigenvalues", 0, "re"), 1e-13);
    assertEquals("last", run.at("eigenvalues", 0, "end"));
    assertEquals(13.0 / 3, run.number("eigenvalues", 1, "re"), 1e-13);
    assertEquals("first", run.at("eigenvalues", 1, "end"));
    double[] ratios = {-1.0 / 8, 4.0 / 3};
    for (int k = 0; k < 2; k++) {
      assertEquals(
          ratios[k],
          run.number("eigenvalues", k, "eigenvectors", 0, 1, "re")
              / run.number("eigenvalues", k, "eigenvectors", 0, 0, "re"),
          1e-12);
    }
    assertEquals(4, Math.abs(run.number("arcs", 0, 0, "re")), 1e-12);
    assertEquals(4, run.number("essentialRadius"), 1e-12);
    assertEquals(8.5, run.number("spectralRadius"), 1e-12);
    assertEquals(13.0 / 3, run.number("spectralAbscissa"), 1e-12);
    assertEquals(1, run.number("problem", "F", "entries"));
  }

  @Test
  void outliersGetMoreDigits() {
    Run run = Run.of(CORNERS, "asymptotic - --format json --digits 40").expect(0);
    BigDecimal exact = new BigDecimal(13).divide(new BigDecimal(3), new MathContext(60));
    assertEquals(
        0, ((BigDecimal) run.at("eigenvalues", 1, "re")).subtract(exact).doubleValue(), 1e-39);
  }

  @Test
  void csvGivesTheEndsOrTheArcs() {
    List<Map<String, String>> rows = Run.of(CORNERS, "asymptotic - --format csv").expect(0).rows();
    assertEquals(List.of("last", "first"), rows.stream().map(row -> row.get("end")).toList());
    DoubleSummaryStatistics arc =
        Run.of(CORNERS, "asymptotic - --rows arcs").expect(0).rows().stream()
            .mapToDouble(row -> Double.parseDouble(row.get("re")))
            .summaryStatistics();
    assertEquals(-4, arc.getMin(), 1e-12);
    assertEquals(4, arc.getMax(), 1e-12);
  }

  @Test
  void aClosureTurnsUnstableWhereItsModeGrows() {
    List<Run> points =
        Run.of("", "asymptotic ../examples/closure.json --sweep theta=0.2..1.4 --points 4")
            .expect(0)
            .results();
    assertEquals(4, points.size());
    for (Run point : points) {
      double theta = point.number("parameters", "theta");
      assertEquals(
          theta < 0.5 ? -1 : 4 * theta - 5 + 1 / theta, point.number("spectralAbscissa"), 1e-12);
    }
  }

  @Test
  void theWeightOfAProblemIsLeftOut() {
    String table = Run.of("", "asymptotic ../examples/mmc-load.json").expect(0).out();
    assertTrue(table.contains("2 outliers. The list is complete."), table);
    assertFalse(table.contains("weight"), table);
  }

  @Test
  void aTwoSidedChainFailsAloneInABatch() {
    Run run =
        Run.of("{\"am\": [0, 1], \"ap\": [0, 1], \"left\": \"same\"}\n" + CORNERS, "asymptotic -");
    assertEquals(2, run.status());
    assertTrue(run.results().get(0).at("error").toString().contains("no ends"), run.out());
    assertEquals(true, run.results().get(1).at("complete"));
  }

  @Test
  void allWarnsThatItIgnoresTheLastCornerAndPointsHere() {
    String table = Run.of(CORNERS, "all -").expect(0).out();
    assertTrue(table.contains("Warning: F is ignored"), table);
    assertTrue(
        table.matches("(?s).*Regions of winding number -1 .*--weight.*qteig asymptotic.*"), table);
  }

  @Test
  void aSectionThatCannotBeDrawnIsRefusedBeforeTheWork() throws IOException {
    Path picture = folder.resolve("p.svg");
    String command = "asymptotic ../examples/ssh-skin.json --section-size";
    Run.of("", command, 7, "--plot", picture).refused("--section-size");
    Run.of("", command, 8, "--plot", picture).expect(0);
    assertTrue(Files.readString(picture).strip().endsWith("</svg>"));
  }
}
