package org.qteig.solver.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Band;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.CurveZero;
import org.qteig.api.ExactComplex;
import org.qteig.api.FiniteChain;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.solver.QtSolver;

/** A problem of the test resources with its expected eigenvalues. */
public record ReferenceCase(
    Chain chain,
    List<ExactComplex> eigenvalues,
    int digits,
    double scale,
    double tolerance,
    List<Integer> continuous,
    BigDecimal weight,
    @Nullable List<CurveZero> curveZeros,
    @Nullable List<Integer> eigenspaceDimensions,
    @Nullable List<Band> bands) {
  private static final Path FOLDER = Path.of("src/test/resources/cases");

  /** No correction of a two-sided case begins before this row. */
  private static final int FIRST_INDEX = -20;

  private static final Pattern COMPLEX = Pattern.compile("(.+?(?=[-+]))?([-+]?[0-9.]+)i");

  /** Returns the names of the cases that match a regular expression. */
  public static List<String> names(String pattern) {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(f -> f.getFileName().toString())
          .filter(n -> n.endsWith(".expected.json"))
          .map(n -> n.replace(".expected.json", ""))
          .filter(n -> n.matches(pattern))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Loads a case; each eigenvalue is listed as often as its multiplicity. */
  public static ReferenceCase named(String name) {
    Map<?, ?> expected = read(FOLDER.resolve(name + ".expected.json"));
    List<ExactComplex> values = new ArrayList<>();
    for (Object item : (List<?>) expected.get("eigenvalues")) {
      List<?> row = (List<?>) item;
      values.addAll(
          Collections.nCopies(
              decimal(row.get(2)).intValue(),
              new ExactComplex(decimal(row.get(0)), decimal(row.get(1)))));
    }
    return new ReferenceCase(
        chain(read(FOLDER.resolve(name + ".json"))),
        values,
        decimal(expected.get("digits")).intValue(),
        decimal(expected.get("scale")).doubleValue(),
        decimal(expected.get("tolerance")).doubleValue(),
        ((List<?>) expected.get("continuousWindings"))
            .stream().map(w -> decimal(w).intValue()).toList(),
        expected.get("options") instanceof List<?> options
            ? decimal(options.get(1))
            : BigDecimal.ONE,
        expected.get("curveZeros") instanceof List<?> zeros
            ? zeros.stream().map(zero -> curveZero((List<?>) zero)).toList()
            : null,
        expected.get("eigenspaceDimensions") instanceof List<?> sizes
            ? sizes.stream().map(size -> decimal(size).intValue()).toList()
            : null,
        expected.get("bands") instanceof List<?> bands
            ? bands.stream().map(band -> band((List<?>) band)).toList()
            : null);
  }

  private static Band band(List<?> ends) {
    return new Band(decimal(ends.get(0)).doubleValue(), decimal(ends.get(1)).doubleValue());
  }

  /** Returns the matrix of a scalar case. */
  public QtMatrix matrix() {
    return chain.scalar().orElseThrow();
  }

  private static CurveZero curveZero(List<?> row) {
    return new CurveZero(
        Complex.of(decimal(row.get(0)).doubleValue(), decimal(row.get(1)).doubleValue()),
        row.get(2).equals("true"));
  }

  /** Solves the case with its weight and these other settings. */
  public Spectrum solve(Settings settings) {
    return QtSolver.create(settings.toBuilder().weight(weight).build()).all(chain);
  }

  /** Loads the finite chain of a case. */
  static FiniteChain finiteChain(String name) {
    Map<?, ?> problem = read(FOLDER.resolve(name + ".json"));
    if (!(problem.get("F") instanceof List<?> rows)) {
      return FiniteChain.of(chain(problem));
    }
    Correction f = chain(Map.of("am", List.of("0"), "ap", List.of("0"), "E", rows)).correction();
    return FiniteChain.of(chain(problem), f, rows.size(), numbers(rows.get(0)).size());
  }

  /**
   * Loads a list of an expected file whose rows begin with a point, but only the rows that end in
   * this word, if any.
   */
  static List<Complex> points(String name, String key, String word) {
    return ((List<?>) read(FOLDER.resolve(name + ".expected.json")).get(key))
        .stream()
            .<List<?>>map(row -> (List<?>) row)
            .filter(row -> word.isEmpty() || row.get(row.size() - 1).equals(word))
            .map(
                row ->
                    Complex.of(
                        decimal(row.get(0)).doubleValue(), decimal(row.get(1)).doubleValue()))
            .toList();
  }

  /** Reads a problem file of the plain kind that the cases use. */
  private static Chain chain(Map<?, ?> problem) {
    int first = problem.containsKey("left") ? FIRST_INDEX : 0;
    Correction.Builder e = Correction.builder();
    if (problem.get("E") instanceof Map<?, ?> sparse) {
      for (Object item : (List<?>) sparse.get("entries")) {
        List<?> entry = (List<?>) item;
        e.add(
            decimal(entry.get(0)).intValue() - 1 - first,
            decimal(entry.get(1)).intValue() - 1 - first,
            number(entry.get(2)));
      }
    } else if (problem.get("E") instanceof List<?> rows) {
      for (int i = 0; i < rows.size(); i++) {
        List<ExactComplex> row = numbers(rows.get(i));
        for (int j = 0; j < row.size(); j++) {
          e.add(i - first, j - first, row.get(j));
        }
      }
    }
    BlockSymbol right = symbol(problem);
    return first == 0
        ? Chain.of(right, e.build())
        : Chain.twoSided(
            problem.get("left") instanceof Map<?, ?> left ? symbol(left) : right,
            right,
            e.build(),
            first);
  }

  private static BlockSymbol symbol(Map<?, ?> lists) {
    return BlockSymbol.exact(blocks(lists.get("am")), blocks(lists.get("ap")));
  }

  private static ExactComplex[][][] blocks(Object list) {
    return ((List<?>) list)
        .stream()
            .<List<?>>map(block -> block instanceof List<?> rows ? rows : List.of(List.of(block)))
            .map(
                rows ->
                    rows.stream()
                        .map(row -> numbers(row).toArray(ExactComplex[]::new))
                        .toArray(ExactComplex[][]::new))
            .toArray(ExactComplex[][][]::new);
  }

  private static List<ExactComplex> numbers(Object list) {
    return ((List<?>) list).stream().map(ReferenceCase::number).toList();
  }

  private static ExactComplex number(Object text) {
    if (text instanceof Map<?, ?> pair) {
      return new ExactComplex(decimal(pair.get("re")), decimal(pair.get("im")));
    }
    Matcher parts = COMPLEX.matcher((String) text);
    return parts.matches()
        ? new ExactComplex(
            decimal(Objects.requireNonNullElse(parts.group(1), "0")), decimal(parts.group(2)))
        : ExactComplex.of(decimal(text));
  }

  private static BigDecimal decimal(Object text) {
    return new BigDecimal((String) text);
  }

  private static Map<?, ?> read(Path file) {
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      json.nextToken();
      return (Map<?, ?>) tree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object tree(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(tree(json));
      }
      return items;
    }
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new HashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        fields.put(key, tree(json));
      }
      return fields;
    }
    return json.getText();
  }
}
