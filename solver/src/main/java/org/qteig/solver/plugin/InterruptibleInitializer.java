package org.qteig.solver.plugin;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;

/**
 * Turns an initializer's failure on an interrupted thread into an empty list of starts, so that the
 * solver returns an unfinished result instead of throwing.
 */
record InterruptibleInitializer(InitialGuessProvider initializer) implements InitialGuessProvider {
  @Override
  public String id() {
    return initializer.id();
  }

  @Override
  public String description() {
    return initializer.description();
  }

  @Override
  public List<Complex> starts(QtMatrix matrix, Settings settings) {
    return unlessInterrupted(() -> initializer.starts(matrix, settings), List.of());
  }

  @Override
  public Optional<List<Complex>> chainStarts(Chain chain, Settings settings) {
    return unlessInterrupted(
        () -> initializer.chainStarts(chain, settings), Optional.of(List.of()));
  }

  private static <T> T unlessInterrupted(Supplier<T> call, T noStarts) {
    try {
      return call.get();
    } catch (CancellationException | PluginFailure e) {
      if (Thread.currentThread().isInterrupted()) {
        return noStarts;
      }
      throw e;
    }
  }

  @Override
  public boolean searchesFurther() {
    return initializer.searchesFurther();
  }
}
