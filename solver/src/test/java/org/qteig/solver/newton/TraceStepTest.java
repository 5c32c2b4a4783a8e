package org.qteig.solver.newton;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qteig.api.Complex;
import org.qteig.api.spi.NewtonStep;
import org.qteig.testkit.NewtonStepContract;

class TraceStepTest extends NewtonStepContract {
  @Override
  protected NewtonStep strategy() {
    return new TraceStep();
  }

  @Test
  void invertsTheTraceAndIgnoresKnownZeros() {
    assertEquals(
        Complex.of(0, -0.25),
        strategy().begin(List.of(Complex.ONE)).correction(Complex.ZERO, Complex.of(0, 4)));
  }
}
