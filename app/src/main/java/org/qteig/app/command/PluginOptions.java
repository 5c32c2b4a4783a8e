package org.qteig.app.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.solver.Strategies;

/**
 * Finds the keys of {@code --option} that nothing reads. Only an initializer sees them, and it does
 * not declare its keys. So it is tried on a small matrix, to see if it notices a change of each.
 */
final class PluginOptions {
  private PluginOptions() {}

  /** Returns a warning for each such key. */
  static List<String> unread(Settings settings, Strategies strategies) {
    List<String> warnings = new ArrayList<>();
    for (InitialGuessProvider provider : strategies.initialGuessProviders()) {
      boolean builtIn = provider.getClass().getPackageName().equals("org.qteig.initializers");
      for (String key : settings.options().keySet()) {
        if (StrategyCommands.id(provider).equals(settings.initializer())
            && (builtIn || !notices(provider, settings, key))) {
          warnings.add(
              "The initializer '%s' %s the option '%s'. Check its spelling, and --initializer."
                  .formatted(
                      StrategyCommands.id(provider),
                      builtIn ? "does not read" : "seems not to read",
                      key));
        }
      }
    }
    return warnings;
  }

  /** A value may happen to be the default, so an empty one is tried as well as none. */
  private static boolean notices(InitialGuessProvider provider, Settings settings, String key) {
    Optional<List<Complex>> asGiven = starts(provider, settings, settings.options());
    Map<String, String> changed = new LinkedHashMap<>(settings.options());
    changed.remove(key);
    if (asGiven.isEmpty() || !asGiven.equals(starts(provider, settings, changed))) {
      return true;
    }
    changed.put(key, "");
    return !asGiven.equals(starts(provider, settings, changed));
  }

  /** Returns nothing if the plugin fails. The solver reports that, should it fail there too. */
  private static Optional<List<Complex>> starts(
      InitialGuessProvider provider, Settings settings, Map<String, String> options) {
    QtMatrix probe =
        QtMatrix.of(new double[] {0, 1}, new double[] {0, 2}, new double[][] {{5, 1}, {-1, -4}});
    Settings changed = settings.toBuilder().options(options).build();
    try {
      return Optional.of(
          List.copyOf(StrategyCommands.ask(provider, () -> provider.starts(probe, changed))));
    } catch (Exception
        | LinkageError
        | ServiceConfigurationError
        | AssertionError
        | StackOverflowError e) {
      return Optional.empty();
    }
  }
}
