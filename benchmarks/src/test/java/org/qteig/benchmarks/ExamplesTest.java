package org.qteig.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Eigenvector;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.solver.QtSolver;

/** The values that docs/examples.md derives in closed form for scalar, one-sided chains. */
class ExamplesTest {
  private static final double TOLERANCE = 1e-12;

  @Test
  void theChainHasAnEdgeStateOnEachSideOfItsBand() throws IOException {
    Spectrum spectrum = solve("chain-edge", Settings.builder());
    assertList(spectrum, -2.5, 4.25);
    assertBand(spectrum, -2, 2);
    assertEquals(0.5, spectrum.eigenvalues().get(0).decayRate(), TOLERANCE);
    assertEquals(0.25, spectrum.eigenvalues().get(1).decayRate(), TOLERANCE);
    assertDirection(spectrum.eigenvalues().get(0), 1, -1.5, 0.75, -0.375);
    assertDirection(spectrum.eigenvalues().get(1), 1, 0.75, 0.1875, 0.046875);
  }

  @Test
  void theImpurityStateGrowsAndSoNeedsAWeight() throws IOException {
    assertList(solve("hatano-nelson", Settings.builder()));
    Spectrum spectrum = solve("hatano-nelson", Settings.builder().weight(BigDecimal.valueOf(4)));
    assertList(spectrum, 2.5);
    assertBand(spectrum, -2, 2);
    assertEquals(2, spectrum.eigenvalues().get(0).decayRate(), TOLERANCE);
    assertDirection(spectrum.eigenvalues().get(0), 1, 10, 20, 40);
  }

  @Test
  void theReversedHoppingFillsTheEllipseWithSkinModes() throws IOException {
    Spectrum spectrum = solve("hatano-nelson", Settings.builder().transpose(true));
    assertList(spectrum);
    assertEquals(List.of(1), spectrum.continuous().stream().map(ContinuousSet::winding).toList());
  }

  @Test
  void theQueueHasAnEigenvalueBetweenItsBandAndZero() throws IOException {
    Spectrum spectrum = solve("mmc-queue", Settings.builder().weight(BigDecimal.valueOf(4)));
    assertList(spectrum, -5 - 2 * Math.sqrt(2), 0);
    assertDirection(spectrum.eigenvalues().get(1), 1, 1, 1, 1);
  }

  @Test
  void theLeftNullVectorOfTheQueueIsItsStationaryDistribution() throws IOException {
    Spectrum spectrum =
        solve("mmc-queue", Settings.builder().transpose(true).weight(new BigDecimal("0.25")));
    assertList(spectrum, -5 - 2 * Math.sqrt(2), 0);
    assertDirection(spectrum.eigenvalues().get(1), 1, 1.0 / 8, 1.0 / 128, 1.0 / 2048);
  }

  private static Spectrum solve(String name, Settings.Builder settings) throws IOException {
    return QtSolver.create(settings.build())
        .all(ProblemFile.read(Checkout.root().resolve("examples/" + name + ".json")));
  }

  private static void assertList(Spectrum spectrum, double... expected) {
    assertTrue(spectrum.isComplete(), spectrum.warnings()::toString);
    assertEquals(expected.length, spectrum.eigenvalues().size(), spectrum::toString);
    for (int k = 0; k < expected.length; k++) {
      assertEquals(1, spectrum.eigenvalues().get(k).multiplicity());
      assertClose(expected[k], spectrum.eigenvalues().get(k).value());
    }
  }

  private static void assertBand(Spectrum spectrum, double low, double high) {
    Band band = spectrum.band().orElseThrow();
    assertEquals(low, band.low(), TOLERANCE);
    assertEquals(high, band.high(), TOLERANCE);
  }

  private static void assertDirection(Eigenvalue eigenvalue, double... expected) {
    Eigenvector v = eigenvalue.eigenvectors().get(0);
    for (int j = 0; j < expected.length; j++) {
      assertClose(expected[j], v.entry(j).dividedBy(v.entry(0)));
    }
  }

  private static void assertClose(double expected, Complex actual) {
    double error = actual.minus(Complex.of(expected)).abs();
    assertTrue(error <= TOLERANCE * Math.max(1, Math.abs(expected)), actual + " for " + expected);
  }
}
