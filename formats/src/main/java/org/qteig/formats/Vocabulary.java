package org.qteig.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qteig.formats.Expression.Operation;
import org.qteig.formats.algebra.Laurent;

/** The names in expressions. */
final class Vocabulary {
  private static final Map<String, Operation> FUNCTIONS =
      Map.of(
          "sqrt", (algebra, x) -> algebra.sqrt(x.get(0)),
          "exp", (algebra, x) -> algebra.exp(x.get(0)),
          "log", (algebra, x) -> algebra.log(x.get(0)),
          "sin", (algebra, x) -> algebra.sin(x.get(0)),
          "cos", (algebra, x) -> algebra.cos(x.get(0)),
          "conj", (algebra, x) -> x.get(0).conjugate());

  private static final Set<String> RESERVED = Set.of("z", "k", "i", "pi", "\u03c0");
  private static final List<String> SHOWN =
      List.of("pi", "i", "sqrt", "exp", "log", "sin", "cos", "conj");

  /** Other spellings of i, which a parameter may take for its own name. */
  private static final Set<String> UNITS = Set.of("j", "I", "im");

  /** In a symbol without parameters, these need no sign between them, as in {@code 2iz}. */
  private static final Pattern RUN_TOGETHER = Pattern.compile("(?:im|[ijIJzZ])++");

  private Vocabulary() {}

  static boolean beginsName(char c) {
    return Character.isLetter(c) || c == '_';
  }

  /** Returns the letters, digits and underscores from this index on. */
  static String wordAt(String text, int from) {
    int to = from;
    while (to < text.length() && continuesName(text.charAt(to))) {
      to++;
    }
    return text.substring(from, to);
  }

  private static boolean continuesName(char c) {
    return beginsName(c) || NumberParser.isDigit(c) || (c >= '\u2080' && c <= '\u2089');
  }

  /** Returns the name, if a parameter may have it. */
  static String parameterName(String name) {
    if (name.isEmpty() || !beginsName(name.charAt(0)) || !wordAt(name, 0).equals(name)) {
      throw new IllegalArgumentException(
          InputException.quote(name) + " is no name: write a letter, then letters, digits or _");
    }
    if (isReserved(name)) {
      throw new IllegalArgumentException(
          name + " has a meaning of its own in expressions; give the parameter another name");
    }
    return name;
  }

  private static boolean isReserved(String word) {
    return RESERVED.contains(word) || FUNCTIONS.containsKey(word);
  }

  /**
   * Returns the word if it is known, or the i of a word such as {@code ik}, or null. Where there
   * are parameters, {@code J} and {@code Jz} are likelier to be missing ones than imaginary.
   */
  static @Nullable String firstName(String word, Parameters parameters, boolean symbol) {
    if (isReserved(word) || UNITS.contains(word) || parameters.has(word)) {
      return word;
    }
    if (parameters.names().isEmpty()
        && (symbol ? RUN_TOGETHER.matcher(word).matches() : word.equals("J"))) {
      return word.substring(0, word.startsWith("im") ? 2 : 1);
    }
    String rest = word.substring(1);
    return word.startsWith("i") && (isReserved(rest) || parameters.has(rest)) ? "i" : null;
  }

  static @Nullable Operation function(String name) {
    return FUNCTIONS.get(name);
  }

  static boolean isVariable(String name) {
    return name.equalsIgnoreCase("z") || name.equals("k");
  }

  /** Returns the meaning of a {@link #firstName} that is no parameter and no function. */
  static Operation constant(String name) {
    return switch (name) {
      case "z", "Z" -> (algebra, none) -> Laurent.Z;
      case "k" -> (algebra, none) -> Laurent.K;
      case "pi", "\u03c0" -> (algebra, none) -> algebra.pi();
      default -> (algebra, none) -> Laurent.I;
    };
  }

  /** Says that a word is unknown, and what may be meant. */
  static String unknown(String word, Parameters parameters) {
    String cause = "unknown name " + InputException.quote(word);
    if (word.equals("e")) {
      return cause + "; write exp(x) for e^x";
    }
    for (String name : parameters.names()) {
      String rest = word.startsWith(name) ? word.substring(name.length()) : "";
      if (isReserved(rest) || parameters.has(rest)) {
        return cause + "; write a product as " + name + "*" + rest;
      }
    }
    List<String> known = new ArrayList<>(parameters.names());
    known.addAll(SHOWN);
    return cause
        + Suggestions.closest(word, known)
            .filter(near -> word.length() > 1 || near.equalsIgnoreCase(word))
            .map(near -> "; did you mean \"" + near + "\"?")
            .orElse("; the names are " + InputException.list(known));
  }
}
