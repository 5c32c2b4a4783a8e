package org.qteig.formats;

import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Correction;
import org.qteig.api.InputLimits;

class TableReaderTest {
  /** In the tables below, ¶ ends a line and → is a tab. */
  private static Correction read(String text) {
    return read(text, new Scope(ParameterFlags.NONE));
  }

  private static Correction read(String text, Scope scope) {
    byte[] bytes = Inputs.utf8(text.replace('¶', '\n').replace('→', '\t'));
    return Inputs.correction(bytes, "e.txt", scope);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-2¶0.001,4",
        "3/2, -sqrt(1 + (2 + 1))¶10^-3, 2 cos(0) + 2",
        "3 / 2 -sqrt(4)¶1/1000 (1 + 1)*2",
        "sqrt(2,25);-2¶0,001;4",
        "1.5, -2,¶0.001,→4,¶",
        "1.5→-2¶0.001→4",
        "→1.5→-2¶→0.001→4",
        "   1.5   -2¶ 1D-3→4",
        "1.5 -2 # first¶0.001 4",
        "1,5;-2¶0,001;4",
        "1.5;−2¶0.001;4",
        "1,5→-2¶0,001→4",
        "1,5 -2¶0,001 4",
        "\"1,5\",\"-2\"¶\"0,001\",\"4\"",
        "¶# a¶% b¶// c¶1.5,-2¶¶,¶\"# d, e\",¶0.001,4",
        "```¶1.5,-2¶0.001,4¶```",
        "Correction of run 3¶¶1.5 -2¶0.001 4",
        "2 by 2 correction,¶1.5,-2¶0.001,4",
        "sep=;¶E;¶x1;x2¶1,5;-2¶0,001;4",
        "a b¶--- ---¶1.5 -2¶0.001 4",
        ",0,1¶0,1.5,-2¶1,0.001,4",
        "\"\",\"V1\",\"V2\"¶\"1\",1.5,-2¶\"2\",0.001,4",
        "→a→b¶first→1.5→-2¶second→0.001→4",
      })
  void readsTablesAsPeopleSaveThem(String text) {
    assertMatrix("1.5 -2; 0.001 4", read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1+2i,-3i¶4,5-6i",
        "1.0 + 2.0im→0.0 - 3.0im¶4.0 + 0.0im→5.0 - 6.0im",
        "1.0 + 2.0im 0.0 - 3.0im¶4.0 + 0.0im 5.0 - 6.0im",
        "1.0 + 2.0im,0.0 - 3.0im¶4.0 + 0.0im,5.0 - 6.0im",
        " (1+2j)  (0-3j)¶ (4+0j)  (5+-6j)",
        "(1.0, 2.0) (0.0,-3.0)¶(4.0,0.0) (5.0,-6.0)",
        "1,0+2,0i;-3i¶4;5-6i",
      })
  void readsComplexCells(String text) {
    assertMatrix("1:2 0:-3; 4 5:-6", read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7|7
          1¶2|1; 2
          0,1¶1,0|0 1; 1 0
          0.0,1¶0.5,0.5|0 1; 0.5 0.5
          0 -i¶i 0|0 0:-1; 0:1 0
          1,234;2|1.234 2
          5,2;¶3;|5.2; 3
          1,5 - 2,5i 3,5|1.5:-2.5 3.5
          1,5 (1+2j)|1.5 1:2
          (1,1) (5,0)|1:1 5
          """)
  void readsSmallTables(String text, String rows) {
    assertMatrix(rows, read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''|line 1|no row of numbers
          a,b|line 1|no row of numbers
          1,2¶3|line 2|has 1 entries, but the one in line 1 has 2
          1,2¶3,x|line 2, column 3|"x" is not a number
          1,x¶3,4|line 1, column 3|"x" is not a number
          1,two|line 1, column 3|"two" is not a number
          1.2.3,4x¶3,4|line 1|not a number
          NaN,NaN¶3,4|line 1|not a finite number
          NaN+NaNi¶3|line 1|not a finite number
          NaN NaN¶3|line 1|not a finite number
          ¶#N/A,1¶3,4|line 2|spreadsheet's error
          1,2¶3,4¶total,6|line 3|not a number
          1,,2|column 3|empty
          →5→6¶3→4→|line 2|empty cells
          1,234→5|line 1|decimals or thousands
          1.234;5|line 1|decimals or thousands
          1.234;5,5|line 1|one decimal mark
          1,05¶2,50|line 1, column 3|part of a number
          (1,5);2|line 1|negative decimal
          1 +2i¶3 -4i|line 1|one number or two
          0,1¶0.5,0.5|line 1|pandas
          J¶0.5|line 1|header or imaginary
          row,col,value¶1,1,5|line 1|Matrix Market
          re,im¶1,2|line 1|parts of numbers
          5;1¶;¶2;3|line 2|a row is empty
          5→1¶→¶2→3|line 2|a row is empty
          5¶""¶3|line 2|a row is empty
          5,2;¶3,4|line 1|MATLAB's
          5 -2;¶3 -4;|line 1|leave out the semicolon
          (0, 0)→5.0¶(1, 1)→3.0|line 1|sparse matrix
          (1,1) 5.0 + 1.0i|line 1|sparse matrix
          1.+0.j 2. +1.j|line 1|one number or two
          1¶2024-01-05|line 2|a date
          1¶1/5/2024|line 2|a date
          1¶1.5-300|line 2|several cells
          1¶pi -2|line 2|another cell
          1,0+2,0i|line 1|ambiguous
          1,2¶(3),4|line 2|negative number
          1,2¶3,1/0|line 2, column 3|division by zero
          V1 V2¶1 5 6|line 1|labels
          ,a,b¶5,6,7|line 2|row labels
          """)
  void neverGuesses(String text, String place, String cause) {
    assertRefused(() -> read(text), "e.txt", place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(t),g(t)¶5,2|5 2|line 1: "f(t),g(t)" is skipped
          ,a,b¶x,5,2|5 2|the first column as row labels
          title,¶,¶5,2|5 2|line 2: an empty line is skipped
          5¶¶3|5; 3|line 2: an empty line is skipped
          →5→2¶→3→4|5 2; 3 4|tabs before each row
          0,1¶5,2|0 1; 5 2|counts up as a header
          0 1¶5.5 2.5|0 1; 5.5 2.5|counts up as a header
          0,5.5¶1,2.5|0 5.5; 1 2.5|as row labels do
          a b¶0 5 6¶1 7 8|0 5 6; 1 7 8|as row labels do
          1 1 5¶2 2 3|1 1 5; 2 2 3|row, column and value
          5,2;3,4|5.2 3.4|one row with decimal commas
          5 1,2|5 1.2|"1,2" is read as one decimal
          """)
  void namesWhatItSkipsOrDoubts(String text, String rows, String warning) {
    Scope scope = new Scope(ParameterFlags.NONE);
    assertMatrix(rows, read(text, scope));
    Inputs.assertWarned(scope.warnings().list(), "e.txt, line", warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"5", "0 1¶1 0", "1,2,3¶4,5,6¶7,8,9", "# a,b¶1,5;2¶¶3;4¶;¶", "1+2i 3 4¶5 6 7"})
  void plainTablesGetNoWarning(String text) {
    Scope scope = new Scope(ParameterFlags.NONE);
    read(text, scope);
    Inputs.assertWarned(scope.warnings().list());
  }

  @Test
  void skipsAHeaderInACodePage() {
    byte[] bytes = "Größe;Länge\n1,5;2".getBytes(StandardCharsets.ISO_8859_1);
    assertMatrix("1.5 2", Inputs.correction(bytes, "e.csv"));
  }

  @Test
  void refusesTooManyEntries() {
    String row = "1,".repeat(999) + "1\n";
    assertRefused(() -> read(row.repeat(InputLimits.MAX_ENTRIES / 1000 + 1)), "line 4001", "limit");
  }
}
