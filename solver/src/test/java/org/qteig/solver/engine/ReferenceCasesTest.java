package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Eigenvalue;
import org.qteig.api.ExactComplex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Reduction;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.solver.QtSolver;

class ReferenceCasesTest {
  private static final QtSolver SOLVER = QtSolver.create();

  static List<String> small() {
    return ReferenceCase.names("(?!scale|typed-slow|typed-absorbing|block|twosided|asymptotic).*");
  }

  static List<String> large() {
    return ReferenceCase.names("(scale|typed-slow|typed-absorbing).*");
  }

  static List<String> chains() {
    return ReferenceCase.names("(block|twosided).*");
  }

  private static void assertSolves(QtSolver solver, String name) {
    ReferenceCase reference = ReferenceCase.named(name);
    Spectrum spectrum = reference.solve(solver.settings());
    assertTrue(spectrum.isComplete(), () -> name + " " + spectrum.warnings());
    if (reference.curveZeros() != null) {
      assertEquals(Set.copyOf(reference.curveZeros()), Set.copyOf(spectrum.curveZeros()), name);
    }
    if (reference.bands() != null) {
      Matrices.assertBands(reference.bands(), spectrum, 1e-12 * reference.scale());
    }
    assertEquals(
        reference.continuous(),
        spectrum.continuous().stream().map(ContinuousSet::winding).toList());
    List<Complex> found = new ArrayList<>(Matrices.values(spectrum));
    assertEquals(reference.eigenvalues().size(), found.size());
    for (ExactComplex exact : reference.eigenvalues()) {
      Complex value = exact.toComplex();
      Complex nearest =
          Collections.min(found, Comparator.comparingDouble(z -> z.minus(value).abs()));
      assertEquals(
          0,
          nearest.minus(value).abs(),
          reference.tolerance() * Math.max(value.abs(), reference.scale()),
          value::toString);
      found.remove(nearest);
    }
  }

  @ParameterizedTest
  @MethodSource({"small", "large", "chains"})
  void defaultsSolve(String name) {
    assertSolves(SOLVER, name);
  }

  @ParameterizedTest
  @CsvSource({
    "vandermonde,graeffe,trace",
    "vandermonde,fft,deflated",
    "vandermonde,roots,schroeder",
    "schur,graeffe,trace",
    "frobenius,fft,schroeder",
    "frobenius,roots,deflated"
  })
  void otherStrategiesSolve(String basis, String winding, String newton) {
    QtSolver solver =
        QtSolver.create(Settings.builder().basis(basis).winding(winding).newton(newton).build());
    small().forEach(name -> assertSolves(solver, name));
  }

  private static double error(ExactComplex value, ReferenceCase reference) {
    return reference.eigenvalues().stream()
        .mapToDouble(
            exact ->
                new ExactComplex(exact.re().subtract(value.re()), exact.im().subtract(value.im()))
                    .toComplex()
                    .abs())
        .min()
        .orElseThrow();
  }

  @Test
  void errorEstimatesHoldAndAreSmall() {
    List<Double> estimates = new ArrayList<>();
    for (String name : Stream.concat(small().stream(), chains().stream()).toList()) {
      ReferenceCase reference = ReferenceCase.named(name);
      for (Eigenvalue e :
          reference.digits() < 30
              ? List.<Eigenvalue>of()
              : reference.solve(SOLVER.settings()).eigenvalues()) {
        assertTrue(
            error(ExactComplex.of(e.value()), reference) <= e.errorEstimate(), name + " at " + e);
        estimates.add(e.errorEstimate() / reference.scale());
      }
    }
    Collections.sort(estimates);
    assertTrue(estimates.get(estimates.size() / 2) < 1e-12);
  }

  @ParameterizedTest
  @MethodSource("small")
  void eigenvectorsSatisfyTheRows(String name) {
    ReferenceCase reference = ReferenceCase.named(name);
    QtMatrix a = reference.matrix().weighted(reference.weight().doubleValue());
    Spectrum spectrum = SOLVER.all(a);
    List<Integer> dimensions =
        spectrum.eigenvalues().stream().map(e -> e.eigenvectors().size()).toList();
    if (reference.eigenspaceDimensions() != null) {
      assertEquals(reference.eigenspaceDimensions(), dimensions);
    } else if (!name.startsWith("typed")) {
      assertEquals(
          Collections.nCopies(dimensions.size(), name.equals("hard-two-chains") ? 2 : 1),
          dimensions);
    }
    for (Eigenvalue e : spectrum.eigenvalues()) {
      assertTrue(e.residual() < 1e-12);
      e.eigenvectors().forEach(v -> Matrices.assertEigenvector(a, e.value(), v));
    }
    for (ContinuousSet set : spectrum.continuous()) {
      Eigenvalue e = SOLVER.single(a, set.sample()).eigenvalue().orElseThrow();
      assertEquals(Status.CONTINUOUS, e.status());
      assertEquals(set.winding(), e.eigenvectors().size());
      e.eigenvectors().forEach(v -> Matrices.assertEigenvector(a, set.sample(), v));
    }
  }

