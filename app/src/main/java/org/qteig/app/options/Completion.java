package org.qteig.app.options;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes the completion script for bash, which zsh can load too. */
public final class Completion {
  private static final String SCRIPT =
      """
      # Completion of qteig for bash and zsh. It is the output of: qteig completion
      if [ -n "${ZSH_VERSION-}" ]; then
        command -v compdef >/dev/null || { autoload -U compinit && compinit -i; }
        autoload -U +X bashcompinit && bashcompinit
      fi

      _qteig() {
        local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
        local command= choices= k
        COMPREPLY=()
        for ((k = 1; k < COMP_CWORD; k++)); do
          case ${COMP_WORDS[k]} in
            %s) command=${COMP_WORDS[k]}; break ;;
          esac
        done
        case $previous in
      %s    %s) return ;;
          *)
            case $command,$word in
              ,-*) choices="--help --version" ;;
              ,*) choices="%s" ;;
      %s      esac ;;
        esac
        [ -z "$choices" ] || COMPREPLY=($(compgen -W "$choices" -- "$word"))
      }

      complete -o default -F _qteig qteig
      """;

  private Completion() {}

  /** Returns the script, given the words that each option with a fixed choice can take. */
  public static String script(Map<Option, List<String>> choices) {
    StringBuilder values = new StringBuilder();
    for (Option option : Option.values()) {
      List<String> words = choices.get(option);
      if (words != null) {
        values.append(arm(option.flag(), String.join(" ", words)).indent(4));
      }
    }
    StringBuilder flags = new StringBuilder();
    for (Command command : Command.values()) {
      flags.append(arm(command.id() + ",-*", flags(o -> o.appliesTo(command), " ")).indent(8));
    }
    return SCRIPT.formatted(
        String.join("|", Command.ids()),
        values,
        flags(option -> option.takesValue() && !choices.containsKey(option), "|"),
        String.join(" ", Command.ids()),
        flags);
  }

  private static String arm(String pattern, String choices) {
    return pattern + ") choices=\"" + choices + "\" ;;";
  }

  private static String flags(Predicate<Option> filter, String separator) {
    return Arrays.stream(Option.values())
        .filter(filter)
        .map(Option::flag)
        .collect(Collectors.joining(separator));
  }
}
