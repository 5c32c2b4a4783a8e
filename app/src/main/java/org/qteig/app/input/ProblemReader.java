package org.qteig.app.input;

import java.io.InputStream;
import java.nio.file.Path;

/** Reads a problem file. */
public final class ProblemReader {
  private ProblemReader() {}

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read or is bad
   */
  public static Problem read(Path path) {
    return read(Source.of(path));
  }

  /**
   * Reads a stream to its end and leaves it open. Messages call it {@code sourceName}.
   *
   * @throws InputException if it cannot be read or is bad
   */
  public static Problem read(InputStream in, String sourceName) {
    return read(Source.of(in, sourceName));
  }

  private static Problem read(Source source) {
    return JsonProblem.problem(source);
  }
}
