package org.qteig.solver.plugin;

import java.util.List;
import java.util.stream.Collectors;
import org.qteig.api.spi.Strategy;

/** A fault of a strategy or of its jar. The facade rethrows it as a {@code StrategyException}. */
public final class PluginFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  PluginFailure(String message) {
    super(message);
  }

  private PluginFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * Wraps what a plugin threw. A {@link VirtualMachineError} other than a stack overflow is not the
   * plugin's fault, and is rethrown.
   */
  public static PluginFailure blaming(String failure, Throwable thrown) {
    if (thrown instanceof VirtualMachineError error && !(thrown instanceof StackOverflowError)) {
      throw error;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    boolean lacksMessage = thrown.getMessage() == null && thrown.getCause() != null;
    return new PluginFailure(failure + ": " + (lacksMessage ? thrown.getCause() : thrown), thrown);
  }

  /** Says that a strategy declines a kind of problem, and which others accept it. */
  public static <T extends Strategy> PluginFailure declining(
      Service<T> service, T strategy, String kind, List<T> able) {
    return new PluginFailure(
        "the "
            + service.noun
            + " '"
            + strategy.id()
            + "' does not take "
            + kind
            + "; "
            + (able.isEmpty()
                ? "none that is installed does"
                : "these do: "
                    + able.stream().map(Strategy::id).collect(Collectors.joining(", "))));
  }
}
