package org.qteig.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qteig.api.Reduction;
import org.qteig.api.Settings;
import org.qteig.api.spi.Strategy;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Completion;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.options.RunSettings;
import org.qteig.app.output.CsvRows;
import org.qteig.app.output.ExitStatus;
import org.qteig.app.output.OutputFormat;
import org.qteig.app.output.Printer;
import org.qteig.app.output.ProgressBar;
import org.qteig.app.output.Series;
import org.qteig.app.output.StrategiesReport;
import org.qteig.app.output.Subject;
import org.qteig.plot.SweepQuantity;
import org.qteig.solver.Strategies;
import org.qteig.solver.StrategyException;

/**
 * Loads the strategies, and runs the two commands that list them: {@code strategies} and {@code
 * completion}.
 */
final class StrategyCommands {
  private StrategyCommands() {}

  /** Returns whether the arguments say anything about strategies. */
  static boolean areNamed(Arguments arguments) {
    return Stream.of(
            Option.PLUGINS,
            Option.OPTION,
            Option.BASIS,
            Option.WINDING,
            Option.NEWTON,
            Option.INITIALIZER)
        .anyMatch(arguments::has);
  }

  /** Loads the plugins and checks the ids, so that a refusal names its flag or its line. */
  static Strategies load(Arguments arguments) {
    Strategies strategies = Strategies.installed();
    Set<Path> loaded = new HashSet<>();
    for (OptionValue folder : arguments.all(Option.PLUGINS)) {
      try {
        Path path = folder.path().toAbsolutePath();
        strategies = loaded.add(path) ? strategies.withPlugins(path) : strategies;
      } catch (StrategyException e) {
        throw folder.fault(String.valueOf(e.getMessage()));
      }
    }
    byOption(strategies)
        .forEach(
            (option, known) -> {
              OptionValue id = arguments.get(option);
              List<String> ids = known.stream().map(StrategyCommands::id).toList();
              if (id != null && !ids.contains(id.text())) {
                throw id.unknown(ids);
              }
            });
    return strategies;
  }

  static ExitStatus list(Arguments arguments, Streams streams) throws IOException {
    RunSettings run = RunSettings.of(arguments);
    Destination destination = new Destination(arguments, run, streams);
    Strategies strategies = load(arguments);
    Settings settings = run.settings();
    Map<Option, String> selected =
        Map.of(
            Option.BASIS, settings.basis(),
            Option.WINDING, settings.winding(),
            Option.NEWTON, settings.newton(),
            Option.INITIALIZER, settings.initializer());
    List<StrategiesReport.Entry> entries = new ArrayList<>();
    byOption(strategies)
        .forEach(
            (option, list) -> {
              for (Strategy strategy : list) {
                entries.add(
                    new StrategiesReport.Entry(
                        option.flag().substring(2),
                        id(strategy),
                        id(strategy).equals(selected.get(option)),
                        strategies.origin(strategy),
                        String.valueOf(ask(strategy, strategy::description))));
              }
            });
    Printer printer =
        new Printer(
            destination.format(false), Series.NONE, List.of(), StrategiesReport.COLUMNS, run);
    Subject subject = Subject.bare(0, PluginOptions.unread(settings, strategies));
    return destination.print(printer, subject, new StrategiesReport(entries), ProgressBar.hidden());
  }

  static String completion() {
    Map<Option, List<String>> choices = new EnumMap<>(Option.class);
    byOption(Strategies.installed())
        .forEach(
            (option, list) ->
                choices.put(option, list.stream().map(StrategyCommands::id).toList()));
    choices.put(Option.FORMAT, OptionValue.words(OutputFormat.class));
    choices.put(Option.REDUCTION, OptionValue.words(Reduction.class));
    choices.put(Option.ROWS, OptionValue.words(CsvRows.class));
    choices.put(Option.SHOW, OptionValue.words(SweepQuantity.class));
    return Completion.script(choices);
  }

  private static Map<Option, List<? extends Strategy>> byOption(Strategies strategies) {
    Map<Option, List<? extends Strategy>> lists = new EnumMap<>(Option.class);
    lists.put(Option.BASIS, strategies.basisProviders());
    lists.put(Option.WINDING, strategies.windingCounters());
    lists.put(Option.NEWTON, strategies.newtonSteps());
    lists.put(Option.INITIALIZER, strategies.initialGuessProviders());
    return lists;
  }

  static String id(Strategy strategy) {
    return ask(strategy, strategy::id);
  }

  /** Calls a strategy as the solver does, with its class loader as the thread's context loader. */
  static <T> T ask(Strategy strategy, Supplier<T> call) {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(strategy.getClass().getClassLoader());
    try {
      return call.get();
    } finally {
      thread.setContextClassLoader(own);
    }
  }
}
