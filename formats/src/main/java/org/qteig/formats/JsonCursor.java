package org.qteig.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ExactComplex;
import org.qteig.api.Symbol;

/** Walks through one JSON value, and gives each fault its line, column and key path. */
final class JsonCursor {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(FileLimits.MAX_NESTING)
                  .maxNumberLength(FileLimits.MAX_TEXT_CHARS)
                  .maxStringLength(FileLimits.MAX_TEXT_CHARS)
                  .build())
          .build();

  private static final String NUMBER =
      "a number, such as 2, \"1.5-2i\" or {\"re\": 1.5, \"im\": -2}";
  private static final List<String> PARTS = List.of("re", "im");

  /** What reads a value, given a cursor at its first token. */
  interface Reading<T> {
    T from(JsonCursor json) throws IOException;
  }

  private final JsonParser parser;
  private final String name;
  private final long firstLine;
  private final Scope scope;

  private JsonCursor(JsonParser parser, String name, long firstLine, Scope scope) {
    this.scope = scope;
    this.parser = parser;
    this.name = name;
    this.firstLine = firstLine;
  }

  /** Reads the only value of a text that begins on this line of the named input. */
  static <T> T read(Reader text, String name, long firstLine, Scope scope, Reading<T> reading)
      throws IOException {
    try (JsonParser parser = FACTORY.createParser(new TypedJson(text))) {
      JsonCursor json = new JsonCursor(parser, name, firstLine, scope);
      try {
        if (parser.nextToken() == null) {
          throw new InputException(name + ", line " + firstLine, "is empty");
        }
        T value = reading.from(json);
        if (parser.nextToken() != null) {
          throw new IllegalArgumentException(
              "more follows the end of the data; a batch is a .jsonl file with one problem a line");
        }
        return value;
      } catch (IllegalArgumentException e) {
        throw new InputException(json.place(), e);
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw new InputException(json.place(at), json.explain(e));
      }
    }
  }

  /** Returns the place of the current token, for a fault that shows only later. */
  String place() {
    return place(parser.currentTokenLocation());
  }

  private String place(JsonLocation at) {
    StringBuilder path = new StringBuilder();
    for (JsonStreamContext c = parser.getParsingContext(); c != null; c = c.getParent()) {
      if (c.inArray() && c.hasCurrentIndex()) {
        path.insert(0, "[" + c.getCurrentIndex() + "]");
      } else if (c.inObject() && c.hasCurrentName()) {
        path.insert(0, "." + c.getCurrentName());
      }
    }
    String keys = path.indexOf(".") == 0 ? path.substring(1) : path.toString();
    return name
        + ", line "
        + (firstLine - 1 + Math.max(1, at.getLineNr()))
        + ", column "
        + Math.max(1, at.getColumnNr())
        + (keys.isEmpty() || keys.length() > 60 ? "" : ", at " + keys);
  }

  /** Rewords the parser's messages where they speak of its settings, or miss the usual cause. */
  private String explain(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return message.contains("nesting")
          ? "brackets are nested deeper than the limit of " + FileLimits.MAX_NESTING
          : "a number, key or string is longer than the limit";
    }
    if (message.contains("end-of-input")) {
      return "broken JSON: the text ends before a bracket or a quotation mark is closed";
    }
    if (message.contains("Leading zeroes")) {
      return "broken JSON: a number begins with 0; write a decimal point, not a comma";
    }
    if (message.contains("code " + (int) TextFiles.UNDECODABLE)) {
      return "the text " + TextFiles.NOT_UTF8;
    }
    if (message.contains("for a comment")) {
      return "broken JSON: a / begins no comment; write an expression in quotation marks, as \"1/2\"";
    }
    String cause = message.split(" \\(for |: was expecting \\(|: expected a valid|: enable ", 2)[0];
    cause = cause.replaceAll("\\('(.)' \\(code [^)]*\\)\\)", "'$1'");
    return "broken JSON: "
        + cause
        + (cause.matches("Unexpected character '[ij+*^-]'.*|Unrecognized token.*")
            ? "; write a complex number or an expression in quotation marks, as \"1.5-2i\""
            : "");
  }

  boolean is(JsonToken token) {
    return parser.currentToken() == token;
  }

  /**
   * Moves to the next element of a list, or to the value of a key. Returns false at a list's end.
   */
  boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /**
   * Moves to the value of the next key of an object. Returns the key as {@code known} spells it and
   * adds it to {@code seen}, or returns null at the object's end.
   */
  @Nullable String nextKey(List<String> known, Set<String> seen) throws IOException {
    String typed = nextName();
    if (typed == null) {
      return null;
    }
    for (String key : known) {
      if (key.equalsIgnoreCase(typed)) {
        if (!seen.add(key)) {
          throw new IllegalArgumentException("the key \"" + key + "\" is given twice; keep one");
        }
        parser.nextToken();
        return key;
      }
    }
    Optional<String> meant = Suggestions.closest(typed, known);
    throw new IllegalArgumentException(
        "unknown key "
            + InputException.quote(typed)
            + (meant.isPresent()
                ? "; did you mean \"" + meant.get() + "\"?"
                : "; the keys here are " + String.join(", ", known)));
  }

  /** Moves to the next key of an object and returns it, or returns null at the object's end. */
  @Nullable String nextName() throws IOException {
    return parser.nextToken() == JsonToken.END_OBJECT
        ? null
        : TextFiles.strip(parser.currentName());
  }

  void skipValue() throws IOException {
    parser.skipChildren();
  }

  /** Returns the current value as strict JSON in one line. */
  String copy() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      do {
        if (parser.currentToken().isNumeric()) {
          copyNumber(parser.getText(), out);
        } else {
          out.copyCurrentEvent(parser);
        }
      } while (!out.getOutputContext().inRoot() && parser.nextToken() != null);
    }
    return text.toString();
  }

  /** Keeps every digit. Strict JSON has no +1, .5 or 5., and no NaN but as a string. */
  private static void copyNumber(String typed, JsonGenerator out) throws IOException {
    if (typed.chars().noneMatch(Character::isDigit)) {
      out.writeString(typed);
    } else {
      out.writeNumber(
          typed
              .replaceFirst("^\\+", "")
              .replaceFirst("^(-?)\\.", "$10.")
              .replaceFirst("\\.(?!\\d)", ".0"));
    }
  }

  /** Returns the text of the current number or string. */
  String text(String expected) throws IOException {
    if (!is(JsonToken.VALUE_STRING) && !parser.currentToken().isNumeric()) {
      throw unexpected(expected);
    }
    return parser.getText();
  }

  Formula<ExactComplex> number() throws IOException {
    if (!is(JsonToken.START_OBJECT)) {
      return scope.number(text(NUMBER)).placed(this::place);
    }
    List<Formula<BigDecimal>> parts =
        parts(Formula.of(BigDecimal.ZERO), json -> real("a real number"));
    return parts.get(0).with(parts.get(1), ExactComplex::new);
  }

  Formula<BigDecimal> real(String expected) throws IOException {
    return scope.number(text(expected)).map(NumberParser::real).placed(this::place);
  }

  /** Returns the current number as an expression, without evaluating it. */
  String expression() throws IOException {
    if (!is(JsonToken.START_OBJECT)) {
      return text(NUMBER);
    }
    List<String> parts = parts("0", json -> text("a real number"));
    return "(" + parts.get(0) + ") + (" + parts.get(1) + ")i";
  }

  private <T> List<T> parts(T zero, Reading<T> part) throws IOException {
    List<T> parts = new ArrayList<>(List.of(zero, zero));
    Set<String> seen = new HashSet<>();
    for (String key = nextKey(PARTS, seen); key != null; key = nextKey(PARTS, seen)) {
      parts.set(PARTS.indexOf(key), part.from(this));
    }
    if (seen.isEmpty()) {
      throw new IllegalArgumentException("a complex number needs \"re\" or \"im\"");
    }
    return parts;
  }

  Formula<Symbol> symbol() throws IOException {
    return scope.symbol(text("an expression, such as \"1/z + z\""), null).placed(this::place);
  }

  IllegalArgumentException unexpected(String expected) throws IOException {
    String found =
        switch (parser.currentToken()) {
          case START_ARRAY -> "a list";
          case START_OBJECT -> "an object";
          case END_ARRAY -> "the end of the list";
          case VALUE_NULL, VALUE_TRUE, VALUE_FALSE -> parser.getText();
          default -> InputException.quote(parser.getText());
        };
    return new IllegalArgumentException("expected " + expected + ", but found " + found);
  }
}
