package org.qteig.benchmarks;

import java.io.IOException;
import org.qteig.benchmarks.jmh.JmhRun;
import org.qteig.benchmarks.peer.BlocksRun;
import org.qteig.benchmarks.peer.PeerRun;
import org.qteig.benchmarks.peer.ShapesRun;
import org.qteig.benchmarks.peer.SweepRun;
import org.qteig.benchmarks.random.RandomRun;
import org.qteig.benchmarks.random.SampleRun;
import org.qteig.solver.StrategyException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description = "Measures qteig. Tables go to standard output, progress to standard error.",
    showDefaultValues = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      RandomRun.class,
      SampleRun.class,
      PeerRun.class,
      ShapesRun.class,
      BlocksRun.class,
      SweepRun.class,
      JmhRun.class
    })
public final class BenchmarkCommand {
  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private BenchmarkCommand() {}

  /** Runs a subcommand, and exits with 2 if it could not do its work. */
  public static void main(String[] arguments) {
    CommandLine command =
        new CommandLine(new BenchmarkCommand())
            .setExecutionExceptionHandler(
                (exception, line, parsed) -> {
                  if (!(exception instanceof IOException
                      || exception instanceof IllegalArgumentException
                      || exception instanceof StrategyException)) {
                    throw exception;
                  }
                  line.getErr().println("benchmarks/run: " + exception.getMessage());
                  return 2;
                });
    System.exit(command.execute(arguments));
  }
}
