package org.qteig.solver.plugin;

import org.jspecify.annotations.Nullable;
import org.qteig.api.spi.Strategy;

/** Stands in for a plugin's strategy, and names it when it throws or breaks its contract. */
public abstract class Guard<T extends Strategy> implements Strategy {
  final T plugin;
  private final String id;
  private final String name;

  Guard(Service<T> service, T plugin) {
    this.plugin = plugin;
    id = checkedId(service, plugin);
    name = "the " + service.noun + " '" + id + "' of " + Origins.of(plugin);
  }

  /** Returns the id of a strategy, having checked it and the description. */
  public static String checkedId(Service<?> service, Strategy strategy) {
    ClassLoader loader = strategy.getClass().getClassLoader();
    String id;
    String description;
    try {
      id = ContextLoader.with(loader, strategy::id);
      description = ContextLoader.with(loader, strategy::description);
    } catch (Throwable e) {
      throw PluginFailure.blaming(byClass(service, strategy) + " failed", e);
    }
    if (id == null || !isWellFormed(id)) {
      throw new PluginFailure(
          String.format(
              "%s has the id '%s', but an id has only lower-case letters, digits and hyphens",
              byClass(service, strategy), id));
    }
    if (description == null) {
      throw new PluginFailure(byClass(service, strategy) + " has no description");
    }
    return id;
  }

  private static boolean isWellFormed(String id) {
    for (int k = 0; k < id.length(); k++) {
      if ("abcdefghijklmnopqrstuvwxyz0123456789-".indexOf(id.charAt(k)) < 0) {
        return false;
      }
    }
    return !id.isEmpty();
  }

  private static String byClass(Service<?> service, Strategy strategy) {
    return String.format(
        "the %s %s of %s", service.noun, strategy.getClass().getName(), Origins.of(strategy));
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return ask("description", plugin::description);
  }

  /** Returns the answer of a call of the plugin's method of this name. */
  final <R> R ask(String method, ContextLoader.Call<@Nullable R> call) {
    R answer;
    try {
      answer = ContextLoader.<@Nullable R>with(plugin.getClass().getClassLoader(), call);
    } catch (Throwable e) {
      throw failure(method, e);
    }
    if (answer == null) {
      throw breach("returned null from " + method);
    }
    return answer;
  }

  /** Makes a call of a method that has no answer. */
  final void tell(String method, Runnable call) {
    ask(
        method,
        () -> {
          call.run();
          return true;
        });
  }

  RuntimeException failure(String method, Throwable thrown) {
    return PluginFailure.blaming(name + " failed in " + method, thrown);
  }

  final PluginFailure breach(String what) {
    return new PluginFailure(name + " " + what);
  }

  final String name() {
    return name;
  }
}
