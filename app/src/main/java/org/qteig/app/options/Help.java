package org.qteig.app.options;

import org.jspecify.annotations.Nullable;

/** The text of {@code --help}. */
public final class Help {
  private static final String ABOUT_FILES =
      """

      FILE is a JSON problem, a .jsonl file with one problem a line, a .mat or .npz
      file with am, ap and E, or - for standard input. With am = [a0, a-1, ..., a-m]
      and ap = [a0, a1, ..., an], a problem looks like this:
        {"am": [0, -1, 1], "ap": [0, -1], "E": [[0, 8], ["1.5-2i", 0]]}
      The coefficients may be square blocks, each a list of rows. "left": "same", or a
      "left" with its own am and ap, makes the chain two-sided. "F" is added in
      the last corner of finite matrices. A number may be an expression, such as
      "sqrt(t)/2", in the problem's "parameters": {"t": 1}.
      """;

  private static final String EXIT_STATUS =
      """

      Exit status:
        0  Done
        3  A result was printed, but the list is not known to be complete, or single
           reached no eigenvalue
        2  Bad input or usage
        1  A fault of the program, or too little memory
      """;

  private Help() {}

  /** Returns the help on the whole program. */
  public static String general() {
    StringBuilder text =
        new StringBuilder(
            """
            Usage: qteig COMMAND [FILE] [OPTIONS]

            Eigenvalues of the semi-infinite quasi-Toeplitz matrix A = T(a) + E.

            Commands (qteig COMMAND --help tells more):
            """);
    for (Command command : Command.values()) {
      row(text, command.id(), 12, command.summary);
    }
    text.append(ABOUT_FILES).append("\nExamples:\n");
    for (Command command : Command.values()) {
      text.append(command.examples.substring(0, command.examples.indexOf('\n')).indent(2));
    }
    return options(text, null).append(EXIT_STATUS).toString();
  }

  /** Returns the help on one command. */
  public static String of(Command command) {
    StringBuilder text = new StringBuilder("Usage: qteig ");
    text.append((command.id() + " " + command.operands).strip()).append(" [OPTIONS]\n\n");
    text.append(command.summary).append(".\n").append(command.readsProblem() ? ABOUT_FILES : "");
    text.append("\nExamples:\n").append(command.examples.indent(2));
    return options(text, command).append(EXIT_STATUS).toString();
  }

  private static StringBuilder options(StringBuilder text, @Nullable Command command) {
    Option.Group group = null;
    for (Option option : Option.values()) {
      if (command == null || option.appliesTo(command)) {
        if (option.group != group) {
          group = option.group;
          text.append('\n').append(group.heading).append(":\n");
        }
        String alias = option.shortFlag() == null ? "" : option.shortFlag() + ", ";
        row(text, alias + option.flag() + " " + option.valueName, 24, option.summary);
      }
    }
    return text;
  }

  private static void row(StringBuilder text, String term, int width, String summary) {
    text.append("  ").append(term).append(" ".repeat(Math.max(1, width - term.length())));
    text.append(summary).append('\n');
  }
}
