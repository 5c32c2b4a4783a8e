package org.qteig.app.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.app.Run.chain;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.qteig.app.Run;

@Timeout(120)
class BatchTest {
  private static final String BROKEN = "{\"am\": [0, 1";

  @TempDir Path folder;

  private static double number(String line, Object... path) {
    return ((BigDecimal) Run.find(line, path)).doubleValue();
  }

  @Test
  void resultsComeInOrderAndAreTheSameForAnyThreads() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("sweep.jsonl"),
            IntStream.range(2, 102).mapToObj(Run::chain).collect(Collectors.joining("\n")));
    Run run = Run.of("", "all --threads 3", file).expect(0);
    List<String> lines = run.out().lines().toList();
    assertEquals(100, lines.size());
    for (int e = 2; e < 102; e++) {
      assertEquals(e - 1, number(lines.get(e - 2), "line"));
      assertEquals(e + 1.0 / e, number(lines.get(e - 2), "eigenvalues", 0, "re"), 1e-14 * e);
    }
    assertEquals(run, Run.of("", "all --threads 1", file));
  }

  @Test
  void aBadLineGivesAnErrorObjectAndTheWorstStatus() {
    Run run = Run.of(chain(5) + "\n\n" + BROKEN + "\n" + chain(2), "single - --start 1");
    List<String> lines = run.out().lines().toList();
    assertEquals(2, run.status());
    assertEquals(3, lines.size());
    assertEquals(3, number(lines.get(1), "line"));
    assertTrue(Run.find(lines.get(1), "error").toString().contains("line 3"));
    assertEquals("on-curve", Run.find(lines.get(2), "status"));
    assertTrue(run.err().contains("1 of 3 problems"), run.err());
    Run.of(chain(5) + "\n" + chain(2), "single - --start 1").expect(3);
  }

  @Test
  void csvHasOneHeaderAndARowForEveryLine() {
    String input = chain(5) + "\n" + chain(0.5) + "\n[]\n";
    List<String> rows = Run.of(input, "all - --format csv").out().lines().toList();
    assertEquals(4, rows.size());
    assertTrue(rows.get(0).startsWith("line,name,re,im,"));
    assertTrue(rows.get(0).endsWith(",complete,error,version,settings,parameters"));
    assertTrue(rows.get(2).startsWith("2,,,,,,,,,,,true,,"), rows.get(2));
    assertTrue(rows.get(3).startsWith("3,,,,,,,,,,,,\""), rows.get(3));
  }

  @Test
  void standardInputIsABatchOnlyIfItLooksLikeOne() {
    String command = "winding - --at 3 --format json";
    for (String one :
        List.of(
            chain(5) + "\n\n# the end\n",
            chain(5).replace(",", ",\r\n"),
            "{\"ap\": [0, 1], \"am\": [\n{\"re\": 0, \"im\": 0},\n1]}")) {
      assertNull(Run.of(one, command).expect(0).at("line"));
    }
    assertEquals(2, Run.of(BROKEN + "\n{\"symbol\": \"z\"}", command).out().lines().count());
    String left = "{\"am\": [0, 1], \"ap\": [0, 1], \"left\":\n{\"symbol\": \"z + 1/z\"}\n}";
    assertNull(Run.of(left, command).expect(0).at("line"));
    assertEquals(1, Run.of(chain(5), command + " --batch").number("line"));
    assertEquals(2, Run.of(BROKEN + "\n" + chain(5), command).out().lines().count());
    byte[] windows = (chain(5) + "\r\n" + chain(2)).getBytes(UTF_16);
    assertEquals(2, Run.of(windows, command).expect(0).out().lines().count());
  }

  @Test
  void eachResultArrivesBeforeTheNextProblemIsSent() throws Exception {
    Pipe problems = Pipe.open();
    Pipe results = Pipe.open();
    FutureTask<Integer> run =
        start(Channels.newInputStream(problems.source()), Channels.newOutputStream(results.sink()));
    try (BufferedReader reader = new BufferedReader(Channels.newReader(results.source(), UTF_8));
        OutputStream sender = Channels.newOutputStream(problems.sink())) {
      for (int line = 1; line <= 3; line++) {
        sender.write((chain(5) + "\n").getBytes(UTF_8));
        assertEquals(2 * line - 1, number(reader.readLine(), "line"));
        sender.write((BROKEN + "\n").getBytes(UTF_8));
        assertTrue(Run.find(reader.readLine(), "error").toString().contains("line " + 2 * line));
      }
    }
    assertEquals(2, run.get());
  }

  @Test
  void aClosedPipeEndsAnEndlessBatchOfWhichLittleWasRead() throws Exception {
    byte[] line = (chain(5) + "\n").getBytes(UTF_8);
    AtomicLong taken = new AtomicLong();
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return line[(int) (taken.getAndIncrement() % line.length)];
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            buffer[offset] = (byte) read();
            return 1;
          }
        };
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    assertEquals(141, start(endless, closed).get());
    assertTrue(taken.get() < 100L * line.length, taken::toString);
  }

  private static FutureTask<Integer> start(InputStream in, OutputStream out) {
    PrintStream err = new PrintStream(new ByteArrayOutputStream(), true, UTF_8);
    List<String> words = List.of("winding", "-", "--batch", "--at", "3", "--threads", "2");
    FutureTask<Integer> run =
        new FutureTask<>(() -> Cli.run(words, new Streams(in, out, err, false)));
    Threads.daemon(run).start();
    return run;
  }
}
