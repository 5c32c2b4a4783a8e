package org.qteig.solver.plugin;

import org.jspecify.annotations.Nullable;

/**
 * Makes a plugin's class loader the context loader of the thread, for one call. {@code
 * ServiceLoader} and many libraries look there, and must find the plugin's jars and not qteig's.
 * Each switch only writes a field of the thread, so it is cheap enough for every evaluation.
 */
final class ContextLoader {
  /** Code of a plugin. */
  interface Call<R extends @Nullable Object> {
    R run() throws ReflectiveOperationException;
  }

  private ContextLoader() {}

  static <R extends @Nullable Object> R with(@Nullable ClassLoader loader, Call<R> call)
      throws ReflectiveOperationException {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return call.run();
    } finally {
      thread.setContextClassLoader(outer);
    }
  }
}
