package org.qteig.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.qteig.api.Complex;
import org.qteig.api.spi.Strategy;

/**
 * What the contracts have in common.
 *
 * @param <S> the service
 */
public abstract class StrategyContract<S extends Strategy> {
  StrategyContract() {}

  /** Returns the strategy under test. */
  protected abstract S strategy();

  @Test
  void hasAnIdAndOneLineOfDescription() {
    assertTrue(strategy().id().matches("[a-z0-9-]+"), "the id " + strategy().id());
    assertFalse(strategy().description().isBlank(), "the description is blank");
    assertEquals(1, strategy().description().lines().count(), "lines of the description");
  }

  static void assertClose(
      Complex expected, Complex actual, double tolerance, Supplier<String> what) {
    assertTrue(
        expected.minus(actual).abs() <= tolerance,
        () -> what.get() + ": expected " + expected + " within " + tolerance + ", got " + actual);
  }
}
