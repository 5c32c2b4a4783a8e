package org.qteig.solver.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Settings;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.Strategy;
import org.qteig.api.spi.WindingCounter;
import org.qteig.solver.curve.CurveCache;
import org.qteig.solver.limit.LimitSetCache;
import org.qteig.solver.plugin.PluginFailure;
import org.qteig.solver.plugin.Service;

/**
 * The four strategies of a solver, its settings, and the caches that it keeps between calls.
 *
 * @param counters gives every known counter, for a chain that the chosen one declines
 * @param bases gives every known basis, likewise
 * @param initializers gives every known initializer, for the message if the chosen one declines
 */
public record Toolkit(
    WindingCounter counter,
    BasisProvider basis,
    NewtonStep step,
    InitialGuessProvider initializer,
    Settings settings,
    CurveCache curves,
    LimitSetCache limitSets,
    Supplier<List<WindingCounter>> counters,
    Supplier<List<BasisProvider>> bases,
    Supplier<List<InitialGuessProvider>> initializers) {
  /** The built-in strategies for blocks. A plugin replaces them only if it is named. */
  private static final Set<String> PREFERRED = Set.of("roots", "schur");

  /**
   * Returns the same strategies with other settings.
   *
   * @throws IllegalArgumentException if those name other strategies
   */
  public Toolkit with(Settings other) {
    if (!ids(other).equals(ids(settings))) {
      throw new IllegalArgumentException(
          "the settings name the strategies "
              + ids(other)
              + ", but this solver has "
              + ids(settings)
              + "; create a new solver for them");
    }
    return new Toolkit(
        counter, basis, step, initializer, other, curves, limitSets, counters, bases, initializers);
  }

  private static List<String> ids(Settings settings) {
    return List.of(settings.basis(), settings.winding(), settings.newton(), settings.initializer());
  }

  /**
   * Returns the toolkit for these symbols. A default counter or basis that declines their blocks is
   * replaced.
   *
   * @throws PluginFailure if one that the settings name declines them
   */
  Toolkit forSymbols(List<BlockSymbol> symbols) {
    if (symbols.get(0).blockSize() == 1) {
      return this;
    }
    WindingCounter blockCounter =
        accepting(
            Service.WINDING,
            counter,
            settings.namesWinding(),
            counters,
            candidate -> symbols.stream().allMatch(a -> candidate.blockEvaluator(a).isPresent()));
    BasisProvider blockBasis =
        accepting(
            Service.BASIS,
            basis,
            settings.namesBasis(),
            bases,
            candidate -> symbols.stream().allMatch(a -> candidate.blockEvaluator(a).isPresent()));
    Settings actual =
        settings.toBuilder().winding(blockCounter.id()).basis(blockBasis.id()).build();
    return new Toolkit(
        blockCounter,
        blockBasis,
        step,
        initializer,
        actual,
        curves,
        limitSets,
        counters,
        bases,
        initializers);
  }

  private static <T extends Strategy> T accepting(
      Service<T> service, T chosen, boolean named, Supplier<List<T>> known, Predicate<T> accepts) {
    if (accepts.test(chosen)) {
      return chosen;
    }
    Stream<T> able =
        known.get().stream()
            .sorted(Comparator.comparing(strategy -> !PREFERRED.contains(strategy.id())))
            .filter(accepts);
    if (named) {
      throw PluginFailure.declining(service, chosen, "blocks", able.toList());
    }
    return able.findFirst()
        .orElseThrow(() -> PluginFailure.declining(service, chosen, "blocks", List.of()));
  }

  /**
   * Returns the initializer's starts for a chain that has been weighted.
   *
   * @throws PluginFailure if it declines the chain
   */
  List<Complex> starts(Chain chain) {
    return chain
        .scalar()
        .map(matrix -> initializer.starts(matrix, settings))
        .or(() -> initializer.chainStarts(chain, settings))
        .orElseThrow(
            () ->
                PluginFailure.declining(
                    Service.INITIALIZER,
                    initializer,
                    "blocks or two sides",
                    initializers.get().stream().filter(other -> accepts(other, chain)).toList()));
  }

  private boolean accepts(InitialGuessProvider other, Chain chain) {
    try {
      return other.chainStarts(chain, settings).isPresent();
    } catch (IllegalArgumentException lacksSettings) {
      return true;
    }
  }
}
