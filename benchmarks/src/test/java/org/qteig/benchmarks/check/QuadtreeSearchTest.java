package org.qteig.benchmarks.check;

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
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Correction;
import org.qteig.api.Eigenvalue;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.api.Symbol;
import org.qteig.benchmarks.files.Checkout;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.benchmarks.files.ReferenceSpectrum;

class QuadtreeSearchTest {
  private static final Symbol CHAIN = Symbol.of(new double[] {0, 1}, new double[] {0, 1});

  /** The search works in double precision, which does not resolve the typed cases. */
  static List<String> cases() throws IOException {
    return Checkout.scalarCases().stream()
        .map(Checkout::name)
        .filter(name -> !name.matches("scale-.*|typed-.*|.*-triangular"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsTheReferenceEigenvaluesAndNoOthers(String name) throws IOException {
    Path file = Checkout.problem(name);
    QuadtreeSearch search = QuadtreeSearch.of(ProblemFile.read(file));
    List<Complex> found = new ArrayList<>();
    search.zeros().stream()
        .filter(EigenvalueDisc::certain)
        .forEach(zero -> found.addAll(Collections.nCopies(zero.multiplicity(), zero.centre())));
    ReferenceSpectrum known = ReferenceSpectrum.of(file);
    double tolerance = Math.max(DeterminantBranch.FINEST, known.tolerance());
    assertTrue(search.isFinished());
    assertTrue(
        new ReferenceSpectrum(known.eigenvalues(), known.scale(), tolerance).agreesWith(found),
        found::toString);
  }

  @Test
  void tellsAnEigenvalueNearTheCurveFromAResonance() {
    // E = [α] has the eigenvalue α + 1/α if |α| > 1.
    Complex alpha = Complex.polar(1 + 1e-8, 1);
    Complex expected = alpha.plus(Complex.ONE.dividedBy(alpha));
    List<EigenvalueDisc> zeros = QuadtreeSearch.of(chain(alpha)).zeros();
    assertEquals(1, zeros.size());
    assertTrue(zeros.get(0).certain());
    assertEquals(0, zeros.get(0).centre().minus(expected).abs(), 1e-13);
    assertEquals(List.of(), QuadtreeSearch.of(chain(Complex.polar(1 - 1e-8, 1))).zeros());
  }

  @Test
  void exposesEachKindOfWrongList() {
    QtMatrix a = chain(Complex.of(2));
    assertEquals(0, faults(a, list(true, eigenvalue(2.5, 1))));
    assertEquals(0, faults(a, list(false)), "an incomplete list may omit");
    assertEquals(1, faults(a, list(true)), "an omission");
    assertEquals(1, faults(a, list(true, eigenvalue(2.5, 2))), "a wrong multiplicity");
    assertEquals(1, faults(a, list(true, eigenvalue(2.5, 1), eigenvalue(2.5, 1))), "a repeat");
    assertEquals(1, faults(a, list(true, eigenvalue(2.5, 1), eigenvalue(-3, 1))), "a spurious one");
    assertEquals(1, faults(a, list(false, eigenvalue(2.5 + 1e-8, 1))), "an inaccurate one");
    List<ContinuousSet> invented = List.of(new ContinuousSet(1, Complex.of(0, 1)));
    assertEquals(1, faults(a, list(false).toBuilder().continuous(invented).build()));
  }

  @Test
  void exposesAMissingContinuousSet() throws IOException {
    assertEquals(2, faults(ProblemFile.read(Checkout.problem("paper-figure2")), list(true)));
  }

  private static QtMatrix chain(Complex alpha) {
    return QtMatrix.of(CHAIN, Correction.builder().add(0, 0, alpha).build());
  }

  private static Eigenvalue eigenvalue(double value, int multiplicity) {
    return Eigenvalue.builder(Complex.of(value), Status.ISOLATED)
        .multiplicity(multiplicity)
        .build();
  }

  private static Spectrum list(boolean complete, Eigenvalue... eigenvalues) {
    return Spectrum.builder(Settings.defaults())
        .complete(complete)
        .eigenvalues(List.of(eigenvalues))
        .build();
  }

  private static int faults(QtMatrix matrix, Spectrum spectrum) {
    return SpectrumComparison.of(spectrum, QuadtreeSearch.of(matrix)).faults().size();
  }
}
