package org.qteig.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Help;
import org.qteig.app.options.Option;
import org.qteig.app.output.ExitStatus;
import org.qteig.app.output.Version;

/** Runs a command line, and turns each way in which that can end into an exit status. */
public final class Cli {
  private static final int FILE_TYPE_BITS = 0xf000;
  private static final int FIFO = 0x1000;

  private Cli() {}

  /** Runs a command line, and returns its exit status. */
  public static int run(List<String> words, Streams streams) {
    try {
      if (words.isEmpty()) {
        streams.err().print(Help.general());
        return ExitStatus.BAD_INPUT.code();
      }
      return dispatch(Arguments.parse(words), streams).code();
    } catch (IOException e) {
      if (isClosedPipe(e)) {
        return ExitStatus.CLOSED_PIPE.code();
      }
      streams.say("cannot write to standard output: " + e.getMessage());
      return ExitStatus.BAD_INPUT.code();
    } catch (RuntimeException | Error e) {
      Failure failure = Failure.of(e);
      streams.say(failure.message());
      if (failure.bug()) {
        e.printStackTrace(streams.err());
      }
      return failure.status().code();
    }
  }

  private static ExitStatus dispatch(Arguments arguments, Streams streams) throws IOException {
    if (arguments.has(Option.HELP)) {
      return print(arguments.hasCommand() ? Help.of(arguments.command()) : Help.general(), streams);
    }
    if (arguments.has(Option.VERSION)) {
      return print("qteig " + Version.get() + "\n", streams);
    }
    return switch (arguments.command()) {
      case ALL, ASYMPTOTIC -> ProblemRunner.run(new SpectrumHandler(arguments), arguments, streams);
      case SINGLE -> ProblemRunner.run(new SingleHandler(arguments), arguments, streams);
      case WINDING -> ProblemRunner.run(new WindingHandler(arguments), arguments, streams);
      case BASINS -> ProblemRunner.run(new BasinsHandler(arguments), arguments, streams);
      case DISTANCES -> ProblemRunner.run(new DistancesHandler(arguments), arguments, streams);
      case STRATEGIES -> StrategyCommands.list(arguments, streams);
      case COMPLETION -> print(StrategyCommands.completion(), streams);
    };
  }

  private static ExitStatus print(String text, Streams streams) throws IOException {
    streams.out().write(text.getBytes(UTF_8));
    streams.out().flush();
    return ExitStatus.DONE;
  }

  /**
   * Detects a broken pipe. Java has no exception type for it, and its message depends on the
   * locale.
   */
  private static boolean isClosedPipe(IOException e) {
    if (String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    try {
      return e.getStackTrace()[0].getClassName().equals("java.io.FileOutputStream")
          && Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && (mode & FILE_TYPE_BITS) == FIFO;
    } catch (IOException | RuntimeException notUnix) {
      return false;
    }
  }
}
