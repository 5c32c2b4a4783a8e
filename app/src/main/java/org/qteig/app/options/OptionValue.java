package org.qteig.app.options;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.ExactComplex;
import org.qteig.formats.InputException;
import org.qteig.formats.NumberParser;
import org.qteig.formats.ParsedProblem;
import org.qteig.formats.Suggestions;

/**
 * A value as the user wrote it. Each conversion throws an {@link InputException} that names the
 * place.
 *
 * @param text the value
 * @param place the flag, or the file, line and key, that gave it
 * @param problem the problem whose parameters the value may use
 */
public record OptionValue(String text, String place, @Nullable ParsedProblem problem) {
  /** Makes a value that may use no parameters. */
  public OptionValue(String text, String place) {
    this(text, place, null);
  }

  /** Returns the same text, to be evaluated at the parameters of a problem. */
  public OptionValue in(ParsedProblem parameters) {
    return new OptionValue(text, place, parameters);
  }

  /** Returns whether this is a number whatever the parameters. */
  boolean isConstant() {
    try {
      exact();
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Returns the value as a whole number from 1 to {@code limit}. */
  public int count(int limit) {
    BigDecimal value = real();
    if (value.compareTo(BigDecimal.ONE) < 0 || value.compareTo(BigDecimal.valueOf(limit)) > 0) {
      throw fault(text + " is not from 1 to the limit of " + limit);
    }
    if (value.compareTo(BigDecimal.valueOf(value.intValue())) != 0) {
      throw fault(text + " is not a whole number");
    }
    return value.intValue();
  }

  /** Returns the value as a real number, exactly as typed. */
  public BigDecimal real() {
    ExactComplex value = exact();
    if (value.im().signum() != 0) {
      throw fault(text + " is not a real number");
    }
    return value.re();
  }

  /** Returns the value as a finite complex number. */
  public Complex complex() {
    Complex value = exact().toComplex();
    if (!value.isFinite()) {
      throw fault(text + " is too large for double precision");
    }
    return value;
  }

  private ExactComplex exact() {
    if (problem != null) {
      return problem.evaluator().value(text, place);
    }
    try {
      return NumberParser.complex(text);
    } catch (InputException | IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the value as the name of a file or folder. */
  public Path path() {
    if (text.isEmpty()) {
      throw fault("the file name is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw fault("'" + text + "' cannot be a file name here: " + e.getReason());
    }
  }

  /** Returns the parts of the value between its commas. */
  public List<OptionValue> parts() {
    List<OptionValue> parts = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      parts.add(new OptionValue(part.strip(), place));
    }
    return parts;
  }

  /** Returns the constant that the value names. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    return type.getEnumConstants()[choice(words(type))];
  }

  /** Returns the words that name the constants of a type. */
  public static List<String> words(Class<? extends Enum<?>> type) {
    List<String> words = new ArrayList<>();
    for (Enum<?> constant : type.getEnumConstants()) {
      words.add(constant.name().toLowerCase(Locale.ROOT));
    }
    return words;
  }

  /** Returns the position of the value among {@code words}. */
  public int choice(List<String> words) {
    for (int k = 0; k < words.size(); k++) {
      if (words.get(k).equalsIgnoreCase(text)) {
        return k;
      }
    }
    throw unknown(words);
  }

  /** Returns the error that this value is none of the {@code words}. */
  public InputException unknown(List<String> words) {
    return fault("'" + text + "' is not one of " + String.join(", ", words) + hint(text, words));
  }

  /** Returns the error that this value has the stated fault. */
  public InputException fault(String cause) {
    return new InputException(place + ": " + cause);
  }

  /** Returns the end of a message about an unknown word: the nearest known one, if one is near. */
  static String hint(String word, Collection<String> known) {
    Optional<String> closest = Suggestions.closest(word, known);
    return closest.isPresent() ? "; did you mean '" + closest.get() + "'?" : "";
  }
}
