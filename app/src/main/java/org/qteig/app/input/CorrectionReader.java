package org.qteig.app.input;

import java.nio.file.Path;
import org.qteig.api.Correction;

/** Reads a file that holds the correction alone. */
public final class CorrectionReader {
  private CorrectionReader() {}

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read or is bad
   */
  public static Correction read(Path path) {
    return JsonProblem.correction(Source.of(path));
  }
}
