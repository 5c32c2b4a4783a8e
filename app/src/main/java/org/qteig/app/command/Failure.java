package org.qteig.app.command;

import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.qteig.app.output.ExitStatus;
import org.qteig.formats.InputException;
import org.qteig.solver.StrategyException;

/**
 * What an exception means to the user.
 *
 * @param bug whether its stack trace would help to mend the program
 */
record Failure(ExitStatus status, String message, boolean bug) {
  static Failure of(Throwable thrown) {
    Throwable cause = thrown.getCause();
    if (cause != null
        && (cause instanceof OutOfMemoryError
            || thrown instanceof ExecutionException
            || thrown instanceof CompletionException)) {
      return of(cause);
    }
    if (thrown instanceof InputException
        || thrown instanceof StrategyException
        || thrown instanceof IllegalArgumentException) {
      return new Failure(ExitStatus.BAD_INPUT, String.valueOf(thrown.getMessage()), false);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(
          ExitStatus.FAULT, memoryAdvice(String.valueOf(thrown.getMessage())), false);
    }
    return new Failure(ExitStatus.FAULT, "internal error: " + thrown, true);
  }

  /** Work that was refused in advance says what it needs. For other work that is a guess. */
  private static String memoryAdvice(String message) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String option = heapVariable(System.getenv()) + "=-Xmx";
    return "out of memory: Java may use "
        + megabytes
        + " MB"
        + (message.contains("-Xmx")
            ? ", but " + message.replace("-Xmx", option)
            : ". Allow more, as with "
                + option
                + (4 * megabytes / 1024 + 1)
                + "g, or use fewer --threads");
  }

  /** Returns the variable whose heap size wins. Java reads only one after its command line. */
  static String heapVariable(Map<String, String> environment) {
    return environment.getOrDefault("_JAVA_OPTIONS", "").matches("(?s).*-(Xmx|XX:MaxHeapSize).*")
        ? "_JAVA_OPTIONS"
        : "QTEIG_OPTS";
  }
}
