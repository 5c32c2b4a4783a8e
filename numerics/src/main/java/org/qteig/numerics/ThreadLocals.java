package org.qteig.numerics;

import java.util.function.Supplier;

/** Gives a thread-local variable a value for the length of one call. */
final class ThreadLocals {
  private ThreadLocals() {}

  static <V, T> T with(ThreadLocal<V> variable, V value, Supplier<T> call) {
    V outer = variable.get();
    variable.set(value);
    try {
      return call.get();
    } finally {
      variable.set(outer);
    }
  }
}
