package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;
import static org.qteig.formats.Inputs.assertSymbol;
import static org.qteig.formats.Inputs.assertWarned;
import static org.qteig.formats.Inputs.fixture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.End;

class NpzFileTest {
  private static ParsedProblem read(String name) {
    return Inputs.problem(fixture("python/" + name + ".npz"), name);
  }

  @Test
  void readsEveryKeyFromAFile(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("problem"), fixture("python/every-key.npz"));
    ParsedProblem problem = ParametricProblem.read(file, ParameterFlags.NONE).at();
    assertSymbol("0 -1 1", "0 2", problem.chain().symbol().entry(0, 0));
    assertMatrix("1 0 2; 0 -3 0", problem.chain().correction());
    assertMatrix("0 0; 0 7", problem.finite().from(End.LAST).correction());
    assertEquals(0.25, problem.weight().orElseThrow().doubleValue());
    assertEquals(Optional.of(true), problem.transpose());
    assertWarned(problem.warnings());
  }

  @Test
  void theOnlyArrayIsACorrection() {
    assertMatrix("1 0 2; 0 -3 0", Inputs.correction(fixture("python/one-array.npz"), "e.npz"));
  }

  @Test
  void namesWhatItCannotUse() {
    assertWarned(
        read("unusable").warnings(),
        "left unread: K",
        "without left",
        "without weight",
        "without F");
  }

  @ParameterizedTest
  @CsvSource({
    "index-last, variable ap: its shape is",
    "flat, a row or a column",
    "one-array, the file holds arr_0",
    "sparse, mmwrite"
  })
  void refuses(String name, String cause) {
    assertRefused(() -> read(name), cause);
  }

  @Test
  void aDamagedArchiveIsNotTakenForWhole() {
    byte[] whole = fixture("awkward/problem.npz");
    for (int length = 4; length < whole.length; length += 7) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> Inputs.problem(cut, "p.npz"), "cut short");
    }
    whole[new String(whole, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") - 8] = 6;
    assertRefused(() -> Inputs.problem(whole, "p.npz"), "damaged");
  }

  @Test
  void aWorkbookGetsAdvice() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
    }
    assertRefused(() -> Inputs.correction(bytes.toByteArray(), "e.xlsx"), "save the sheet as CSV");
  }
}
