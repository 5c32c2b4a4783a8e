package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.function.Executable;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.Symbol;

/** Fixtures, and assertions that the tests of the readers share. */
final class Inputs {
  private Inputs() {}

  static byte[] fixture(String name) {
    try (InputStream in = Inputs.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static ParsedProblem problem(byte[] bytes, String name) {
    return ParametricProblem.read(new ByteArrayInputStream(bytes), name, ParameterFlags.NONE).at();
  }

  /** Reads JSON that is written with apostrophes for quotation marks. */
  static ParsedProblem json(String text) {
    return problem(utf8(text.replace('\'', '"')), "p.json");
  }

  static Correction correction(byte[] bytes, String name) {
    return correction(bytes, name, new Scope(ParameterFlags.NONE));
  }

  static Correction correction(byte[] bytes, String name, Scope scope) {
    InputSource source = InputSource.of(new ByteArrayInputStream(bytes), name);
    return CorrectionReader.read(source, scope).fixed("E");
  }

  static Symbol symbol(String text) {
    return ParametricProblem.ofSymbol(text, null, ParameterFlags.NONE)
        .at()
        .chain()
        .symbol()
        .entry(0, 0);
  }

  static Symbol lists(String am, String ap) {
    return ParametricProblem.ofLists(am, ap, null, ParameterFlags.NONE)
        .at()
        .chain()
        .symbol()
        .entry(0, 0);
  }

  /** Asserts that there are warnings with all these phrases, or none if no phrase is given. */
  static void assertWarned(List<String> warnings, String... phrases) {
    assertEquals(phrases.length == 0, warnings.isEmpty(), warnings::toString);
    for (String phrase : phrases) {
      assertTrue(warnings.toString().contains(phrase), "no '" + phrase + "' in: " + warnings);
    }
  }

  /** Compares with rows such as {@code "1 0:2; 3 4"}, in which {@code x:y} is x + iy. */
  static void assertMatrix(String rows, Correction actual) {
    Correction expected =
        Correction.dense(
            Arrays.stream(rows.split(";")).map(Inputs::numbers).toArray(Complex[][]::new));
    assertClose(expected, actual, 0);
  }

  static void assertClose(Correction expected, Correction actual, double tolerance) {
    assertEquals(expected.rows(), actual.rows());
    assertEquals(expected.columns(), actual.columns());
    for (int i = 0; i < expected.rows(); i++) {
      for (int j = 0; j < expected.columns(); j++) {
        assertEquals(0, expected.get(i, j).minus(actual.get(i, j)).abs(), tolerance, i + "," + j);
      }
    }
  }

  static void assertSymbol(String am, String ap, Symbol actual) {
    Symbol expected = Symbol.of(List.of(numbers(am)), List.of(numbers(ap)));
    assertEquals(expected.toString(), actual.toString());
  }

  static Complex[] numbers(String row) {
    return Arrays.stream(row.trim().split(" +"))
        .map(number -> (number + ":0").split(":"))
        .map(parts -> Complex.of(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])))
        .toArray(Complex[]::new);
  }

  static void assertRefused(Executable reading, String... phrases) {
    String message = assertThrows(InputException.class, reading).getMessage();
    for (String phrase : phrases) {
      assertTrue(message.contains(phrase), "no '" + phrase + "' in: " + message);
    }
  }
}
