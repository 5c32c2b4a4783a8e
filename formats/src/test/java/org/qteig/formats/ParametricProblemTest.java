package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;
import static org.qteig.formats.Inputs.assertSymbol;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.End;
import org.qteig.api.ExactComplex;

class ParametricProblemTest {
  private static final ParameterFlags NONE = ParameterFlags.NONE;

  private static ParametricProblem read(byte[] bytes, ParameterFlags flags) {
    return ParametricProblem.read(new ByteArrayInputStream(bytes), "p.json", flags);
  }

  private static ParametricProblem json(String keys, ParameterFlags flags) {
    return read(Inputs.utf8("{" + keys.replace('\'', '"') + "}"), flags);
  }

  private static String shown(Map<String, ExactComplex> values) {
    return values.entrySet().stream()
        .map(e -> e.getKey() + "=" + e.getValue().re().stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aSweepOfTheChernInsulatorHasItsBlocksOnEveryThread() {
    ParametricProblem problem =
        read(Inputs.fixture("saved/chern-edge.json"), NONE.sweep("ky=-pi..pi", 401));
    IntStream.range(0, 401)
        .parallel()
        .forEach(
            j -> {
              double ky = Math.PI * (j - 200) / 200;
              double mass = Math.cos(ky) - 1;
              double sin = Math.sin(ky);
              BlockSymbol a = problem.at(j).chain().symbol();
              assertArrayEquals(
                  new double[] {mass, 0, 0, -sin, 0, sin, -mass, 0}, a.block(0), 1e-15);
              assertArrayEquals(new double[] {0.5, 0, 0, -0.5, 0, -0.5, -0.5, 0}, a.block(1), 0);
            });
    assertArrayEquals(
        new double[] {-2, 0, 0, 0, 0, 0, 2, 0}, problem.at(0).chain().symbol().block(0), 0);
    assertArrayEquals(new double[8], problem.at(200).chain().symbol().block(0), 0);
    assertEquals("u=-1 ky=0", shown(problem.at(200).parameters()));
  }

  @Test
  void parametersMayUseEachOtherInAnyOrderAndFlagsWin() {
    String keys = "'symbol': 'mu + t z', 'Parameters': {'mu': 't/2', 't': 1}";
    assertEquals("mu=0.5 t=1", shown(json(keys, NONE).at().parameters()));
    ParsedProblem set = json(keys, NONE.set("t=9").set("t = 2 s").set("s=3")).at();
    assertEquals("mu=3 t=6 s=3", shown(set.parameters()));
    assertSymbol("3", "3 6", set.chain().symbol().entry(0, 0));
  }

  @Test
  void gridsHaveExactValuesAndMayDependOnEachOther() {
    ParametricProblem grid =
        json("'symbol': 'a + b z'", NONE.sweep("a=0.1..0.4", 4).sweep("b=a..-a", 5));
    assertEquals("a=0.3 b=0.15", shown(grid.swept(2, 1)));
    assertEquals("a=0.4 b=-0.4", shown(grid.at(3, 4).parameters()));
    assertEquals("a=7", shown(json("'symbol': 'a'", NONE.sweep("a=7..8", 1)).swept(0)));
  }

  @Test
  void everyNumberMayFollowASweep() {
    ParametricProblem problem =
        json(
            "'am': ['t', {'im': 't'}], 'ap': ['t', 0, 't - 2'], 'E': {'U': [['t']], 'V': [[1], ['t']]},"
                + " 'F': [['t', 5]], 'weight': '1/t'",
            NONE.sweep("t=2..4", 2));
    assertSymbol("2 0:2", "2", problem.at(0).chain().symbol().entry(0, 0));
    ParsedProblem last = problem.at(1);
    assertSymbol("4 0:4", "4 0 2", last.chain().symbol().entry(0, 0));
    assertMatrix("4 16", last.chain().correction());
    assertMatrix("5 4", last.finite().from(End.LAST).correction());
    assertEquals(0.25, last.weight().orElseThrow().doubleValue());
    assertEquals(Complex.of(2), last.evaluator().value("sqrt(t)", "--at").toComplex());
  }

  @Test
  void blocksAndTheLeftSideMayFollowASweep() {
    String keys =
        "'am': [[[0, %1$s], [1, 0]]], 'ap': [[[0, %1$s], [1, 0]]], 'parameters': {'n': -1},"
            + " 'left': {'symbol': [[%1$s, 'z'], [0, 0]]}, 'E': {'entries': [['n', 1, %1$s], [1, 1, 2]]}";
    assertEquals(
        json(keys.formatted("3"), NONE).at().chain(),
        json(keys.formatted("'t'"), NONE.sweep("t=0..3", 2)).at(1).chain());
  }

  @Test
  void parametersMayTakeTheOtherNamesOfTheUnit() {
    ParsedProblem problem =
        json(
                "'am': [0, '2J', 'Jz', 'iλ', '1+2j'], 'ap': 0, 'parameters': {'J': 3, 'Jz': {'im': 4}, 'λ': 5, 'j': 4}",
                NONE)
            .at();
    assertSymbol("0 6 0:4 0:5 9", "0", problem.chain().symbol().entry(0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'symbol': 'z/t'|at symbol: "z/t" is not a symbol; at character 2, division by zero
          'symbol': '1/(z + t - 1)'|Laurent polynomial
          'symbol': 'u z', 'parameters': {'u': 'log(t)'}|at parameters.u: "log(t)" is not a number: 0 has no
          'symbol': 'z', 'weight': 't'|at weight: weight is 0
          'am': ['t'], 'ap': [1]|at ap: am[0] = 0.0 and ap[0] = 1.0 differ
          'symbol': 'z', 'E': [[1, '1/t']]|at E[0][1]: "1/t"
          """)
  void aBadPointFailsAlone(String keys, String message) {
    ParametricProblem problem = json(keys, NONE.sweep("t=0..1", 2));
    assertRefused(() -> problem.at(0), "p.json, line 1", message);
    assertEquals("t=0", shown(problem.swept(0)));
    assertEquals(Complex.ONE, problem.at(1).parameters().get("t").toComplex());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'a': 'b', 'b': '2a'}|at parameters.a: the parameter depends on itself: a -> b -> a
          {'a': 1, 'a': 2}|given twice
          {'a': 1, 'b': 'aa'}|write a product as a*a
          {'a': 1, 'b': 'J a'}|unknown name "J"
          {'a': 'alpah', 'alpha': 1}|did you mean "alpha"
          {'a': '2d+1', 'd': 1}|an exponent or a parameter
          {'a': 'z'}|only a symbol may use z
          {'a': [1]}|at parameters.a: expected a number
          {'k': 1}|k has a meaning of its own
          {'a b': 1}|"a b" is no name
          [1]|names and their values
          """)
  void refusesBadParameters(String parameters, String message) {
    assertRefused(() -> json("'symbol': 'a z', 'parameters': " + parameters, NONE), message);
  }

  @Test
  void refusesBadFlags() {
    String keys = "'symbol': 'z', 'parameters': {'mass': 1}";
    assertRefused(() -> json(keys, NONE.set("mas=2")), "--set mas", "did you mean \"mass\"");
    assertRefused(() -> json(keys, NONE.sweep("q=0..1", 2)), "--sweep q", "it has mass");
    assertRefused(() -> json(keys, NONE.set("mass=2 mass")), "--set mass", "itself");
    assertRefused(() -> json(keys, NONE.sweep("mass=0..x", 2)), "--sweep mass", "unknown name");
    assertRefused(() -> json(keys, NONE.mention("1/r", "--weight")), "--weight", "unknown name");
    assertRefused(() -> NONE.set("mass"), "NAME=VALUE");
    assertRefused(() -> NONE.set("z=1"), "meaning of its own");
    assertRefused(() -> NONE.set("t=1").sweep("t=0..1", 2), "keep one");
    for (String range : List.of("t=0:1", "t=0...5", "0..1")) {
      assertRefused(() -> NONE.sweep(range, 2), "NAME=FROM..TO");
    }
    assertRefused(
        () -> json("'symbol': 'z', 'E': {'entries': [['n', 1, 1]]}", NONE.sweep("n=1..2", 2)),
        "the row cannot depend");
  }

  @Test
  void aFlagMayBeAloneInUsingAParameter() {
    ParameterFlags flags = NONE.sweep("r=0..2", 2).mention("1/r", "--weight");
    ParametricProblem problem = ParametricProblem.ofLists("0,1", "0,1", null, flags);
    assertEquals(Complex.of(0.5), problem.at(1).evaluator().value("1/r", "--weight").toComplex());
    assertRefused(
        () -> problem.at(0).evaluator().value("1/r", "--weight"), "--weight: ", "by zero");
  }

  /** Each parameter uses the one before it twice, so each must be evaluated only once. */
  @Test
  void longChainsOfParametersAreCheapOrRefused() {
    ParameterFlags flags = NONE.sweep("p0=1..pi", 2);
    assertEquals(
        1, json(doublings(100), flags).at(1).chain().get(0, 0).re() / Math.scalb(Math.PI, 100));
    assertRefused(() -> json(doublings(5000), flags), "operations deep");
  }

  private static String doublings(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> "'p%d': 'p%d + p%d'".formatted(k + 1, k, k))
        .collect(Collectors.joining(", ", "'parameters': {", "}, 'symbol': 'p" + count + "'"));
  }

  @Test
  void aListenerHearsHowFarTheReadingHasCome() {
    List<Double> fractions = new ArrayList<>();
    byte[] bytes =
        ("{\"am\": [0, 1]," + " ".repeat(100_000) + "\"ap\": [0, 1]}")
            .getBytes(StandardCharsets.UTF_8);
    ParameterFlags flags =
        ParameterFlags.NONE.watchedBy((stage, done, total) -> fractions.add((double) done / total));
    ParametricProblem.read(new ByteArrayInputStream(bytes), "p.json", flags);
    assertTrue(fractions.stream().anyMatch(x -> 0.3 < x && x < 0.7), fractions::toString);
    assertTrue(fractions.contains(1.0), fractions::toString);
  }
}
