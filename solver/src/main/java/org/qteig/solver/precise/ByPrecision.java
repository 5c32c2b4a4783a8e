package org.qteig.solver.precise;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** The exact input, converted once for each of a few precisions. Safe for several threads. */
public final class ByPrecision<T> {
  /**
   * Tuned: the least precision that is kept. It serves up to about 100 digits with one conversion.
   */
  private static final int LEAST_BITS = 512;

  private final IntFunction<T> conversion;
  private final Map<Integer, T> converted = new ConcurrentHashMap<>();

  /** Takes what converts the input to a number of bits. */
  public ByPrecision(IntFunction<T> conversion) {
    this.conversion = conversion;
  }

  /** Returns the numbers to more than this precision. Arithmetic rounds them further. */
  public T get(int bits) {
    return converted.computeIfAbsent(
        Math.max(LEAST_BITS, 2 * Integer.highestOneBit(bits + Integer.SIZE)), conversion::apply);
  }
}
