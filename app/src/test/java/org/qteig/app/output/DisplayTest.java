package org.qteig.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DisplayTest {
  @Property(tries = 1000, seed = "1")
  void numbersReadBackAndBoundsRemainBounds(@ForAll long bits) {
    double x = Double.longBitsToDouble(bits);
    assertEquals(x, Double.parseDouble(Text.number(x)));
    if (Double.isFinite(x)) {
      assertTrue(Double.parseDouble(Text.bound(Math.abs(x))) >= Math.abs(x));
    }
  }

  @Test
  void shortForms() {
    assertEquals("1e-20", Text.number(1e-20));
    assertEquals("1.3e-1000", Text.bound(new BigDecimal("1.21e-1000")));
    assertEquals("0.333333", Text.rate(1.0 / 3));
    assertEquals("0.99999999", Text.rate(0.99999999));
  }

  @Test
  void decimalPointsLineUp() throws IOException {
    TextTable table = new TextTable(List.of("re", "status"));
    table.add(List.of("-10.5", "a"));
    table.add(List.of("2.25", "b"));
    StringBuilder text = new StringBuilder();
    table.print(text);
    assertEquals("  re      status\n  -10.5   a\n    2.25  b\n", text.toString());
  }

  @Test
  void jsonHasNoInfinity() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonWriter json = new JsonWriter(out);
    json.field("x", List.of(Double.NaN, Double.POSITIVE_INFINITY, 0.5));
    json.finish();
    assertEquals("{\"x\":[null,null,0.5]}\n", out.toString(UTF_8));
  }

  @Test
  @Timeout(60)
  void theBarShowsOnlyAfterItsPatienceAndLeavesABlankLine() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream terminal = new PrintStream(screen, true, UTF_8);
    try (ProgressBar bar = new ProgressBar(terminal)) {
      bar.showAfter(Duration.ofDays(1));
      bar.onProgress("Counting", 1, 4);
    }
    assertEquals(0, screen.size());
    try (ProgressBar bar = new ProgressBar(terminal)) {
      bar.showAfter(Duration.ZERO);
      bar.onLastStage("Counting", 1, 4);
      while (!screen.toString(UTF_8).contains(" [######..................] 25%")) {
        Thread.sleep(10);
      }
    }
    assertTrue(screen.toString(UTF_8).matches("(?s).*\r +\r"));
  }

  @Test
  void theBarOnlyMovesForwardAndTheLastStageFillsIt() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (ProgressBar bar = new ProgressBar(new PrintStream(screen, true, UTF_8))) {
      bar.onProgress("counting", 4, 4);
      bar.draw();
      bar.onProgress("counting", 2, 5);
      bar.draw();
      bar.onProgress("checking", 0, 0);
      bar.draw();
      for (int done : new int[] {2, 1, 4}) {
        bar.onLastStage(done + " sections", done, 4);
        bar.draw();
      }
    }
    assertEquals(
        List.of("50%", "60%", "60%", "80%", "80%", "100%"),
        Pattern.compile("\\d+%")
            .matcher(screen.toString(UTF_8))
            .results()
            .map(MatchResult::group)
            .toList());
  }
}
