package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;
import static org.qteig.formats.Inputs.assertSymbol;
import static org.qteig.formats.Inputs.json;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.End;
import org.qteig.api.FiniteChain;
import org.qteig.api.InputLimits;

class JsonProblemTest {
  private static Correction correction(String e) {
    return json("{'am': [0], 'ap': [0], 'E': " + e + "}").chain().correction();
  }

  @Test
  void readsEveryFormOfNumber() {
    ParsedProblem problem =
        json("{'name': 'x', 'am': [0.1, '1.5-2i', 0], 'ap': ['0.10', {'im': 3}]}");
    assertEquals(Optional.of("x"), problem.name());
    assertSymbol("0.1 1.5:-2", "0.1 0:3", problem.chain().symbol().entry(0, 0));
    assertEquals(
        0,
        new BigDecimal("0.1")
            .compareTo(problem.chain().symbol().entry(0, 0).exactCoefficient(0).re()));
    assertMatrix("0", problem.chain().correction());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[0, 8], ['1.5-2i', 0]]|0 8; 1.5:-2 0
          [[1, 0], [0, 0]]|1
          {'entries': [[1, 2, 8], [2.0, 1, {'re': 1, 'im': 2}], [1, 2, 1]]}|0 9; 1:2 0
          {'entries': [[1, 1, 2], [1, 2000000000, 0]]}|2
          {'U': [[1], [2]], 'V': [['i'], [3]]}|0:1 3; 0:2 6
          {'u': 2, 'v': [3]}|6
          5|5
          []|0
          null|0
          """)
  void readsEveryFormOfCorrection(String e, String rows) {
    assertMatrix(rows, correction(e));
    assertMatrix(rows, Inputs.correction(Inputs.utf8(e.replace('\'', '"')), "e.json"));
  }

  @Test
  void readsWhatPeopleType() {
    ParsedProblem problem =
        json(
            """
            ```json
            % a 5" chain
            {'Name': '1d − x', 'AM': [0, −1D-3,], // to the left
             'Ap': [+0, .5], /* both */ 'e': [[2.]], # rest
             'formatVersion': 1, 'comment': 'c', 'description': null, 'metadata': {'E': [1]},}
            ```
            """);
    assertEquals(Optional.of("1d − x"), problem.name());
    assertSymbol("0 -0.001", "0 0.5", problem.chain().symbol().entry(0, 0));
    assertMatrix("2", problem.chain().correction());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``|line 1|is empty
          [1]|column 1|expected a problem
          {'am': [0], 'ap': [0], 'Ee': [[1]]}|column 24, at Ee|did you mean "E"
          {'am': [0], 'ap': [0], 'E': 1, 'e': 2}|column 32|twice
          {'am': [0], 'ap': [0], 'zzzzz': 1}|at zzzzz|the keys here are am, ap, E
          {'am': [0]}|line 1|"ap" is missing
          {'ap': [0]}|line 1|"am" is missing
          {'am': [], 'ap': [0]}|line 1|am is empty
          {'am': [1], 'ap': [2]}|line 1|am[0] = 1.0 and ap[0] = 2.0 differ
          {'am': [0, NaN], 'ap': [0]}|column 12, at am[1]|not a finite number
          {'am': [0, null], 'ap': [0]}|at am[1]|found null
          {'am': [0, 1e999999999], 'ap': [0]}|at am[1]|limit
          {'am': [0, 2i], 'ap': [0]}|column 13|quotation marks
          {'am': [0, 1,05], 'ap': [0]}|line 1|decimal point
          {'am': [{}], 'ap': [0]}|at am[0]|needs "re" or "im"
          {'am': [{'re': '1i'}], 'ap': [0]}|at am[0].re|not a real number
          {'am': [0], 'ap': [0|column 21|ends before
          {'am': [0], 'ap': [0]} {}|column 24|.jsonl
          {'am': [0, 1/2]}|at am[1]|an expression in quotation marks
          {'am': [0, '1/(2 - 2)']}|at am[1]|at character 2, division by zero
          {'weight': '1 - 2'}|at weight|positive
          {'weight': 'i'}|at weight|not a real number
          {'transpose': 'yes'}|at transpose|true or false
          {'formatVersion': 2, 'blocks': []}|at formatVersion|newer qteig
          """)
  void namesTheCauseAndThePlace(String text, String place, String cause) {
    assertRefused(() -> json(text), "p.json, line", place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[1, 2], [3]]|at E[1]: row 2 has 1 entries, but row 1 has 2
          [1, 2]|a row or a column
          [[1], 2]|a row in brackets
          {}|either "entries"
          {'U': [[1]]}|both "U" and "V"
          {'entries': [], 'U': 1, 'V': 1}|either "entries"
          {'U': [[1, 0]], 'V': [[1]]}|U has 2 columns and V has 1
          {'entrys': []}|did you mean "entries"
          {'entries': [[0, 1, 1]]}|whole number from 1
          {'entries': [[1.5, 1, 1]]}|whole number from 1
          {'entries': [[1, 1]]}|the value of an entry
          {'entries': [[1, 1, 1, 2]]}|the end of an entry
          {'entries': [[1, 2000000000, 1]]}|limit of 1000000 rows and columns
          {'entries': [[1, 4294967297, 1]]}|past the limit
          """)
  void refusesBadCorrections(String e, String cause) {
    assertRefused(() -> correction(e), cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/* 5' */", "/*/ 5' **/", "/**/", "/* 5\n' */", "// /* '\n", "# /*\n"})
  void aCommentChangesNoString(String comment) {
    ParsedProblem problem =
        json("{" + comment + " 'name': '2d-chain /* # −', 'am': −1D0, 'ap': -1}");
    assertEquals(Optional.of("2d-chain /* # −"), problem.name());
  }

  @Test
  void repeatsMetadataAsStrictJson() {
    String typed =
        "{'a': [0.10, 1e999, +1, -.5, 5., 2.e3, NaN,], /* c */ 'b': {'c': null, 'é': '\\n'}}";
    assertEquals(
        "{'a':[0.10,1e999,1,-0.5,5.0,2.0e3,'NaN'],'b':{'c':null,'é':'\\n'}}".replace('\'', '"'),
        json("{'metadata': " + typed + ", 'symbol': 0}").metadata().orElseThrow());
    assertEquals(Optional.of("7"), json("{'metadata': 7, 'symbol': 0}").metadata());
    assertEquals(Optional.empty(), json("{'symbol': 0}").metadata());
  }

  @Test
  void readsTheLastCornerAndTheSettings() {
    ParsedProblem problem =
        json(
            "{'symbol': 'z', 'F': [[7, 0, 0], [0, '1/2', 0]], 'weight': '1/4', 'transpose': true}");
    assertMatrix("0 0.5 0; 0 0 7", problem.finite().from(End.LAST).correction());
    assertEquals(0.25, problem.weight().orElseThrow().doubleValue());
    assertEquals(Optional.of(true), problem.transpose());
    ParsedProblem plain = json("{'symbol': 'z', 'F': [], 'weight': null, 'transpose': null}");
    assertEquals(FiniteChain.of(plain.chain()), plain.finite());
    assertEquals(Optional.empty(), plain.withF());
    assertEquals(Optional.empty(), plain.weight());
    assertEquals(Optional.empty(), plain.transpose());
  }

  @Test
  void refusesInputPastTheLimits() {
    assertRefused(() -> json("{'metadata': " + "[".repeat(100_000)), "nested deeper");
    assertRefused(() -> correction("1".repeat(2_000_000)), "limit");
    assertRefused(() -> json("{'name': '" + "x".repeat(1001) + "'}"), "limit");
    String zeros = "0,".repeat(InputLimits.MAX_DEGREE + 1);
    assertRefused(() -> json("{'am': [" + zeros + "1]}"), "at am[257]", "limit of 256");
    assertSymbol("0", "0", json("{'am': [" + zeros + "0], 'ap': 0}").chain().symbol().entry(0, 0));
  }

  @Test
  void storesLargeCorrectionsOnTheSecondRun() {
    Correction e = correction("[[" + "1,".repeat(110_000) + "7]]");
    assertEquals(110_001, e.entries().size());
    assertEquals(Complex.of(7), e.get(0, 110_000));
  }

  @Test
  void doesNotGuessACodePage() {
    byte[] bytes = "{\"name\": \"é\", \"am\": 0, \"ap\": 0}".getBytes(StandardCharsets.ISO_8859_1);
    assertRefused(() -> Inputs.problem(bytes, "p.json"), "at name", "UTF-8");
  }
}
