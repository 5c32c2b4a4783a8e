package org.qteig.app.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;

/** Writes JSON on one line and in ASCII, so that no name can act on a terminal. */
final class JsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final JsonGenerator out;

  /** Begins an object. */
  JsonWriter(OutputStream target) throws IOException {
    out = FACTORY.createGenerator(target);
    out.writeStartObject();
  }

  /** Ends the outermost object and its line. */
  void finish() throws IOException {
    out.writeEndObject();
    out.writeRaw('\n');
    out.close();
  }

  void beginList(String key) throws IOException {
    out.writeArrayFieldStart(key);
  }

  void beginObject() throws IOException {
    out.writeStartObject();
  }

  /** Ends the innermost list or object. */
  void end() throws IOException {
    if (out.getOutputContext().inArray()) {
      out.writeEndArray();
    } else {
      out.writeEndObject();
    }
  }

  void field(String key, @Nullable Object value) throws IOException {
    out.writeFieldName(key);
    value(value);
  }

  /** Writes a field whose key is written so often that it is encoded in advance. */
  void field(SerializedString key, Object value) throws IOException {
    out.writeFieldName(key);
    value(value);
  }

  /** Writes a field whose value is already strict JSON in one line. */
  void rawField(String key, String json) throws IOException {
    StringBuilder ascii = new StringBuilder();
    // Such characters can only be inside strings, where their codes mean the same.
    json.chars()
        .forEach(c -> ascii.append(c < 0x7f ? Character.toString(c) : "\\u%04x".formatted(c)));
    out.writeFieldName(key);
    out.writeRawValue(ascii.toString());
  }

  /** Writes a value. JSON has no infinity or NaN, so they become null, as an empty value does. */
  void value(@Nullable Object value) throws IOException {
    if (value instanceof Double x) {
      number(x);
    } else if (value instanceof Integer n) {
      out.writeNumber(n);
    } else if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Complex z) {
      out.writeStartObject();
      out.writeFieldName("re");
      number(z.re());
      out.writeFieldName("im");
      number(z.im());
      out.writeEndObject();
    } else if (value instanceof BigDecimal x) {
      out.writeNumber(Text.number(x));
    } else if (value instanceof OptionalInt n) {
      value(n.isPresent() ? n.getAsInt() : null);
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object element : list) {
        value(element);
      }
      out.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        field(String.valueOf(entry.getKey()), entry.getValue());
      }
      out.writeEndObject();
    } else {
      out.writeObject(value);
    }
  }

  private void number(double x) throws IOException {
    if (Double.isFinite(x)) {
      out.writeNumber(x);
    } else {
      out.writeNull();
    }
  }
}
