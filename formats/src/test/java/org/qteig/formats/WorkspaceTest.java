package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;
import static org.qteig.formats.Inputs.assertSymbol;
import static org.qteig.formats.Inputs.fixture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.End;
import org.qteig.api.QtMatrix;

class WorkspaceTest {
  private static QtMatrix read(String name) {
    return Inputs.problem(fixture(name), name).chain().scalar().orElseThrow();
  }

  /** Reads a file in which each of these variables is the scalar 2. */
  private static QtMatrix scalars(String names) {
    String text = names.replaceAll("(\\w+) ?", "# name: $1\n# type: scalar\n2\n");
    return Inputs.problem(Inputs.utf8(text), "w.mat").chain().scalar().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "sparse, 1 0 2; 0 -3 0",
    "complex-sparse, 1 0 0:2; 0 3 0",
    "zero-sparse, 0",
    "scalar, 2.5",
    "complex-scalar, 2:3",
    "range, 1 3 5",
    "diagonal, 1 0; 0 0:2",
    "bool, 1",
    "bool-matrix, 1 0 1; 0 1 0",
    "int16, 1 0 2; 0 -3 0",
    "uint8, 200",
    "single, 1 0 2; 0 -3 0",
    "permutation, 0 0 1; 1 0 0; 0 1 0",
    "empty, 0",
    "workspace, 1 0 2; 0 -3 0"
  })
  void readsWhatOctaveWrites(String name, String rows) {
    for (String file : List.of("octave/" + name + ".txt", "octave/" + name + ".mat")) {
      assertSymbol("0 -1 1", "0 2", read(file).symbol());
      assertMatrix(rows, read(file).correction());
      assertMatrix(rows, Inputs.correction(fixture(file), file));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"python/integers.mat", "python/sparse.mat"})
  void readsWhatSciPyWrites(String file) {
    assertSymbol("0 -1 1", "0 2", read(file).symbol());
    assertMatrix("1 0 2; 0 -3 0", read(file).correction());
  }

  @ParameterizedTest
  @CsvSource({"cube, 3 dimensions", "cell, numeric matrix", "nan, finite", "misspelt, rename Ee"})
  void refusesWhatIsNoCorrection(String name, String cause) {
    assertRefused(() -> read("octave/" + name + ".txt"), "variable E", cause);
    assertRefused(() -> read("octave/" + name + ".mat"), "variable E", cause);
  }

  /** Octave 7 marks this MAT variable as dense, and itself loads a wrong matrix from it. */
  @Test
  void sparseLogicalMatrices() {
    assertMatrix("1 0 1; 0 1 0", read("octave/bool-sparse.txt").correction());
    assertRefused(() -> read("octave/bool-sparse.mat"), "variable E", "damaged");
  }

  @Test
  void choosesVariablesByName() {
    assertMatrix("2", scalars("AM Ap e").correction());
    assertMatrix("2", scalars("am ap e Ee E").correction());
    assertMatrix("0", scalars("am ap n x tol eigenvalues").correction());
    assertMatrix("0", read("octave/member-only.txt").correction());
    assertMatrix("2", Inputs.correction(Inputs.utf8("# name: M\n# type: scalar\n2"), "m"));
    assertRefused(() -> scalars("amm ap E"), "variable am", "rename amm");
    assertRefused(() -> scalars("am ap E E"), "twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ee", "ee", "E1", "E_corr", "myE", "correction", "e x", "U V"})
  void aNearMissIsNotTakenForNoCorrection(String names) {
    assertRefused(() -> scalars("am ap " + names), "variable E", "E = []");
  }

  @ParameterizedTest
  @ValueSource(strings = {"overstated.mat", "overstated-plain.mat", "overstated-last.mat"})
  void passesVariablesWhoseSizeOctaveOverstates(String name) {
    ParsedProblem problem = Inputs.problem(fixture("octave/" + name), name);
    assertMatrix("5", problem.chain().correction());
    Inputs.assertWarned(problem.warnings(), "left unread", "three");
  }

  @Test
  void readsWhatFindReturns() {
    assertSymbol("1 2", "1 2", read("octave/lazy.txt").symbol());
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "mat"})
  void readsTheLastCornerButNoWeight(String extension) {
    ParsedProblem problem = Inputs.problem(fixture("octave/last-corner." + extension), "w");
    assertMatrix("0 0; 0 7", problem.withF().orElseThrow().from(End.LAST).correction());
    assertEquals(Optional.empty(), problem.weight());
    Inputs.assertWarned(problem.warnings(), "variable weight", "--weight");
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "mat"})
  void anUnusableVariableIsOnlyAWarning(String extension) {
    ParsedProblem problem = Inputs.problem(fixture("octave/unusable." + extension), "w");
    assertMatrix("5", problem.chain().scalar().orElseThrow().correction());
    assertEquals(Optional.empty(), problem.withF());
    Inputs.assertWarned(problem.warnings(), "finite", "without F", "without left", "--transpose");
  }

  @Test
  void saysHowToSaveOtherFormats() {
    assertRefused(() -> read("octave/v4.mat"), "save('-v7'");
    assertRefused(() -> read("octave/binary.mat"), "binary format", "save('-v7'");
    assertRefused(() -> read("octave/zipped.mat"), "gunzip");
    assertRefused(() -> read("python/scalar.npy"), "--correction");
    byte[] v73 = Arrays.copyOf(Inputs.utf8("MATLAB 7.3 MAT-file, HDF5 schema 1.00 ."), 600);
    assertRefused(() -> Inputs.problem(v73, "p.mat"), "version 7.3", "save('-v7'");
  }

  @Test
  void aFileCutInsideTheLastVariableIsNotTakenForWhole() {
    byte[] whole = fixture("python/sparse.mat");
    ByteBuffer buffer = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN);
    int last = 128;
    for (int k = 0; k < 2; k++) {
      last += 8 + buffer.getInt(last + 4);
    }
    for (int length = last + 1; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> Inputs.problem(cut, "p.mat"), "byte " + last, "cut short");
    }
    whole[whole.length - 1] ^= 1;
    assertRefused(() -> Inputs.problem(whole, "p.mat"), "damaged");
  }

  /** MATLAB stores a double matrix of small whole numbers as bytes, in the tag if they fit. */
  @Test
  void readsBigEndianFilesAndPackedNumbers() {
    ByteBuffer file = ByteBuffer.allocate(184).put(Inputs.utf8("MATLAB 5.0 MAT-file"));
    file.position(124).putShort((short) 0x0100).put(Inputs.utf8("MI"));
    file.putInt(14).putInt(48).putInt(6).putInt(8).putInt(6).putInt(0);
    file.putInt(5).putInt(8).putInt(2).putInt(2);
    file.putInt(0x10001).put(new byte[] {'E', 0, 0, 0});
    file.putInt(0x40002).put(new byte[] {1, 2, 3, (byte) 200});
    assertMatrix("1 3; 2 200", Inputs.correction(file.array(), "e.mat"));
  }
}
