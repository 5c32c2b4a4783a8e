package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;
import static org.qteig.formats.Inputs.fixture;
import static org.qteig.formats.Inputs.json;
import static org.qteig.formats.Inputs.numbers;
import static org.qteig.formats.Inputs.utf8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.Chain;
import org.qteig.api.Complex;

/** Blocks and two-sided chains, in every format. The scripts make-fixtures state the same ones. */
class ChainInputTest {
  private static final String AM = "[[[1, 2], [3, 4]], [[0, '5i'], [0, 0]]]";
  private static final String AP = "[[[1, 2], [3, 4]], [[6, 0], [0, 7]]]";
  private static final String RIGHT = "'am': " + AM + ", 'ap': " + AP;

  private static Chain read(String name) {
    return Inputs.problem(fixture(name), name).chain();
  }

  private static List<Chain> both(String name) {
    return List.of(read("octave/" + name + ".txt"), read("octave/" + name + ".mat"));
  }

  /** Compares the rows and columns from {@code first} on, which the library counts from 0. */
  private static void assertRows(Chain chain, int first, String... rows) {
    for (int i = 0; i < rows.length; i++) {
      Complex[] row = numbers(rows[i]);
      for (int j = 0; j < row.length; j++) {
        assertEquals(0, row[j].minus(chain.get(first + i, first + j)).abs(), i + "," + j);
      }
    }
  }

  private static void assertOneSided(Chain chain) {
    assertEquals(Optional.empty(), chain.left());
    assertRows(chain, 0, "9 2 6 0 0", "3 4 0 7 0", "0 0:5 1 2 6", "0 0 3 4 0");
  }

  private static void assertSame(Chain chain) {
    assertRows(chain, -2, "1 2 6 0", "3 4 0 7", "0 0:5 9 2", "0 0 3 4");
    assertEquals(Optional.of(chain.symbol()), chain.left());
  }

  private static void assertWall(Chain chain) {
    assertRows(
        chain,
        -4,
        "1 2   0 0:5 0 0",
        "3 4   0 0   0 0",
        "6 0   1 2   6 0",
        "0 7   3 14  0 7",
        "0 0   8 0:5 1 2",
        "0 0   0 0   3 4");
  }

  @Test
  void blocksAreListsOfRowsOrPagesOrCells() {
    assertOneSided(json("{" + RIGHT + ", 'E': 8}").chain());
    assertOneSided(json("{" + RIGHT + ", 'E': 8, 'left': null}").chain());
    assertOneSided(read("python/blocks.npz"));
    assertOneSided(json("{'symbol': [['1 + 6z', '2 + 5i/z'], [3, '4 + 7z']], 'E': 8}").chain());
    both("pages").forEach(ChainInputTest::assertOneSided);
    both("cells").forEach(ChainInputTest::assertOneSided);
    both("one-block").forEach(chain -> assertRows(chain, 0, "1 2 0", "3 4 0", "0 0 1"));
  }

  @Test
  void theLeftSideMayBeTheSame() {
    assertSame(json("{'left': 'Same', " + RIGHT + ", 'E': [[8]]}").chain());
    assertSame(read("python/same.mat"));
    assertSame(read("python/same.npz"));
    both("same").forEach(ChainInputTest::assertSame);
  }

  @Test
  void entriesReachIntoTheLeftSide() {
    String e = "'E': {'entries': [[1, -1, 8], [0, 0, 9], [0, 0, 1]]}";
    assertWall(
        json("{" + e + ", " + RIGHT + ", 'left': {'am': " + AP + ", 'ap': " + AM + "}}").chain());
    String left = "'left': {'symbol': [['1 + 6/z', '2 + 5i z'], [3, '4 + 7/z']]}";
    assertWall(json("{" + e + ", " + RIGHT + ", " + left + "}").chain());
    assertEquals(read("octave/wall.mat").left(), read("python/wall.npz").left());
    assertWall(read("octave/wall-plain.mat"));
    both("wall").forEach(ChainInputTest::assertWall);
  }

  @Test
  void decimalsStayExact() {
    Chain chain =
        json("{'am': [[[0, 0.1], [0, 0]]], 'ap': [[[0, '0.10'], [0, 0]]], 'left': 'same',"
                + " 'E': {'entries': [[0, 0, 0.3], [1, 1, 0.3]]}}")
            .chain();
    assertEquals(0, new BigDecimal("0.1").compareTo(chain.exactToeplitzEntry(-2, -1).re()));
    assertMatrix("0.3 0; 0 0.3", chain.correction());
    chain
        .correction()
        .entries()
        .forEach(e -> assertEquals(0, new BigDecimal("0.3").compareTo(e.exactValue().re())));
  }

