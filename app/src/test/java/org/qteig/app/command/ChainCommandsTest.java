package org.qteig.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qteig.app.Run;

/** The commands on blocks and two sides, with the closed forms of docs/examples.md. */
class ChainCommandsTest {
  private static final double TOLERANCE = 1e-11;

  private static Path example(String name) {
    return Path.of("..", "examples", name + ".json");
  }

  private static Run json(String command, String name) {
    return Run.of("", command + " --format json", example(name)).expect(0);
  }

  private static void assertList(Run run, double... expected) {
    assertEquals(true, run.at("complete"));
    assertEquals(expected.length, ((List<?>) run.at("eigenvalues")).size());
    for (int k = 0; k < expected.length; k++) {
      assertEquals(expected[k], run.number("eigenvalues", k, "re"), TOLERANCE);
      assertEquals(1, run.number("eigenvalues", k, "multiplicity"));
    }
  }

  private static void assertBands(Run run, double... ends) {
    assertEquals(ends.length / 2, ((List<?>) run.at("bands")).size());
    for (int k = 0; k < ends.length; k++) {
      assertEquals(ends[k], run.number("bands", k / 2, k % 2), TOLERANCE);
    }
  }

  private static void assertDirection(Run run, int eigenvalue, double... expected) {
    List<?> vector = (List<?>) run.at("eigenvalues", eigenvalue, "eigenvectors", 0);
    assertEquals(expected.length, vector.size());
    double first = run.number("eigenvalues", eigenvalue, "eigenvectors", 0, 0, "re");
    for (int j = 0; j < expected.length; j++) {
      double entry = run.number("eigenvalues", eigenvalue, "eigenvectors", 0, j, "re");
      assertEquals(expected[j], entry / first, TOLERANCE);
    }
  }

  @Test
  void theSshChainHasAnEdgeState() {
    Run run = json("all --eigenvector 5", "ssh");
    assertList(run, 0);
    assertBands(run, -1.5, -0.5, 0.5, 1.5);
    assertDirection(run, 0, 1, 0, -0.5, 0, 0.25);
    assertNull(run.at("eigenvalues", 0, "firstIndex"));
  }

  @Test
  void theKitaevChainHasAMajoranaMode() {
    Run run = json("all --eigenvector 6", "majorana");
    assertList(run, 0);
    assertBands(run, -15, -3, 3, 15);
    assertDirection(run, 0, 1, -1, -0.75, 0.75, 7.0 / 16, -7.0 / 16);
  }

  @Test
  void theImpurityStateIsGivenOnBothSides() {
    Run run = json("all --eigenvector 2", "impurity");
    assertList(run, 2.5);
    assertBands(run, -2, 2);
    assertDirection(run, 0, 1, 2, 4, 2);
    assertEquals(-1, run.number("eigenvalues", 0, "firstIndex"));
    Run single = json("single --start 2.6 --eigenvector 2", "impurity");
    assertEquals(-1, single.number("firstIndex"));
    assertEquals(Math.sqrt(0.6), single.number("eigenvectors", 0, 2, "re"), TOLERANCE);
  }

  @Test
  void csvNumbersTheRowsOfBothSides() {
    Run run = Run.of("", "all --format csv --eigenvector 2", example("impurity")).expect(0);
    List<List<String>> rows = run.out().lines().map(row -> List.of(row.split(",", -1))).toList();
    int column = rows.get(0).indexOf("index");
    assertEquals(
        List.of("index", "-1", "0", "1", "2"), rows.stream().map(row -> row.get(column)).toList());
  }

  @Test
  void theQueueIsWeightedByLevel() {
    Run run = json("all --weight 2", "qbd-queue");
    assertList(run, -12, 0);
    assertBands(run, -18, (-13 - Math.sqrt(145)) / 2, -3, (-13 + Math.sqrt(145)) / 2);
    Run left = json("all --transpose --weight 0.5 --eigenvector 6", "qbd-queue");
    assertDirection(left, 1, 1, 1, 0.25, 0.25, 0.0625, 0.0625);
  }

  /** A section of odd order has the edge state of the SSH chain exactly. */
  @Test
  void distancesAreToSectionsOfTheChain() {
    Run run = json("distances --sizes 1,21", "ssh");
    assertEquals(0, run.number("eigenvalues", 0, "distances", 1), TOLERANCE);
  }

  /** The right symbol z goes round 0 once, and the left symbol 1/z once the other way. */
  @Test
  void theWindingNumberIsTheRightOneLessTheLeftOne() {
    String wall = "{\"am\": [0], \"ap\": [0, 1], \"left\": {\"am\": [0, 1], \"ap\": [0]}}";
    assertEquals(2, Run.of(wall, "winding - --at 0.5 --format json").expect(0).number("winding"));
    String message = (String) json("winding --at 0.1", "ssh").at("message");
    assertTrue(message.contains("even with no correction"), message);
  }

  @Test
  void eachResultOfABatchRecordsTheBasisThatRan() throws IOException {
    String ssh = Files.readString(example("ssh")).replaceAll("\\s", "");
    List<String> lines =
        Run.of(ssh + "\n" + Run.chain(5), "all -").expect(0).out().lines().toList();
    assertEquals("schur", Run.find(lines.get(0), "settings", "basis"));
    assertEquals("frobenius", Run.find(lines.get(1), "settings", "basis"));
    Run.of(ssh, "all - --basis frobenius").refused("frobenius");
  }
}
