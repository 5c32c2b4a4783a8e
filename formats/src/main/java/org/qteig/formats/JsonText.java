package org.qteig.formats;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * A JSON value that can be read more than once: a file, a line of a batch, or a flag.
 *
 * @param place what a message about the whole value calls it
 */
record JsonText(String name, long firstLine, String place, Opener opener) {
  interface Opener {
    Reader open() throws IOException;
  }

  static JsonText of(InputSource source) {
    return new JsonText(source.name(), 1, source.name(), () -> TextFiles.decode(source.open()));
  }

  static JsonText of(String text, String name, long line) {
    return new JsonText(name, line, name + ", line " + line, () -> new StringReader(text));
  }

  <T> T read(Scope scope, JsonCursor.Reading<T> reading) {
    try (Reader text = opener.open()) {
      return JsonCursor.read(text, name, firstLine, scope, reading);
    } catch (IOException e) {
      throw InputSource.unreadable(name, e);
    }
  }
}
