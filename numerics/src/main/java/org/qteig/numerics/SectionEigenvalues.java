package org.qteig.numerics;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.InputLimits;

/**
 * The eigenvalues of {@link Chain#section}, as {@link DenseEigenvalues} gives them. The section is
 * held only once: in 8 bytes an entry if it is real, and else in 16.
 *
 * @param values as many as the order, in no order
 * @param hermitian whether the section equals its conjugate transpose
 */
public record SectionEigenvalues(List<Complex> values, boolean hermitian) {
  /** It goes with the thread, since the interface of an initializer has no place for it. */
  private static final ThreadLocal<DoubleConsumer> WATCHER =
      ThreadLocal.withInitial(() -> fraction -> {});

  /**
   * Computes those of the section of this order.
   *
   * @throws IllegalArgumentException if the order is out of range, or an entry is not finite
   * @throws java.util.concurrent.CancellationException at a {@link Checkpoint}
   */
  public static SectionEigenvalues of(Chain chain, int size) {
    InputLimits.requireSection(chain, size);
    DoubleConsumer watcher = WATCHER.get();
    SplitMatrix matrix = new SplitMatrix(size);
    int start = chain.sectionStart(size);
    for (int i = 0; i < size; i++) {
      Checkpoint.pass();
      for (int j = 0; j < size; j++) {
        Complex entry = chain.get(start + i, start + j);
        matrix.set(i, j, entry.re(), entry.im());
      }
    }
    boolean hermitian = matrix.isHermitian();
    return new SectionEigenvalues(
        Pairs.toList(DenseEigenvalues.of(matrix, watcher), size), hermitian);
  }

  /**
   * Makes a call, during which each section on this thread often tells the watcher what fraction of
   * its work is done.
   */
  public static <T> T watched(DoubleConsumer watcher, Supplier<T> call) {
    return ThreadLocals.with(WATCHER, watcher, call);
  }
}
