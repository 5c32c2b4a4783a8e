package org.qteig.numerics;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Lets a long dense kernel be cancelled from within. The condition goes with the thread, since the
 * interfaces of the strategies, which call the kernels, have no place for it. Unless another is
 * set, it is that the thread is interrupted.
 */
public final class Checkpoint {
  /** Tuned: up to this order, a product or a factorisation takes some milliseconds at most. */
  private static final int SHORT_ORDER = 256;

  private static final ThreadLocal<BooleanSupplier> CONDITION = new ThreadLocal<>();

  private Checkpoint() {}

  /**
   * Returns unless the work is cancelled.
   *
   * @throws CancellationException if it is
   */
  public static void pass() {
    if (condition().getAsBoolean()) {
      throw new CancellationException("stopped in a dense computation");
    }
  }

  /**
   * Does the same in a step that is long only for a large order, if a condition is set. Such steps
   * also give the eigenvectors of a partial result, which an interrupted thread may ask for.
   */
  public static void pass(int order) {
    if (order > SHORT_ORDER && CONDITION.get() != null) {
      pass();
    }
  }

  /** Returns this thread's condition. */
  public static BooleanSupplier condition() {
    BooleanSupplier condition = CONDITION.get();
    return condition != null ? condition : () -> Thread.currentThread().isInterrupted();
  }

  /** Makes a call under another condition. */
  public static <T> T under(BooleanSupplier condition, Supplier<T> call) {
    return ThreadLocals.with(CONDITION, condition, call);
  }
}
