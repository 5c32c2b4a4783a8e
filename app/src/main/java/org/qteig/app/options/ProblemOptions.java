package org.qteig.app.options;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.qteig.api.Settings;
import org.qteig.formats.InputException;
import org.qteig.formats.ParameterFlags;
import org.qteig.formats.ParsedProblem;

/**
 * What differs from one problem of a run to the next: its parameters, and a few of its settings.
 */
public final class ProblemOptions {
  private static final int DEFAULT_POINTS = 201;
  private static final int MAX_POINTS = 100_000_000;

  private final Arguments arguments;
  private final Settings common;
  private final List<Integer> points;
  private final ParameterFlags flags;
  private final boolean weightVaries;
  private final boolean startsVary;

  /** Checks the flags that set and sweep parameters. */
  public ProblemOptions(Arguments arguments, Settings common) {
    this.arguments = arguments;
    this.common = common;
    points = points(arguments);
    ParameterFlags all = ParameterFlags.of(common.digits());
    for (OptionValue assignment : arguments.all(Option.SET)) {
      all = all.set(assignment.text());
    }
    for (int k = 0; k < points.size(); k++) {
      all = all.sweep(arguments.all(Option.SWEEP).get(k).text(), points.get(k));
    }
    for (Option option : List.of(Option.WEIGHT, Option.START, Option.AT)) {
      for (OptionValue given :
          varies(arguments, option) ? arguments.all(option) : List.<OptionValue>of()) {
        all = all.mention(given.text(), given.place());
      }
    }
    flags = all;
    weightVaries = varies(arguments, Option.WEIGHT);
    startsVary = varies(arguments, Option.START);
  }

  /** Returns whether a flag has a value that only the parameters of a problem can give. */
  static boolean varies(Arguments arguments, Option option) {
    return arguments.hasFlag(option)
        && !arguments.all(option).stream().allMatch(OptionValue::isConstant);
  }

  private static List<Integer> points(Arguments arguments) {
    int sweeps = arguments.all(Option.SWEEP).size();
    if (sweeps > 2) {
      throw new InputException("--sweep is given " + sweeps + " times, but a grid has two sides");
    }
    OptionValue given = arguments.get(Option.POINTS);
    if (given == null) {
      return Collections.nCopies(sweeps, DEFAULT_POINTS);
    }
    List<Integer> counts = given.parts().stream().map(n -> n.count(MAX_POINTS)).toList();
    if (counts.size() > sweeps) {
      throw given.fault(
          sweeps == 0
              ? "it needs --sweep NAME=FROM..TO"
              : "'" + given.text() + "' has more numbers than there are sweeps");
    }
    return counts.size() == sweeps ? counts : Collections.nCopies(sweeps, counts.get(0));
  }

  /** Returns what a reader of problems must know. */
  public ParameterFlags flags() {
    return flags;
  }

  /** Returns the number of values of each swept parameter. There is none without a sweep. */
  public List<Integer> points() {
    return points;
  }

  /** Returns the settings for a problem. Flags win over it, and it wins over the configuration. */
  public Settings settingsFor(ParsedProblem problem) {
    Settings.Builder builder = common.toBuilder();
    if (!arguments.hasFlag(Option.TRANSPOSE) && !arguments.hasFlag(Option.NO_TRANSPOSE)) {
      problem.transpose().ifPresent(builder::transpose);
    }
    if (!Option.WEIGHT.appliesTo(arguments.command())) {
      builder.weight(BigDecimal.ONE);
    } else if (weightVaries) {
      RunSettings.set(builder, Option.WEIGHT, arguments.require(Option.WEIGHT).in(problem));
    } else if (!arguments.hasFlag(Option.WEIGHT)) {
      problem.weight().ifPresent(weight -> builder.weight(RunSettings.shortened(weight, 0)));
    }
    if (startsVary) {
      builder.starts(
          arguments.all(Option.START).stream().map(start -> start.in(problem).complex()).toList());
    }
    return builder.build();
  }
}
