package org.qteig.benchmarks.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.benchmarks.exact.ExactSpectrum.ExactEigenvalue;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.JsonNode;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.benchmarks.files.ReferenceSpectrum;

class ExactSpectrumTest {
  /** Solves for a tridiagonal symbol with 1 above the diagonal. */
  private static List<ExactEigenvalue> solve(int below, String correction) throws IOException {
    String json = "{\"am\": [0, %d], \"ap\": [0, 1], \"E\": %s}".formatted(below, correction);
    return ExactSpectrum.of(ProblemFile.read(JsonNode.parse(json)));
  }

  @Test
  void aPotentialBindsAtItselfPlusItsReciprocal() throws IOException {
    assertEquals(List.of(new ExactEigenvalue(Complex.of(2.5), 1, 0)), solve(1, "[[2]]"));
    assertEquals(List.of(new ExactEigenvalue(Complex.of(0, 1.5), 1, 0)), solve(1, "[[\"2i\"]]"));
    assertEquals(List.of(new ExactEigenvalue(Complex.of(1e15), 1, 0)), solve(1, "[[1e15]]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "-1", "1i", "0.6+0.8i", "0.5", "0.999999999999999999999999999999i"})
  void aPotentialInTheClosedUnitDiscBindsNothing(String alpha) throws IOException {
    assertEquals(List.of(), solve(1, "[[\"" + alpha + "\"]]"));
  }

  @Test
  void findsAnEigenvalueNearerToTheCurveThanDoublePrecisionResolves() throws IOException {
    assertEquals(
        List.of(new ExactEigenvalue(Complex.of(0, 2e-30), 1, 0)),
        solve(1, "[[\"1.000000000000000000000000000001i\"]]"));
  }

  @Test
  void givesTheOrderOfAJordanBlockAndTheWindingNumberAtIt() throws IOException {
    // The first three columns span an invariant subspace. The curve is an ellipse round 0.
    String block = "[[%1$d, 0, 0], [-2, %1$d, 0], [0, -2, %1$d], [0, 0, -2]]";
    assertEquals(List.of(new ExactEigenvalue(Complex.of(5), 3, 0)), solve(2, block.formatted(5)));
    assertEquals(List.of(new ExactEigenvalue(Complex.of(1), 3, -1)), solve(2, block.formatted(1)));
    assertEquals(List.of(), solve(2, block.formatted(3)));
  }

  static List<String> smallCases() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path file : Checkout.scalarCases()) {
      String name = Checkout.name(file);
      if (!name.startsWith("scale-") && isSmall(ProblemFile.read(file))) {
        names.add(name);
      }
    }
    return names;
  }

  private static boolean isSmall(QtMatrix a) {
    return a.symbol().lowerDegree() + a.symbol().upperDegree() <= 5
        && !a.correction().isLowRank()
        && Math.max(a.correction().rows(), a.correction().columns()) <= 6;
  }

  @ParameterizedTest
  @MethodSource("smallCases")
  void findsTheReferenceEigenvaluesAndNoOthers(String name) throws IOException {
    Path file = Checkout.problem(name);
    List<Complex> found = new ArrayList<>();
    for (ExactEigenvalue root : ExactSpectrum.of(ProblemFile.read(file))) {
      found.addAll(Collections.nCopies(root.multiplicity(), root.value()));
    }
    assertTrue(ReferenceSpectrum.of(file).agreesWith(found), found::toString);
  }
}
