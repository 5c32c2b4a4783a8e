package org.qteig.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.qteig.api.ProgressListener;

/**
 * What the command line says about reading: {@code --digits}, {@code --set}, {@code --sweep}, and
 * the other flags that may use parameters. It is immutable.
 */
public final class ParameterFlags {
  /** No flags at all. */
  public static final ParameterFlags NONE = of(OptionalInt.empty());

  /** An expression, and the place that messages about it name. */
  record Typed(String text, String place) {}

  /** A parameter with one value, if {@code points} is 0, or with values from one end to another. */
  record Given(String name, String from, String to, int points) {
    String place() {
      return (points == 0 ? "--set " : "--sweep ") + name;
    }
  }

  private final int digits;
  private final List<Given> given;
  private final List<Typed> mentions;
  private final ProgressListener progress;

  private ParameterFlags(
      int digits, List<Given> given, List<Typed> mentions, ProgressListener progress) {
    this.digits = digits;
    this.given = given;
    this.mentions = mentions;
    this.progress = progress;
  }

  /** Begins with the value of {@code --digits}. */
  public static ParameterFlags of(OptionalInt digits) {
    return new ParameterFlags(digits.orElse(0), List.of(), List.of(), InputSource.UNWATCHED);
  }

  /** Adds a listener, which hears how far each pass through a file has come. */
  public ParameterFlags watchedBy(ProgressListener listener) {
    return new ParameterFlags(digits, given, mentions, listener);
  }

  ProgressListener progress() {
    return progress;
  }

  /**
   * Adds the value of a {@code --set}, {@code NAME=VALUE}. A later one for the same name wins.
   *
   * @throws InputException if it has another form, or the name is swept
   */
  public ParameterFlags set(String assignment) {
    String[] parts = split(assignment, "--set", "NAME=VALUE, such as t=1/2");
    return with(new Given(parts[0], parts[1], parts[1], 0));
  }

  /**
   * Adds the value of a {@code --sweep}, {@code NAME=FROM..TO}, with its number of points.
   *
   * @throws InputException if it has another form, or the name is already set or swept
   */
  public ParameterFlags sweep(String range, int points) {
    String form = "NAME=FROM..TO, such as ky=-pi..pi";
    String[] parts = split(range, "--sweep", form);
    int dots = parts[1].indexOf("..");
    if (dots < 0 || dots != parts[1].lastIndexOf("..")) {
      throw new InputException("--sweep", InputException.quote(range) + " is not " + form);
    }
    if (points < 1) {
      throw new InputException("--points", "a sweep needs at least one point");
    }
    return with(
        new Given(parts[0], parts[1].substring(0, dots), parts[1].substring(dots + 2), points));
  }

  /**
   * Adds an expression from another flag, such as {@code --weight}. It is then checked once, when
   * the problem is read, and a parameter that only it uses is not unknown.
   */
  public ParameterFlags mention(String expression, String place) {
    List<Typed> more = new ArrayList<>(mentions);
    more.add(new Typed(expression, place));
    return new ParameterFlags(digits, given, List.copyOf(more), progress);
  }

  /** Returns the names that are swept, in the order of the flags. */
  public List<String> sweptNames() {
    return given.stream().filter(g -> g.points() > 0).map(Given::name).toList();
  }

  private static String[] split(String text, String flag, String form) {
    String[] parts = text.split("=", -1);
    if (parts.length != 2 || TextFiles.strip(parts[0]).isEmpty()) {
      throw new InputException(flag, InputException.quote(text) + " is not " + form);
    }
    return new String[] {TextFiles.strip(parts[0]), parts[1]};
  }

  private ParameterFlags with(Given next) {
    InputException.at(next.place(), () -> Vocabulary.parameterName(next.name()));
    List<Given> more = new ArrayList<>();
    for (Given earlier : given) {
      if (!earlier.name().equals(next.name())) {
        more.add(earlier);
      } else if (earlier.points() > 0 || next.points() > 0) {
        throw new InputException(next.place(), earlier.place() + " gives it too; keep one");
      }
    }
    more.add(next);
    return new ParameterFlags(digits, List.copyOf(more), mentions, progress);
  }

  boolean isSweep() {
    return given.stream().anyMatch(g -> g.points() > 0);
  }

  /** Returns the value of {@code --digits}, or 0. */
  int digits() {
    return digits;
  }

  List<Given> given() {
    return given;
  }

  List<Typed> mentions() {
    return mentions;
  }
}
