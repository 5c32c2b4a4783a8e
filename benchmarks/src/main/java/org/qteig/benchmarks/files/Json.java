package org.qteig.benchmarks.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value, for reading the project's own problems, references and results. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final String text;
  private final List<Json> items = new ArrayList<>();
  private final Map<String, Json> fields = new LinkedHashMap<>();

  private Json(JsonParser parser) throws IOException {
    text = parser.getText();
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(new Json(parser));
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, new Json(parser));
      }
    }
  }

  /** Parses the first value in the text. */
  public static Json parse(String text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new IOException("expected JSON, but found no text");
      }
      return new Json(parser);
    }
  }

  /** Returns whether this is an object with that field. */
  public boolean has(String name) {
    return fields.containsKey(name);
  }

  /** Returns a field that must exist. */
  public Json get(String name) {
    Json field = fields.get(name);
    if (field == null) {
      throw new IllegalArgumentException("no field \"" + name + "\" among " + fields.keySet());
    }
    return field;
  }

  /** Returns an item of an array. */
  public Json get(int index) {
    return items.get(index);
  }

  /** Returns the items of an array. */
  public List<Json> items() {
    return items;
  }

  /** Returns a string's content, or any other scalar as it was written. */
  public String text() {
    return text;
  }

  /** Returns a number, which may have been written as a string. */
  public double number() {
    return Double.parseDouble(text);
  }
}
