package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qteig.formats.Inputs.assertRefused;
import static org.qteig.formats.Inputs.utf8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchReaderTest {
  private static final String GOOD = "{\"name\": \"good\", \"am\": [0], \"ap\": [0]}";

  @Test
  void aBadLineFailsAlone() {
    String tooLong = "1".repeat(FileLimits.MAX_LINE_CHARS + 9000);
    byte[] bytes = utf8("?\r\n\r\n# note\r{\"am\": [x]}\n" + tooLong + "\r\n" + GOOD);
    bytes[0] = (byte) 0xE9;
    try (BatchReader batch = BatchReader.open(new ByteArrayInputStream(bytes), "b.jsonl")) {
      assertRefused(() -> batch.next().read(ParameterFlags.NONE), "b.jsonl, line 1", "UTF-8");
      assertRefused(() -> batch.next().read(ParameterFlags.NONE), "b.jsonl, line 4, column");
      assertRefused(() -> batch.next().read(ParameterFlags.NONE), "b.jsonl, line 5", "limit");
      BatchReader.Line last = batch.next();
      assertEquals(6, last.number());
      assertEquals(Optional.of("good"), last.read(ParameterFlags.NONE).name());
      assertEquals(null, batch.next());
      assertEquals(null, batch.next());
      assertEquals(bytes.length, batch.bytesRead());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x\n", GOOD + "\n", GOOD + "\r", GOOD + "\r\n"})
  void waitsForNothingPastTheLine(String line) {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("this would block");
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return read();
          }
        };
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(utf8(line)), silent);
    try (BatchReader batch = BatchReader.open(in, "-")) {
      assertEquals(1, batch.next().number());
    }
  }
}
