package org.qteig.benchmarks.files;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.QtMatrix;
import org.qteig.benchmarks.exact.ExactSpectrum;

/** Reads the project's own problem files, and writes problems for {@code qteig} to read. */
public final class ProblemFile {
  /** Writes every number out in full, since {@code qteig} takes decimals exactly as typed. */
  public static final ProblemFile EXACT =
      new ProblemFile(x -> x.stripTrailingZeros().toPlainString());

  /** Writes short decimals, as a person would. */
  public static final ProblemFile SHORT = new ProblemFile(x -> Double.toString(x.doubleValue()));

  /** The most places of a correction that is written by rows. */
  private static final int SMALL = 100;

  private final Function<BigDecimal, String> decimal;

  private ProblemFile(Function<BigDecimal, String> decimal) {
    this.decimal = decimal;
  }

  /** Reads a scalar, one-sided problem, with its decimals exactly as typed. */
  public static QtMatrix read(Path file) throws IOException {
    return read(JsonNode.parse(Files.readString(file)));
  }

  /** Reads a scalar, one-sided problem that has been parsed. */
  public static QtMatrix read(JsonNode json) {
    return readChain(json)
        .scalar()
        .orElseThrow(() -> new IllegalArgumentException("the problem has blocks or two sides"));
  }

  /** Reads any problem that has been parsed. */
  public static Chain readChain(JsonNode json) {
    BlockSymbol right = symbol(json);
    int first = 0;
    if (json.has("E") && json.get("E").has("entries")) {
      for (JsonNode entry : json.get("E").get("entries").items()) {
        first = Math.min(first, (int) Math.min(entry.get(0).number(), entry.get(1).number()) - 1);
      }
    }
    Correction e = json.has("E") ? correction(json.get("E"), first) : Correction.none();
    if (!json.has("left")) {
      return Chain.of(right, e);
    }
    return Chain.twoSided(
        json.get("left").has("am") ? symbol(json.get("left")) : right, right, e, first);
  }

  private static BlockSymbol symbol(JsonNode json) {
    return BlockSymbol.exact(blocks(json.get("am")), blocks(json.get("ap")));
  }

  private static ExactComplex[][][] blocks(JsonNode list) {
    return list.items().stream().map(ProblemFile::block).toArray(ExactComplex[][][]::new);
  }

  private static ExactComplex[][] block(JsonNode json) {
    if (json.items().isEmpty()) {
      return new ExactComplex[][] {{exact(json)}};
    }
    return json.items().stream()
        .map(row -> row.items().stream().map(ProblemFile::exact).toArray(ExactComplex[]::new))
        .toArray(ExactComplex[][]::new);
  }

  /** Reads a correction whose first row is this row of the chain, counted from 0. */
  private static Correction correction(JsonNode json, int first) {
    if (json.has("U")) {
      return Correction.lowRank(correction(json.get("U"), 0), correction(json.get("V"), 0));
    }
    Correction.Builder builder = Correction.builder();
    if (!json.has("entries")) {
      for (int i = 0; i < json.items().size(); i++) {
        for (int j = 0; j < json.get(i).items().size(); j++) {
          builder.add(i, j, exact(json.get(i).get(j)));
        }
      }
      return builder.build();
    }
    for (JsonNode entry : json.get("entries").items()) {
      builder.add(
          (int) entry.get(0).number() - 1 - first,
          (int) entry.get(1).number() - 1 - first,
          exact(entry.get(2)));
    }
    return builder.build();
  }

  /** Reads a JSON number, {@code {"re": x, "im": y}}, or a string such as {@code "1.5-2i"}. */
  public static Complex number(JsonNode json) {
    return exact(json).toComplex();
  }

  private static ExactComplex exact(JsonNode json) {
    if (json.has("re")) {
      return new ExactComplex(
          new BigDecimal(json.get("re").text()), new BigDecimal(json.get("im").text()));
    }
    String text = json.text();
    if (!text.endsWith("i") && !text.endsWith("j")) {
      return ExactComplex.of(new BigDecimal(text));
    }
    String[] parts = text.substring(0, text.length() - 1).split("(?<=[0-9.])(?=[+-])", 2);
    BigDecimal im = new BigDecimal(parts[parts.length - 1]);
    return new ExactComplex(parts.length == 2 ? new BigDecimal(parts[0]) : BigDecimal.ZERO, im);
  }

  /** Returns a problem as one line of JSON, with its eigenvalues as metadata. */
  public static String formatSample(
      String name, QtMatrix matrix, List<ExactSpectrum.ExactEigenvalue> truth) {
    String rows =
        truth.stream()
            .map(x -> "[%s, %s, %s]".formatted(x.value().re(), x.value().im(), x.multiplicity()))
            .collect(joining(", "));
    return "{%s, \"metadata\": {\"eigenvalues\": [%s], \"accuracy\": %s}}"
        .formatted(EXACT.fields(name, Chain.of(matrix)), rows, ExactSpectrum.ACCURACY);
  }

  /** Returns a problem as one line of JSON. */
  public String format(String name, QtMatrix matrix) {
    return format(name, Chain.of(matrix));
  }

  /** Returns a chain as one line of JSON. */
  public String format(String name, Chain chain) {
    return "{" + fields(name, chain) + "}";
  }

  private String fields(String name, Chain chain) {
    Correction e = chain.correction();
    String correction =
        e.isLowRank()
            ? "{\"U\": " + rows(e.left()) + ", \"V\": " + rows(e.right()) + "}"
            : entries(e, chain.firstIndex());
    return "\"name\": \"%s\", %s%s, \"E\": %s"
        .formatted(
            new String(JsonStringEncoder.getInstance().quoteAsString(name)),
            coefficients(chain.symbol()),
            chain
                .left()
                .map(a -> a.equals(chain.symbol()) ? "\"same\"" : "{" + coefficients(a) + "}")
                .map(", \"left\": "::concat)
                .orElse(""),
            correction);
  }

  private String coefficients(BlockSymbol a) {
    return "\"am\": %s, \"ap\": %s"
        .formatted(
            array(a.lowerDegree() + 1, k -> coefficient(a, -k)),
            array(a.upperDegree() + 1, k -> coefficient(a, k)));
  }

  private String coefficient(BlockSymbol a, int k) {
    int d = a.blockSize();
    return d == 1
        ? text(a.entry(0, 0).exactCoefficient(k))
        : array(d, i -> array(d, j -> text(a.entry(i, j).exactCoefficient(k))));
  }

  /** Writes a small correction that begins at row 0 by rows, and any other as a list of entries. */
  private String entries(Correction e, int first) {
    if (first == 0 && e.rows() > 0 && (long) e.rows() * e.columns() <= SMALL) {
      return rows(e);
    }
    return e.entries().stream()
        .map(
            x ->
                "[%s, %s, %s]"
                    .formatted(first + x.row() + 1, first + x.column() + 1, text(x.exactValue())))
        .collect(joining(", ", "{\"entries\": [", "]}"));
  }

  private String rows(Correction e) {
    String[][] cells = new String[e.rows()][e.columns()];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, "0"));
    e.entries().forEach(x -> cells[x.row()][x.column()] = text(x.exactValue()));
    return Arrays.deepToString(cells);
  }

  private static String array(int length, IntFunction<String> item) {
    return IntStream.range(0, length).mapToObj(item).collect(joining(", ", "[", "]"));
  }

  private String text(ExactComplex z) {
    String re = decimal.apply(z.re());
    return z.im().signum() == 0
        ? re
        : "{\"re\": " + re + ", \"im\": " + decimal.apply(z.im()) + "}";
  }
}
