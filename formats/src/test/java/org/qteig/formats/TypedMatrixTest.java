package org.qteig.formats;

import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.Correction;

class TypedMatrixTest {
  /** Reads at the second point of a sweep, where t is 2. */
  private static Correction read(String text) {
    ParameterFlags flags = ParameterFlags.NONE.sweep("t=1..2", 2);
    return ParametricProblem.ofSymbol("t z", text.replace('¶', '\n'), flags)
        .at(1)
        .chain()
        .correction();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[5, 1], [0, 2]]|5 1; 0 2
          [ [5,"1"] , [0, t], ]|5 1; 0 2
          [[5 1]¶ [0 t]]|5 1; 0 2
          [5 1; 0 2]|5 1; 0 2
          [2t + 1, t/2¶0, sqrt(2 t)]|5 1; 0 2
          [5 -1; 0 -t;]|5 -1; 0 -2
          [[1+2i, (0,1)]]|1:2 0:1
          [[{"re": 1, "im": "t"}]]|1:2
          {"entries": [[1, 2, "t"]]}|0 2
          [1; 2]|1; 2
          [1 2]|1 2
          [5]|5
          []|0
          5|5
          t^2|4
          """)
  void readsMatricesAsPeopleTypeThem(String text, String rows) {
    assertMatrix(rows, read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1, 2]|a row or a column
          [[1, 2], [3]]|row 2: it has 1 entries, but row 1 has 2
          [[1, 2], 3]|expected a row
          [[1, 2], [3, 4]|expected a row
          [1 2|square brackets
          [[1, u]]|row 1: "u" is not a number: unknown name
          [1 2,3; 4 5]|not a number
          [[2 t]]|one entry or several
          [[1,,2]]|empty
          [[1, 1/(t - 2)]]|row 1: "1/(t - 2)" is not a number; at character 2, division by zero
          ''|file name is empty
          """)
  void refuses(String text, String cause) {
    assertRefused(() -> read(text), "--correction", cause);
  }

  @Test
  void filesMayUseParameters(@TempDir Path folder) throws IOException {
    assertMatrix(
        "2 1; 0 4", read(Files.writeString(folder.resolve("e.csv"), "t,t/2\n0,t^2").toString()));
    assertMatrix("2 1", read(Files.writeString(folder.resolve("e"), "[[\"t\", 1]]").toString()));
    assertRefused(() -> read(folder.resolve("absent.csv").toString()), "no such file");
  }
}
