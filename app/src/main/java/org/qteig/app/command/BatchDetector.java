package org.qteig.app.command;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Locale;
import org.qteig.formats.InputException;

/** Tells a batch on standard input from one problem, by its first two lines. */
final class BatchDetector {
  /** A first line that is longer than this is taken for a problem of its own. */
  private static final int MAX_BYTES = 1 << 25;

  private static final int CHUNK = 8192;

  private final InputStream in;
  private byte[] seen = new byte[CHUNK];
  private int length;
  private int position;
  private boolean ended;

  BatchDetector(InputStream in) {
    this.in = in;
  }

  /**
   * Returns whether a whole object on the first line is followed by more, or else, as the first
   * line of a batch may be broken, whether the second line is a whole problem.
   */
  boolean findsBatch() {
    String first = nextLine();
    if (first.startsWith("MATLAB")) {
      return false;
    }
    String second = nextLine();
    return isWholeObject(first)
        ? !second.isEmpty()
        : isWholeObject(second)
            && second.toLowerCase(Locale.ROOT).matches(".*\"(am|symbol)\".*")
            && !first.endsWith(":")
            && !first.equals("[");
  }

  /** Returns the whole input, from its first byte. */
  InputStream rewound() {
    InputStream beginning = new ByteArrayInputStream(seen, 0, length);
    return ended ? beginning : new SequenceInputStream(beginning, in);
  }

  /**
   * Returns the visible ASCII characters of the next line that is neither blank nor a comment. They
   * are the same in every encoding that input may have.
   */
  private String nextLine() {
    StringBuilder line = new StringBuilder();
    while (position < length || fill()) {
      byte b = seen[position++];
      if (b == '\n' || b == '\r') {
        if (hasContent(line)) {
          break;
        }
        line.setLength(0);
      } else if (b > ' ') {
        line.append((char) b);
      }
    }
    return hasContent(line) ? line.toString() : "";
  }

  private static boolean hasContent(StringBuilder line) {
    return !line.isEmpty() && "#%/".indexOf(line.charAt(0)) < 0;
  }

  private boolean fill() {
    if (ended || length >= MAX_BYTES) {
      return false;
    }
    if (length == seen.length) {
      seen = Arrays.copyOf(seen, 2 * length);
    }
    try {
      int read = in.read(seen, length, seen.length - length);
      ended = read < 0;
      length += Math.max(0, read);
      return !ended;
    } catch (IOException e) {
      throw new InputException("cannot read standard input: " + e.getMessage());
    }
  }

  private static boolean isWholeObject(String line) {
    int depth = 0;
    boolean quoted = false;
    for (int k = 0; k < line.length() && (k == 0 || depth > 0); k++) {
      char c = line.charAt(k);
      if (quoted && c == '\\') {
        k++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      }
    }
    return line.startsWith("{") && depth == 0;
  }
}