  @ParameterizedTest
  @MethodSource("chains")
  void eigenvectorsOfChainsSatisfyTheRows(String name) {
    Chain a = ReferenceCase.named(name).chain();
    Spectrum spectrum = SOLVER.all(a);
    for (Eigenvalue e : spectrum.eigenvalues()) {
      assertEquals(e.multiplicity(), e.eigenvectors().size());
      e.eigenvectors().forEach(v -> ChainModels.assertEigenvector(a, e.value(), v));
    }
    for (ContinuousSet set : spectrum.continuous()) {
      Eigenvalue e = SOLVER.single(a, set.sample()).eigenvalue().orElseThrow();
      assertEquals(Status.CONTINUOUS, e.status());
      assertEquals(OptionalInt.of(set.winding()), SOLVER.winding(a, set.sample()));
      assertTrue(e.eigenvectors().size() >= Math.max(1, set.winding()));
      e.eigenvectors().forEach(v -> ChainModels.assertEigenvector(a, set.sample(), v));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper-test1-case2",
        "basic-queue",
        "hard-defective",
        "hard-two-chains",
        "hard-negative-winding",
        "hard-finite-support",
        "hard-tiny-scale",
        "hard-hermitian",
        "block-bhz-kramers",
        "block-kitaev-sweet-spot",
        "block-negative-winding",
        "block-singular-outer",
        "twosided-hatano-inside"
      })
  void givesFortyFiveDigits(String name) {
    ReferenceCase reference = ReferenceCase.named(name);
    Spectrum spectrum =
        QtSolver.create(Settings.builder().digits(45).build()).all(reference.chain());
    assertEquals(reference.eigenvalues().size(), Matrices.values(spectrum).size());
    for (Eigenvalue e : spectrum.eigenvalues()) {
      assertEquals(
          0,
          error(e.precise().orElseThrow().value(), reference),
          1e-45 * Math.max(reference.scale(), e.value().abs()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, -0.40499366161971747, 1.2212532502074147",
    "1, -0.31200675310070676, 1.3430183458586742",
    "1, -0.22300894400909163, -1.4541055516634168",
    "1, -0.13833483626722155, 1.5534831355571224",
    "1, -0.058620618203855732, -1.6397919499573526",
    "2, -1.9220915082832414, 0",
    "2, -1.6390810003075527, 0",
    "2, -1.3113878536992386, 0",
    "2, -0.96453567674727856, 0",
    "2, -0.58146950438645551, 0",
    "2, -0.0008453303331223053, 0"
  })
  void publishedReductionReachesThePapersTables(int test, double re, double im) {
    QtSolver solver = QtSolver.create(Settings.builder().reduction(Reduction.PUBLISHED).build());
    QtMatrix a = ReferenceCase.named("paper-test" + test + "-case1").matrix();
    Eigenvalue e = solver.single(a, Complex.of(re - 1e-3, im)).eigenvalue().orElseThrow();
    assertEquals(0, e.value().minus(Complex.of(re, im)).abs(), 1e-12);
    assertEquals(Status.ISOLATED, e.status());
    assertEquals(1, e.winding());
    Spectrum all = solver.all(a);
    assertFalse(all.isComplete());
    assertTrue(
        Matrices.values(all).stream().anyMatch(z -> z.minus(Complex.of(re, im)).abs() < 1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scale-long-1000",
        "scale-disorder-200",
        "basic-dense",
        "block-random-real",
        "block-harper-5",
        "twosided-random"
      })
  void resultDoesNotDependOnThreads(String name) {
    Chain a = ReferenceCase.named(name).chain();
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      assertEquals(
          Matrices.values(SOLVER.withExecutor(Runnable::run, 1).all(a)),
          Matrices.values(SOLVER.withExecutor(pool, 4).all(a)));
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void sectionsThatAreFarFromNormalHaveTheirTrueEigenvalues() {
    // From the determinant of this section in 80 digits; the QR algorithm alone gives 0.21.
    SectionSpectrum section =
        SOLVER.section(ReferenceCase.named("paper-test1-case1").matrix(), 400);
    assertTrue(section.accurate());
    assertEquals(
        0.017,
        section.eigenvalues().stream()
            .mapToDouble(z -> z.minus(Complex.of(-1.0367, 0.3094)).abs())
            .min()
            .orElseThrow(),
        5e-4);
    // A triangular section has its diagonal, here 3, 0.5 and zeros.
    SectionSpectrum triangular =
        SOLVER.section(ReferenceCase.named("hard-upper-triangular").matrix(), 30);
    assertTrue(triangular.accurate());
    assertEquals(28, triangular.eigenvalues().stream().filter(z -> z.abs() < 1e-10).count());
  }

  @Test
  void countSaysHowManyTheStartsMissed() {
    ReferenceCase reference = ReferenceCase.named("paper-test1-case2");
    Complex known = reference.eigenvalues().get(0).toComplex();
    Settings seeded =
        Settings.builder()
            .initializer("user-seed")
            .starts(List.of(known.plus(Complex.of(1e-4))))
            .build();
    Spectrum spectrum = QtSolver.create(seeded).all(reference.matrix());
    assertFalse(spectrum.isComplete());
    assertEquals(OptionalInt.of(54), spectrum.expectedCount());
    assertEquals(2, spectrum.eigenvalues().size());
    assertEquals(0, spectrum.eigenvalues().get(0).value().minus(known).abs(), 1e-12);
  }
}
