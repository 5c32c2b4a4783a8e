package org.qteig.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;

/** The keys of a problem file. */
final class JsonProblem {
  private static final int FORMAT_VERSION = 1;
  private static final List<String> KEYS =
      List.of(
          "am", "ap", "E", "left", "name", "formatVersion", "comment", "description", "metadata");
  private static final String LEFT = "\"same\", or an object with \"am\" and \"ap\"";

  private final JsonCursor json;
  private final EntryCounter counter;

  private JsonProblem(JsonCursor json, EntryCounter counter) {
    this.json = json;
    this.counter = counter;
  }

  static ParsedProblem problem(InputSource source) {
    return EntryCounter.read(
        source.name(), counter -> read(source, json -> new JsonProblem(json, counter).problem()));
  }

  static ParsedProblem problem(String line, String name, long number) {
    return EntryCounter.read(
        name + ", line " + number,
        counter -> {
          try {
            return JsonCursor.read(
                new StringReader(line),
                name,
                number,
                json -> new JsonProblem(json, counter).problem());
          } catch (IOException e) {
            throw InputSource.unreadable(name, e);
          }
        });
  }

  /** Reads a file that holds what the key {@code E} takes. */
  static Correction correction(InputSource source) {
    return EntryCounter.read(
        source.name(),
        counter ->
            read(
                source,
                json -> {
                  JsonCorrection e = new JsonCorrection(json, counter);
                  Correction correction = e.read();
                  e.requireOneSided();
                  return correction;
                }));
  }

  private static <T> T read(InputSource source, JsonCursor.Reading<T> reading) {
    try (InputStream in = source.open();
        Reader text = TextFiles.decode(in)) {
      return JsonCursor.read(text, source.name(), 1, reading);
    } catch (IOException e) {
      throw InputSource.unreadable(source.name(), e);
    }
  }

  private ParsedProblem problem() throws IOException {
    if (!json.is(JsonToken.START_OBJECT)) {
      throw json.unexpected("a problem, such as {\"am\": [0, 1], \"ap\": [0, 1], \"E\": [[2]]}");
    }
    Optional<String> name = Optional.empty();
    JsonSymbol right = new JsonSymbol(json);
    JsonSymbol left = null;
    JsonCorrection e = new JsonCorrection(json, counter);
    Correction correction = Correction.none();
    Set<String> seen = new HashSet<>();
    for (String key = json.nextKey(KEYS, seen); key != null; key = json.nextKey(KEYS, seen)) {
      switch (key) {
        case "am", "ap" -> right.read(key);
        case "left" -> left = left(right);
        case "E" -> correction = e.read();
        case "name" -> name = name();
        case "formatVersion" -> checkVersion();
        default -> json.skipValue();
      }
    }
    BlockSymbol symbol = right.build();
    if (left == null) {
      e.requireOneSided();
      return new ParsedProblem(name, Chain.of(symbol, correction));
    }
    BlockSymbol leftSymbol = left.build();
    Correction matrix = correction;
    return new ParsedProblem(
        name,
        InputException.at(
            left.place(), () -> Chain.twoSided(leftSymbol, symbol, matrix, e.firstIndex())));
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

  private Optional<String> name() throws IOException {
    if (json.is(JsonToken.VALUE_NULL)) {
      return Optional.empty();
    }
    String name = json.text("a string");
    if (name.indexOf(TextFiles.UNDECODABLE) >= 0) {
      throw new IllegalArgumentException("the name " + TextFiles.NOT_UTF8);
    }
    if (name.length() > FileLimits.MAX_NAME_CHARS) {
      throw new IllegalArgumentException(
          "the name is longer than the limit of " + FileLimits.MAX_NAME_CHARS + " characters");
    }
    return Optional.of(name);
  }
}
