package org.qteig.solver;

/**
 * A strategy is unknown, has the id of another, cannot be loaded, or broke its contract during a
 * computation. The message names the strategy or its jar, and is fit to show to a user.
 */
public final class StrategyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StrategyException(String message) {
    super(message);
  }

  private StrategyException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Lays what foreign code threw at its door, unless the whole JVM is in trouble. */
  static StrategyException blaming(String failure, Throwable thrown) {
    if (thrown instanceof VirtualMachineError error && !(thrown instanceof StackOverflowError)) {
      throw error;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    boolean mute = thrown.getMessage() == null && thrown.getCause() != null;
    return new StrategyException(failure + ": " + (mute ? thrown.getCause() : thrown), thrown);
  }
}