  @Test
  void blocksOfSizeOneAreNumbers() {
    assertEquals(
        json("{'am': [0, 2], 'ap': [0, 3]}").chain(),
        json("{'am': [[[0]], [[2]]], 'ap': [0, 3]}").chain());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'am': [[1, 2], [3, 4]]|at am[0][0]|a flat list stands where a block belongs
          'am': [[[1, 2], [3, 4]], [1, 2, 3, 4]]|at am[1][0]|a flat list
          'am': [[[1, 2], [3, 4]], 0]|at am[1]|a 2 x 2 block like the first
          'am': [0, [[1, 2], [3, 4]]]|at am[1]|expected a number
          'am': [[[1, 2], [3, 4]], [[1]]]|at am[1][0]|but the first block is 2 x 2
          'am': [[[1, 2], [3]]]|at am[0][1]|row 2 has 1 entries
          'am': [[[1, 2]]]|at am[0]|must be square
          'am': [[[1, 2], [3, 4], [5, 6]]]|at am[0][2]|more than 2 rows
          'am': [[]]|at am[0]|a block is empty
          'am': [[[1, 2], [3, 4]]], 'ap': [1]|at ap|am holds 2 x 2 blocks and ap holds numbers
          'am': [[[1, 2], [3, 4]]], 'ap': [[[1, 2], [5, 4]]]|at ap|row 2, column 1
          'symbol': ['z', 'z']|at symbol[0]|a row of expressions
          'symbol': [['z', 1]]|at symbol|1 x 2, but must be square
          'symbol': [['z', 1], [1]]|at symbol[1]|row 2 has 1 entries
          'symbol': []|at symbol|empty
          'symbol': [[0, '1 + t z']]|at symbol[0][1]|at character 5, unknown name "t"
          'am': 0, 'symbol': 'z'|at symbol|either "symbol", or "am" and "ap"
          'symbol': 'z', 'ap': 0|at ap|either "symbol", or "am" and "ap"
          'symbol': 'z', 'F': 1, 'left': 'same'|column 1|no last corner
          'symbol': 'z', 'F': {'entries': []}|at F|a list of rows
          'am': 0, 'ap': 0, 'left': 'sme'|at left|expected "same"
          'am': 0, 'ap': 0, 'left': true|at left|expected "same"
          'am': 0, 'ap': 0, 'left': {'am': 0}|at left|"ap" is missing
          'am': 0, 'ap': 0, 'left': {'E': 0}|at left.E|unknown key
          'left': {'am': 0, 'ap': 0}, 'am': [[[1, 2], [3, 4]]], 'ap': [[[1, 2], [3, 4]]]|at left|size 1 and the right one of size 2
          'am': 0, 'ap': 0, 'E': {'entries': [[1, -2, 1]]}|at E.entries[0][1]|only a chain with "left"
          'E': {'entries': [[-0.5, 1, 1]]}|at E.entries[0][0]|whole number
          'E': {'entries': [[-600000, 1, 1], [600000, 1, 1]]}|at E.entries[1]|counted from the index -600000
          """)
  void badJsonNamesTheCauseAndThePlace(String keys, String place, String cause) {
    assertRefused(() -> json("{" + keys + "}"), "p.json, line 1", place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unequal-cells|variable am{2}: it is 3 x 3, but must be 2 x 2
          side-by-side|variable am: it is 2 x 4, but must be a vector
          one-sided-entries|variable E.entries(2,:): the column is 0
          """)
  void badVariablesNameTheCauseAndThePlace(String name, String message) {
    assertRefused(() -> read("octave/" + name + ".txt"), message);
    assertRefused(() -> read("octave/" + name + ".mat"), message);
  }

  @Test
  void numPysOrderOfIndicesGetsAdvice() {
    assertRefused(() -> read("python/index-first.mat"), "variable ap", "3 x 2 x 2", "moveaxis");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          struct-array|variable left.am: it is a field of an array of structs
          unequal-leads|variable left: the left symbol has blocks of size 1
          half-a-lead|variable left.ap: it is missing
          cells|variable left: it is the text "dirichlet", but must be 'same'
          wall|left unread: left.note
          """)
  void whatIsNotUsedOfLeftIsNamed(String name, String warning) {
    for (String file : List.of("octave/" + name + ".txt", "octave/" + name + ".mat")) {
      ParsedProblem problem = Inputs.problem(fixture(file), file);
      assertEquals(name.equals("wall"), problem.chain().left().isPresent());
      Inputs.assertWarned(problem.warnings(), warning);
    }
  }

  /** Octave cannot write MATLAB's string objects, so this appends the description of one. */
  @Test
  void aStringObjectNamedLeftGetsAWarning() {
    ByteBuffer left = ByteBuffer.allocate(56).order(ByteOrder.LITTLE_ENDIAN);
    left.putInt(14).putInt(48).putInt(6).putInt(8).putInt(17).putInt(0);
    left.putInt(0x40001).put(utf8("left")).putInt(0x40001).put(utf8("MCOS"));
    left.putInt(1).putInt(6).put(utf8("string"));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(fixture("python/integers.mat"));
    file.writeBytes(left.array());
    ParsedProblem problem = Inputs.problem(file.toByteArray(), "p.mat");
    assertEquals(read("python/integers.mat"), problem.chain());
    Inputs.assertWarned(problem.warnings(), "variable left", "'same'");
  }

  /** Each text ends where the limit is passed, so nothing after that place can have been needed. */
  @Test
  void limitsAreRefusedAtOnce() {
    assertRefused(() -> json("{'am': [[[" + "0,".repeat(257)), "at am[0][0][256]", "limit of 256");
    String row = "[" + "1,".repeat(128) + "]";
    String block = "[" + String.join(",", Collections.nCopies(128, row)) + "],";
    assertRefused(() -> json("{'am': [" + block.repeat(9)), "at am[8][0]", "limit of 1024");
    String five = "[" + block.repeat(6) + "]";
    assertRefused(() -> json("{'am': " + five + ", 'ap': " + five), "1280", "limit of 1024");
    for (String type :
        List.of(
            "matrix\n# ndims: 3\n300 300 2",
            "cell\n# rows: 1\n# columns: 1"
                + "\n# name: <cell-element>\n# type: matrix\n# rows: 300\n# columns: 300")) {
      byte[] text = utf8("# name: ap\n# type: scalar\n2\n# name: am\n# type: " + type + "\n");
      assertRefused(() -> Inputs.problem(text, "w.mat"), "variable am", "limit of 256");
    }
  }
}
