package org.qteig.formats;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of file, told by their first bytes and, where those say nothing, by the extension. */
enum FileKind {
  JSON,
  MAT,
  OCTAVE_TEXT,
  MATRIX_MARKET,
  NPY,
  NPZ,
  OTHER_TEXT;

  static final String SAVE_AS_V7 = "save it again with save('-v7', 'problem.mat', 'am', 'ap', 'E')";

  private static final String HDF5 = "\u0089HDF";

  /** Throws, saying what to do, for a kind that is known but not read. */
  static FileKind of(InputSource source) {
    String head = source.head();
    String refusal = refusal(head);
    if (refusal != null) {
      throw new InputException(source.name() + ", byte 0", refusal);
    }
    if (head.startsWith("\u0093NUMPY")) {
      return NPY;
    }
    if (head.startsWith("PK\3\4")) {
      return NPZ;
    }
    if (head.startsWith("\0\1IM", 124) || head.startsWith("\1\0MI", 124)) {
      return MAT;
    }
    String text = source.headText();
    FileKind format = text.indexOf(0) >= 0 ? null : ofText(text);
    if (format != null && format != OTHER_TEXT) {
      return format;
    }
    if (format == null && source.hasExtension(".mat")) {
      throw new InputException(
          source.name() + ", byte 0",
          "this is neither a MAT-file of version 5 to 7 nor Octave's text format; " + SAVE_AS_V7);
    }
    if (format == null) {
      throw new InputException(
          source.name() + ", byte 0",
          "this is not text, a MAT-file, or a file of numpy.save or numpy.savez");
    }
    return source.hasExtension(".json")
        ? JSON
        : source.hasExtension(".mtx") ? MATRIX_MARKET : format;
  }

  private static @Nullable String refusal(String head) {
    if (head.startsWith("MATLAB 7.3") || head.startsWith("\0\2IM", 124)) {
      return "MAT-files of version 7.3 are not read; " + SAVE_AS_V7;
    }
    if (head.startsWith(HDF5) || head.startsWith(HDF5, 512)) {
      return "HDF5 files are not read; " + SAVE_AS_V7;
    }
    if (head.startsWith("Octave-1-")) {
      return "Octave's binary format is not read; " + SAVE_AS_V7;
    }
    if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return NpzFile.NOT_READ;
    }
    return head.startsWith("\u001f\u008b") ? "the file is compressed; unpack it with gunzip" : null;
  }

  private static FileKind ofText(String text) {
    boolean afterName = false;
    for (int from = 0, to = 0; from < text.length(); from = ++to) {
      while (to < text.length() && text.charAt(to) != '\n' && text.charAt(to) != '\r') {
        to++;
      }
      String line = TextFiles.strip(text.substring(from, to));
      if (line.startsWith("{") || line.startsWith("[") || line.startsWith("/*")) {
        return JSON;
      }
      if (!TextFiles.isBlankOrComment(line)) {
        break;
      }
      if (line.toLowerCase(Locale.ROOT).startsWith("%%matrixmarket")
          || line.toLowerCase(Locale.ROOT).startsWith("%matrixmarket")) {
        return MATRIX_MARKET;
      }
      if (afterName && line.startsWith(" type:", 1)) {
        return OCTAVE_TEXT;
      }
      afterName = line.isEmpty() ? afterName : line.startsWith(" name:", 1);
    }
    return OTHER_TEXT;
  }
}
