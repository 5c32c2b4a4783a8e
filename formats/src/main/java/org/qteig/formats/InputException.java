package org.qteig.formats;

import java.util.Collection;
import java.util.function.Supplier;

/** Bad input. The message names the file, the place, the cause and, where it can, the fix. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED = 40;
  private static final int MAX_LISTED = 12;

  /** Creates the error with the whole message for the user. */
  public InputException(String message) {
    super(message);
  }

  InputException(String place, String cause) {
    super(printable(place + ": " + cause));
  }

  InputException(String place, IllegalArgumentException cause) {
    super(printable(place + ": " + cause.getMessage()), cause);
  }

  InputException(IllegalArgumentException cause) {
    super(printable(String.valueOf(cause.getMessage())), cause);
  }

  /** Returns what a step gives, and names the place of any fault that it finds. */
  static <T> T at(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(place, e);
    }
  }

  /** Quotes the beginning of a piece of the input. */
  static String quote(String text) {
    return '"' + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + '"';
  }

  /** Lists the first of some names. */
  static String list(Collection<String> names) {
    return String.join(", ", names.stream().limit(MAX_LISTED).toList())
        + (names.size() > MAX_LISTED ? ", ..." : "");
  }

  /** Messages quote the input, whose control characters must not reach a terminal. */
  static String printable(String text) {
    StringBuilder out = new StringBuilder();
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        out.append(String.format("\\u%04x", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
