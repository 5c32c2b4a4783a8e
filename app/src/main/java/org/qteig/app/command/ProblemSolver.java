package org.qteig.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.qteig.api.Settings;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Command;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.options.ProblemOptions;
import org.qteig.app.options.RunSettings;
import org.qteig.app.output.ProgressBar;
import org.qteig.app.output.Subject;
import org.qteig.formats.InputException;
import org.qteig.formats.ParsedProblem;
import org.qteig.solver.QtSolver;
import org.qteig.solver.StrategyException;

/**
 * Answers one problem with its own settings, whether it stands alone or in a series. It is
 * thread-safe.
 *
 * @param warnings those about the command line, which every result repeats
 */
record ProblemSolver(
    CommandHandler handler,
    Arguments arguments,
    RunSettings settings,
    ProblemOptions options,
    QtSolver solver,
    List<String> warnings) {

  /**
   * An answer, with what is printed around it.
   *
   * @param ran the settings with the strategies that really ran
   */
  record Solved(Subject subject, Settings ran, CommandHandler.Answer answer) {}

  Solved solve(
      long number, ParsedProblem problem, Executor executor, int threads, ProgressBar bar) {
    try {
      Settings wanted = options.settingsFor(problem);
      QtSolver own =
          (wanted.equals(solver.settings()) ? solver : solver.withSettings(wanted))
              .withExecutor(executor, threads)
              .withProgress(bar);
      SolveResources resources =
          new SolveResources(own, executor, bar::onLastStage, settings.timeLimit());
      CommandHandler.Answer answer = handler.answer(problem, resources);
      Settings ran = answer.report().settings().orElseGet(() -> own.settingsFor(problem.chain()));
      return new Solved(Subject.of(number, problem, warnings(problem)), ran, answer);
    } catch (StrategyException | IllegalArgumentException e) {
      // The solver refuses settings without knowing where they came from.
      OptionValue config = arguments.get(Option.CONFIG);
      if (config == null) {
        throw e;
      }
      throw new InputException(e.getMessage() + " (with the settings of " + config.text() + ")");
    }
  }

  private List<String> warnings(ParsedProblem problem) {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(problem.warnings());
    if (problem.withF().isPresent() && arguments.command() != Command.ASYMPTOTIC) {
      all.add(
          "F is ignored, since a semi-infinite matrix has no last corner; qteig asymptotic uses it.");
    }
    return all;
  }
}
