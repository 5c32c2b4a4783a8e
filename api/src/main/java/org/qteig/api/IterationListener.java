package org.qteig.api;

/** Hears each step of the Template Algorithm. Runs in parallel call it from their own threads. */
@FunctionalInterface
public interface IterationListener {
  /** Called after a step is computed and before it is taken. */
  void onIteration(Iterate iterate);
}
