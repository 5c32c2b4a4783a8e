package org.qteig.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.Strategy;
import org.qteig.api.spi.WindingCounter;
import org.qteig.solver.plugin.Guard;
import org.qteig.solver.plugin.Origins;
import org.qteig.solver.plugin.PluginDirectory;
import org.qteig.solver.plugin.PluginFailure;
import org.qteig.solver.plugin.Service;

/**
 * The strategies that {@link org.qteig.api.Settings} can name. An instance is immutable and safe
 * for use by several threads. No two strategies of one kind have the same id.
 */
public final class Strategies {
  private static volatile @Nullable Strategies installed;

  private final Map<Service<?>, SortedMap<String, Strategy>> byService = new HashMap<>();

  private Strategies(Map<Service<?>, SortedMap<String, Strategy>> known) {
    for (Service<?> service : Service.ALL) {
      byService.put(service, new TreeMap<>(known.getOrDefault(service, new TreeMap<>())));
    }
  }

  /**
   * Returns the strategies on the module path and the class path that qteig was loaded from.
   *
   * @throws StrategyException if one cannot be loaded, or two have the same id
   */
  public static Strategies installed() {
    Strategies found = installed;
    if (found == null) {
      found = new Strategies(Map.of());
      for (Service<?> service : Service.ALL) {
        found.discover(service);
      }
      installed = found;
    }
    return found;
  }

  private void discover(Service<?> service) {
    try {
      for (Strategy found : ServiceLoader.load(service.type, Strategies.class.getClassLoader())) {
        add(service, found);
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      // ServiceLoader's message names the provider; its cause says what went wrong.
      throw new StrategyException(
          PluginFailure.blaming(
              "an installed " + service.noun + " cannot be loaded (" + e.getMessage() + ")",
              Objects.requireNonNullElse(e.getCause(), e)));
    }
  }

  /**
   * Returns these strategies and those of the jars in a directory. A jar declares its strategies in
   * its module descriptor or under {@code META-INF/services}. Each such jar gets a class loader of
   * its own, which sees the JDK, {@code org.qteig.api} and the other jars of the directory. The
   * jars stay open, and their code runs with the rights of the application.
   *
   * @throws StrategyException if the directory or a jar cannot be read, a strategy cannot be
   *     created, or an id is taken
   */
  public Strategies withPlugins(Path directory) {
    Strategies more = new Strategies(byService);
    return StrategyException.reporting(
        () -> {
          PluginDirectory.load(directory, more::add);
          return more;
        });
  }

  /**
   * Returns these strategies and one more, under each of the four services that it implements.
   *
   * @throws StrategyException if it implements none, or its id is malformed or taken
   */
  public Strategies with(Strategy strategy) {
    Objects.requireNonNull(strategy, "strategy");
    Strategies more = new Strategies(byService);
    boolean serves = false;
    for (Service<?> service : Service.ALL) {
      if (service.type.isInstance(strategy)) {
        more.add(service, strategy);
        serves = true;
      }
    }
    if (!serves) {
      throw new StrategyException(
          strategy.getClass().getName() + " implements none of the four services");
    }
    return more;
  }

  private void add(Service<?> service, Strategy strategy) {
    String id = StrategyException.reporting(() -> Guard.checkedId(service, strategy));
    Strategy earlier = byId(service).putIfAbsent(id, strategy);
    if (earlier != null) {
      throw new StrategyException(
          String.format(
              "the %s '%s' of %s has the same id as that of %s; remove or rename one",
              service.noun, id, origin(strategy), origin(earlier)));
    }
  }

  /** Returns the winding counters, sorted by id. */
  public List<WindingCounter> windingCounters() {
    return list(Service.WINDING);
  }

  /** Returns the bases, sorted by id. */
  public List<BasisProvider> basisProviders() {
    return list(Service.BASIS);
  }

  /** Returns the Newton steps, sorted by id. */
  public List<NewtonStep> newtonSteps() {
    return list(Service.NEWTON);
  }

  /** Returns the initializers, sorted by id. */
  public List<InitialGuessProvider> initialGuessProviders() {
    return list(Service.INITIALIZER);
  }

  /**
   * Returns the name of the module that a strategy comes from, or else of its jar or class. A
   * built-in one always names its module.
   */
  public String origin(Strategy strategy) {
    return Origins.of(strategy);
  }

  <T extends Strategy> T select(Service<T> service, String id) {
    SortedMap<String, Strategy> known = byId(service);
    Strategy strategy = known.get(id);
    if (strategy == null) {
      String choices =
          known.isEmpty()
              ? "none is installed, so a jar of qteig is missing from the module or class path"
              : "the known ones are " + String.join(", ", known.keySet());
      throw new StrategyException("unknown " + service.noun + " '" + id + "'; " + choices);
    }
    return service.type.cast(strategy);
  }

  private <T extends Strategy> List<T> list(Service<T> service) {
    List<T> strategies = new ArrayList<>();
    for (Strategy strategy : byId(service).values()) {
      strategies.add(service.type.cast(strategy));
    }
    return List.copyOf(strategies);
  }

  private SortedMap<String, Strategy> byId(Service<?> service) {
    return Objects.requireNonNull(byService.get(service));
  }
}
