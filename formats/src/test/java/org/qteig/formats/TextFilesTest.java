package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Correction;

class TextFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyReaderTakesEveryEncodingAndLineEnd(String charset) throws IOException {
    for (String mark : List.of("", String.valueOf(TextFiles.BYTE_ORDER_MARK))) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        Saver saver =
            text ->
                Files.writeString(
                    folder.resolve("f"), mark + text.replace("\n", end), Charset.forName(charset));
        assertEquals("a = é\n\nb\n", TextFiles.read(saver.save("a = é\n\nb")));
        assertMatrix("1 -2; 3 4", correction(saver.save("1,−2\n3,4\n")));
        assertMatrix(
            "7", correction(saver.save("%%MatrixMarket matrix array real general\n1 1\n7")));
        assertMatrix("7", correction(saver.save("# name: E\n# type: scalar\n7\n")));
        Path json = saver.save("# note\n{\"name\": \"é\", \"am\": 0, \"ap\": 0}\n");
        assertEquals(Optional.of("é"), ParametricProblem.read(json, ParameterFlags.NONE).name());
        try (BatchReader batch = BatchReader.open(json)) {
          assertEquals(Optional.of("é"), batch.next().read(ParameterFlags.NONE).name());
        }
      }
    }
  }

  private static Correction correction(Path file) {
    return CorrectionReader.read(file.toString(), new Scope(ParameterFlags.NONE)).fixed("E");
  }

  private interface Saver {
    Path save(String text) throws IOException;
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    Path file = folder.resolve("file.json");
    assertRefused(
        () -> ParametricProblem.read(file, ParameterFlags.NONE), "file.json: no such file");
    assertRefused(() -> BatchReader.open(file).close(), "file.json: no such file");
    assertRefused(() -> correction(folder), "is a folder");
    Files.write(file, new byte[] {'a', 'b', 0});
    assertRefused(() -> TextFiles.read(file), "not a text file");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(FileLimits.MAX_FILE_BYTES + 1L);
    }
    assertRefused(() -> ParametricProblem.read(file, ParameterFlags.NONE), "limit of 256 MiB");
  }
}
