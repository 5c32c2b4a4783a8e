package org.qteig.benchmarks.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.benchmarks.check.SpectrumComparison;
import org.qteig.benchmarks.files.JsonNode;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.benchmarks.files.ReferenceSpectrum;

class ChainSearchTest {
  /** Two chains that drift in opposite directions: their ellipse is a set of winding number 0. */
  private static final String OPPOSITE =
      """
      {'am': [[[0, 0], [0, 0]], [[0.5, 0], [0, 1.5]]], 'ap': [[[0, 0], [0, 0]], [[1.5, 0], [0, 0.5]]],
       'E': [[3, 0], [0, 0]]}""";

  private static ChainSearch search(String json) throws IOException {
    return ChainSearch.of(ProblemFile.readChain(JsonNode.parse(json.replace('\'', '"'))));
  }

  private static Eigenvalue eigenvalue(double value, int multiplicity, int winding) {
    return Eigenvalue.builder(Complex.of(value), Status.ISOLATED)
        .multiplicity(multiplicity)
        .winding(winding)
        .build();
  }

  private static int faults(ChainSearch search, List<ContinuousSet> sets, Eigenvalue... listed) {
    Spectrum spectrum =
        Spectrum.builder(Settings.defaults())
            .complete(true)
            .continuous(sets)
            .eigenvalues(List.of(listed))
            .build();
    SpectrumComparison comparison =
        SpectrumComparison.of(
            spectrum, search.trying(Arrays.stream(listed).map(Eigenvalue::value).toList()));
    assertEquals(0, comparison.undecided());
    return comparison.faults().size();
  }

  /** Random chains of six families, with eigenvalues that were refined to 50 digits in Python. */
  static List<String> samples() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/chains.jsonl"));
  }

  @ParameterizedTest(name = "line {index}")
  @MethodSource("samples")
  void findsTheKnownEigenvaluesAndNoOthers(String line) throws IOException {
    List<Complex> known =
        JsonNode.parse(line).get("metadata").get("eigenvalues").items().stream()
            .map(row -> Complex.of(row.get(0).number(), row.get(1).number()))
            .toList();
    List<Complex> found = search(line).zeros().stream().map(zero -> zero.centre()).toList();
    assertTrue(
        new ReferenceSpectrum(known, 1, ZeroOrder.FINEST).agreesWith(found), found::toString);
  }

  @Test
  void exposesEachKindOfWrongList() throws IOException {
    // An impurity v in an infinite chain binds one state, at √(v² + 4).
    ChainSearch search =
        search("{'am': [0, 1], 'ap': [0, 1], 'left': 'same', 'E': {'entries': [[-2, -2, 1.5]]}}");
    Eigenvalue right = eigenvalue(2.5, 1, 0);
    assertEquals(0, faults(search, List.of(), right));
    assertEquals(1, faults(search, List.of()), "an omission");
    assertEquals(1, faults(search, List.of(), eigenvalue(2.5, 2, 0)), "a wrong multiplicity");
    assertEquals(1, faults(search, List.of(), eigenvalue(2.5, 1, -1)), "a wrong winding number");
    assertEquals(1, faults(search, List.of(), right, eigenvalue(-2.5, 1, 0)), "a resonance");
    assertEquals(2, faults(search, List.of(), eigenvalue(2.5 + 1e-8, 1, 0)), "an inaccurate one");
    assertEquals(1, faults(search, List.of(new ContinuousSet(0, Complex.of(0, 1))), right));
    assertTrue(search.isBlindAt(Complex.ONE), "in the band");
  }

  @Test
  void tellsAContinuousSetOfWindingNumberZeroFromIsolatedPoints() throws IOException {
    ChainSearch search = search(OPPOSITE);
    List<ContinuousSet> sets = List.of(new ContinuousSet(0, Complex.ZERO));
    // E = [α] gives α + a(-1) a(1) / α.
    Eigenvalue outside = eigenvalue(3.25, 1, 0);
    assertEquals(Set.of(0), search.windings());
    assertEquals(0, faults(search, sets, outside));
    assertEquals(1, faults(search, List.of(), outside), "the set is missing");
    assertEquals(1, faults(search, sets, outside, eigenvalue(0.3, 1, 0)), "a point of the set");
  }

  @Test
  void aFlatBandIsNoIsolatedEigenvalue() throws IOException {
    ChainSearch search = search("{'am': [2], 'ap': [2], 'left': 'same', 'E': [[2, 1]]}");
    assertEquals(0, faults(search, List.of(), eigenvalue(4, 1, 0)));
  }

  @Test
  void measuresMultiplicityWhereTheWindingNumberIsNegative() throws IOException {
    // The shift a = 1/z, of which E cuts off a Jordan block of order 3 at 1/2.
    ChainSearch search =
        search(
            "{'am': [0, 1], 'ap': [0], 'E': [[0.5, 0, 0], [0, 0.5, 0], [0, 0, 0.5], [0, 0, -1]]}");
    assertEquals(0, faults(search, List.of(), eigenvalue(0.5, 3, -1)));
    assertFalse(search.isBlindAt(Complex.ZERO));
  }
}
