package org.qteig.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Chain;
import org.qteig.api.Correction;

/** The keys of a problem file. */
final class JsonProblem {
  private static final int FORMAT_VERSION = 1;
  private static final List<String> KEYS =
      List.of(
          "am",
          "ap",
          "E",
          "symbol",
          "left",
          "F",
          JsonParameters.KEY,
          "weight",
          "transpose",
          "name",
          "formatVersion",
          "comment",
          "description",
          "metadata");
  private static final String LEFT =
      "\"same\", or an object with \"am\" and \"ap\" or with \"symbol\"";

  private final JsonCursor json;
  private final EntryCounter counter;
  private final Scope scope;

  private JsonProblem(JsonCursor json, EntryCounter counter, Scope scope) {
    this.json = json;
    this.counter = counter;
    this.scope = scope;
  }

  static ProblemParts problem(JsonText text, Scope scope) {
    scope.declare(() -> text.read(scope, JsonParameters::find));
    return EntryCounter.read(
        text.place(),
        counter -> text.read(scope, json -> new JsonProblem(json, counter, scope).problem()));
  }

  /** Reads a text that holds what the key {@code E} takes. */
  static Formula<Correction> correction(JsonText text, Scope scope) {
    return EntryCounter.read(
        text.place(),
        counter ->
            text.read(
                scope,
                json -> {
                  JsonCorrection e = new JsonCorrection(json, counter);
                  Formula<Correction> correction = e.read();
                  e.requireOneSided();
                  return correction;
                }));
  }

  private ProblemParts problem() throws IOException {
    if (!json.is(JsonToken.START_OBJECT)) {
      throw json.unexpected("a problem, such as {\"am\": [0, 1], \"ap\": [0, 1], \"E\": [[2]]}");
    }
    Optional<String> name = Optional.empty();
    JsonSymbol right = new JsonSymbol(json);
    JsonSymbol left = null;
    JsonCorrection e = new JsonCorrection(json, counter);
    Formula<Correction> correction = Formula.of(Correction.none());
    Optional<SizedMatrix> f = Optional.empty();
    Optional<Formula<BigDecimal>> weight = Optional.empty();
    Optional<Boolean> transpose = Optional.empty();
    Optional<String> metadata = Optional.empty();
    Set<String> seen = new HashSet<>();
    for (String key = json.nextKey(KEYS, seen); key != null; key = json.nextKey(KEYS, seen)) {
      switch (key) {
        case "am", "ap", "symbol" -> right.read(key);
        case "left" -> left = left(right);
        case "E" -> correction = e.read();
        case "F" -> f = unlessNull(json -> lastCorner());
        case "weight" -> weight = unlessNull(json -> weight());
        case "transpose" -> transpose = unlessNull(json -> transpose());
        case "name" -> name = unlessNull(json -> name());
        case "metadata" -> metadata = Optional.of(json.copy());
        case "formatVersion" -> checkVersion();
        default -> json.skipValue();
      }
    }
    if (!seen.contains(JsonParameters.KEY)) {
      scope.declare(Map::of);
    }
    boolean twoSided = left != null;
    return new ProblemParts(
        name,
        chain(left, right, e, correction),
        f.flatMap(
            rows -> InputException.at(right.place(), () -> ProblemParts.checkedF(rows, twoSided))),
        weight,
        transpose,
        metadata);
  }

  private static Formula<Chain> chain(
      @Nullable JsonSymbol left, JsonSymbol right, JsonCorrection e, Formula<Correction> matrix) {
    Formula<Chain> oneSided = right.build().with(matrix, Chain::of);
    if (left == null) {
      e.requireOneSided();
      return oneSided;
    }
    int first = e.firstIndex();
    return Formula.at(
        left.place(),
        () ->
            left.build()
                .with(oneSided, (a, c) -> Chain.twoSided(a, c.symbol(), c.correction(), first)));
  }

  private <T> Optional<T> unlessNull(JsonCursor.Reading<T> reading) throws IOException {
    return json.is(JsonToken.VALUE_NULL) ? Optional.empty() : Optional.of(reading.from(json));
  }

  private SizedMatrix lastCorner() throws IOException {
    if (json.is(JsonToken.START_OBJECT)) {
      throw json.unexpected("a list of rows, which ends in the last corner");
    }
    return new JsonCorrection(json, counter).rows();
  }

  private Formula<BigDecimal> weight() throws IOException {
    return json.real("a positive number").map(ProblemParts::checkedWeight).placed(json::place);
  }

  private boolean transpose() throws IOException {
    if (!json.is(JsonToken.VALUE_TRUE) && !json.is(JsonToken.VALUE_FALSE)) {
      throw json.unexpected("true or false");
    }
    return json.is(JsonToken.VALUE_TRUE);
  }

  /** Reads the value of {@code left}, where null stands for a one-sided chain. */
  private @Nullable JsonSymbol left(JsonSymbol right) throws IOException {
    if (json.is(JsonToken.VALUE_NULL)) {
      return null;
    }
    if (json.is(JsonToken.VALUE_STRING)
        && TextFiles.strip(json.text(LEFT)).equalsIgnoreCase("same")) {
      return right;
    }
    if (!json.is(JsonToken.START_OBJECT)) {
      throw json.unexpected(LEFT);
    }
    JsonSymbol left = new JsonSymbol(json);
    Set<String> seen = new HashSet<>();
    String key;
    while ((key = json.nextKey(JsonSymbol.KEYS, seen)) != null) {
      left.read(key);
    }
    return left;
  }

  private void checkVersion() throws IOException {
    long version = NumberParser.whole(json.text("a version number"), 1, "formatVersion");
    if (version > FORMAT_VERSION) {
      throw new IllegalArgumentException(
          "format version " + version + " needs a newer qteig; this one reads " + FORMAT_VERSION);
    }
  }

  private String name() throws IOException {
    String name = json.text("a string");
    if (name.indexOf(TextFiles.UNDECODABLE) >= 0) {
      throw new IllegalArgumentException("the name " + TextFiles.NOT_UTF8);
    }
    if (name.length() > FileLimits.MAX_NAME_CHARS) {
      throw new IllegalArgumentException(
          "the name is longer than the limit of " + FileLimits.MAX_NAME_CHARS + " characters");
    }
    return name;
  }
}
