package org.qteig.solver.newton;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qteig.api.Complex;
import org.qteig.api.spi.NewtonStep;
import org.qteig.testkit.NewtonStepContract;

class DeflatedStepTest extends NewtonStepContract {
  @Override
  protected NewtonStep strategy() {
    return new DeflatedStep();
  }

  @Test
  void stepsFromBesideAKnownDoubleZeroOntoTheOtherOne() {
    // f = (λ - 1)² (λ - 3) at λ = 1.25.
    Complex correction =
        strategy()
            .begin(List.of(Complex.ONE, Complex.ONE))
            .correction(Complex.of(1.25), Complex.of(2 / 0.25 - 1 / 1.75));
    assertEquals(3, 1.25 - correction.re(), 1e-14);
  }
}
