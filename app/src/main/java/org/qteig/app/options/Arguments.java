package org.qteig.app.options;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qteig.formats.InputException;

/** A parsed command line, with the configuration file's values behind its flags. */
public final class Arguments {
  private final Map<Option, List<OptionValue>> values = new EnumMap<>(Option.class);
  private final Set<Option> configured = EnumSet.noneOf(Option.class);
  private @Nullable Command command;
  private @Nullable OptionValue file;

  private Arguments() {}

  /**
   * Parses the words of a command line, and reads the configuration that it names.
   *
   * @throws InputException for bad usage or a bad configuration
   */
  public static Arguments parse(List<String> words) {
    Arguments arguments = new Arguments();
    Deque<String> rest = new ArrayDeque<>(words);
    boolean flagsEnded = false;
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (flagsEnded || word.equals("-") || !word.startsWith("-")) {
        arguments.takeOperand(word);
      } else if (word.equals("--")) {
        flagsEnded = true;
      } else {
        arguments.takeFlag(word, rest);
      }
    }
    if (!arguments.has(Option.HELP) && !arguments.has(Option.VERSION)) {
      arguments.checkAgainstCommand();
      arguments.readConfiguration();
    }
    return arguments;
  }

  private void takeOperand(String word) {
    if (command == null && word.equals("help")) {
      add(Option.HELP, "true");
    } else if (command == null) {
      command = new OptionValue(word, "unknown command").choice(Command.class);
    } else if (file == null && command.readsProblem()) {
      file = new OptionValue(word, "FILE");
    } else {
      throw new InputException(
          "unexpected argument '"
              + word
              + "': "
              + command.id()
              + (file == null
                  ? " takes no file"
                  : " takes one file (put many problems in a .jsonl file, and quote a value with spaces)"));
    }
  }

  /** The word after a flag is its value even if it begins with a minus, as numbers do. */
  private void takeFlag(String word, Deque<String> rest) {
    int equals = word.indexOf('=');
    Option option = named(equals < 0 ? word : word.substring(0, equals));
    if (!option.takesValue()) {
      if (equals >= 0) {
        throw new InputException(option.flag() + " takes no value");
      }
      add(option, "true");
    } else if (equals >= 0) {
      add(option, word.substring(equals + 1));
    } else if (rest.isEmpty() || rest.element().startsWith("--")) {
      throw new InputException(
          option.flag() + " needs a value: " + option.flag() + " " + option.valueName);
    } else {
      add(option, rest.remove());
    }
  }

  private static Option named(String flag) {
    List<String> flags = new ArrayList<>();
    for (Option option : Option.values()) {
      if (flag.equals(option.flag()) || flag.equals(option.shortFlag())) {
        return option;
      }
      flags.add(option.flag());
    }
    String hint = OptionValue.hint(flag, flags);
    throw new InputException(
        "unknown option '" + flag + "'" + (hint.isEmpty() ? "; see qteig --help" : hint));
  }

  private void add(Option option, String text) {
    List<OptionValue> list = new ArrayList<>(all(option));
    if (!list.isEmpty() && !option.repeats()) {
      if (list.get(0).text().equals(text)) {
        return;
      }
      throw new InputException(
          option.flag() + " is given twice, as '" + list.get(0).text() + "' and '" + text + "'");
    }
    list.add(new OptionValue(text, option.flag()));
    values.put(option, list);
  }

  private void checkAgainstCommand() {
    Command chosen = command();
    for (Option option : values.keySet()) {
      if (!option.appliesTo(chosen)) {
        throw new InputException(
            option.flag()
                + " does not apply to "
                + chosen.id()
                + "; see qteig "
                + chosen.id()
                + " --help");
      }
    }
    if (has(Option.SHOW) && !(has(Option.PLOT) && all(Option.SWEEP).size() == 2)) {
      throw new InputException(
          "--show colours the picture of a grid, so it needs --plot and two sweeps");
    }
    if (has(Option.TRANSPOSE) && has(Option.NO_TRANSPOSE)) {
      throw new InputException("--transpose and --no-transpose contradict each other");
    }
  }

  private void readConfiguration() {
    OptionValue config = get(Option.CONFIG);
    if (config == null) {
      return;
    }
    for (Map.Entry<Option, List<OptionValue>> entry :
        Configuration.read(config.path()).entrySet()) {
      if (entry.getKey() == Option.OPTION) {
        // A plugin's settings are overridden one by one, and the later one wins.
        List<OptionValue> merged = new ArrayList<>(entry.getValue());
        merged.addAll(all(Option.OPTION));
        values.put(Option.OPTION, merged);
      } else if (values.putIfAbsent(entry.getKey(), entry.getValue()) == null) {
        configured.add(entry.getKey());
      }
    }
  }

  /** Returns whether a command was named. Only the help and the version need none. */
  public boolean hasCommand() {
    return command != null;
  }

  /** Returns the command. */
  public Command command() {
    if (command == null) {
      throw new InputException(
          "name a command: " + String.join(", ", Command.ids()) + "; see qteig --help");
    }
    return command;
  }

  /** Returns the problem file, which may be {@code -}. */
  public @Nullable OptionValue file() {
    return file;
  }

  /** Returns whether the option has a value. */
  public boolean has(Option option) {
    return !all(option).isEmpty();
  }

  /** Returns whether the option is on the command line, and not only in the configuration. */
  boolean hasFlag(Option option) {
    return has(option) && !configured.contains(option);
  }

  /** Returns the value of an option that does not repeat. */
  public @Nullable OptionValue get(Option option) {
    return has(option) ? all(option).get(0) : null;
  }

  /** Returns the value of an option that the command cannot do without. */
  public OptionValue require(Option option) {
    OptionValue given = get(option);
    if (given == null) {
      throw new InputException(command().id() + " needs " + option.flag() + " " + option.valueName);
    }
    return given;
  }

  /** Returns the values of an option, in order. */
  public List<OptionValue> all(Option option) {
    return values.getOrDefault(option, List.of());
  }
}
