package org.qteig.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.qteig.formats.ParameterFlags.Typed;

/**
 * The key {@code parameters}. It may follow the expressions that use it, so it is read in a pass of
 * its own.
 */
final class JsonParameters {
  static final String KEY = "parameters";

  private JsonParameters() {}

  /** Reads a whole problem from its opening brace, and returns only its parameters. */
  static Map<String, Typed> find(JsonCursor json) throws IOException {
    Map<String, Typed> parameters = Map.of();
    for (String key = json.nextName(); key != null; key = json.nextName()) {
      json.nextElement();
      if (key.equalsIgnoreCase(KEY) && parameters.isEmpty() && !json.is(JsonToken.VALUE_NULL)) {
        parameters = read(json);
      } else {
        json.skipValue();
      }
    }
    return parameters;
  }

  private static Map<String, Typed> read(JsonCursor json) throws IOException {
    if (!json.is(JsonToken.START_OBJECT)) {
      throw json.unexpected("names and their values, such as {\"t\": 1, \"mu\": \"t/2\"}");
    }
    Map<String, Typed> parameters = new LinkedHashMap<>();
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      if (parameters.containsKey(Vocabulary.parameterName(name))) {
        throw new IllegalArgumentException("the parameter " + name + " is given twice; keep one");
      }
      if (parameters.size() == FileLimits.MAX_VARIABLES) {
        throw new IllegalArgumentException(
            "the problem passes the limit of " + FileLimits.MAX_VARIABLES + " parameters");
      }
      json.nextElement();
      String place = json.place();
      parameters.put(name, new Typed(json.expression(), place));
    }
    return parameters;
  }
}
