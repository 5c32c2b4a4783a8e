package org.qteig.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qteig.app.command.Cli;
import org.qteig.app.command.Streams;

/** What a run of the command gave. */
public record Run(int status, String out, String err) {
  /** Returns {@code trid(1, 0, 1)} with {@code E = [e]}: for |e| > 1 its eigenvalue is e + 1/e. */
  public static String chain(Object e) {
    return "{\"am\": [0, 1], \"ap\": [0, 1], \"E\": [[" + e + "]]}";
  }

  /** Runs the words of {@code line}, and then {@code more}, in this process. */
  public static Run of(String input, String line, Object... more) {
    return of(input.getBytes(UTF_8), line, more);
  }

  public static Run of(byte[] input, String line, Object... more) {
    List<String> words = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ", -1)));
    for (Object word : more) {
      words.add(word.toString());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Cli.run(
            words,
            new Streams(
                new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts the status and a silent standard error. */
  public Run expect(int expected) {
    assertEquals(expected, status, this::toString);
    assertEquals("", err);
    return this;
  }

  /** Asserts a refusal: status 2, no result, and one line that holds the given text. */
  public void refused(String text) {
    assertEquals(2, status, this::toString);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.contains(text), err);
  }

  /** Returns the value at a path of keys and indices in the JSON output. */
  public Object at(Object... path) {
    return find(out, path);
  }

  public double number(Object... path) {
    return ((BigDecimal) at(path)).doubleValue();
  }

  /** Returns each line of the output as a run of its own. */
  public List<Run> results() {
    return out.lines().map(line -> new Run(status, line, err)).toList();
  }

  /** Returns the rows of CSV output by column, and asserts that each has every column. */
  public List<Map<String, String>> rows() {
    List<String[]> lines =
        out.lines().map(line -> line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      assertEquals(lines.get(0).length, cells.length, out);
      Map<String, String> row = new LinkedHashMap<>();
      for (int k = 0; k < cells.length; k++) {
        assertNull(row.put(lines.get(0)[k], cells[k].replaceAll("^\"|\"$", "")), out);
      }
      rows.add(row);
    }
    return rows;
  }

  public static Object find(String json, Object... path) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      Object value = value(parser);
      assertNull(parser.nextToken());
      for (Object step : path) {
        value =
            step instanceof Integer k ? ((List<?>) value).get(k) : ((Map<?, ?>) value).get(step);
      }
      return value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        assertNull(map.put(key, value(parser)), key);
      }
      return map;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(value(parser));
      }
      return list;
    }
    if (token.isNumeric()) {
      return parser.getDecimalValue();
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }
}
