package org.qteig.solver;

import java.util.List;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.Strategy;
import org.qteig.api.spi.WindingCounter;

/** One of the four kinds of strategy, with what messages call it. */
final class Service<T extends Strategy> {
  static final Service<WindingCounter> WINDING =
      new Service<>(WindingCounter.class, "winding counter");
  static final Service<BasisProvider> BASIS = new Service<>(BasisProvider.class, "basis");
  static final Service<NewtonStep> NEWTON = new Service<>(NewtonStep.class, "Newton step");
  static final Service<InitialGuessProvider> INITIALIZER =
      new Service<>(InitialGuessProvider.class, "initializer");
  static final List<Service<?>> ALL = List.of(WINDING, BASIS, NEWTON, INITIALIZER);

  final Class<T> type;
  final String noun;

  private Service(Class<T> type, String noun) {
    this.type = type;
    this.noun = noun;
  }
}
