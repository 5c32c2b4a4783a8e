package org.qteig.solver.newton;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qteig.api.Complex;
import org.qteig.api.spi.NewtonStep;
import org.qteig.testkit.NewtonStepContract;

class SchroederStepTest extends NewtonStepContract {
  @Override
  protected NewtonStep strategy() {
    return new SchroederStep();
  }

  @Test
  void reachesAMultipleZeroInAFewSteps() {
    for (int multiplicity = 2; multiplicity <= 6; multiplicity++) {
      // f = λ^multiplicity (λ - 2), on which plain Newton steps need 40 to 150.
      NewtonStep.Run run = strategy().begin(List.of());
      Complex lambda = Complex.of(0.05, 0.02);
      for (int step = 0; lambda.abs() > 1e-14; step++) {
        assertTrue(step < 8, "steps to a zero of multiplicity " + multiplicity);
        Complex other = Complex.ONE.dividedBy(lambda.minus(Complex.of(2)));
        Complex logDerivative = Complex.of(multiplicity).dividedBy(lambda).plus(other);
        lambda = lambda.minus(run.correction(lambda, logDerivative));
      }
    }
  }
}
