package org.qteig.solver.newton;

import org.qteig.api.spi.NewtonStep;
import org.qteig.testkit.NewtonStepContract;

class SchroederStepTest extends NewtonStepContract {
  @Override
  protected NewtonStep strategy() {
    return new SchroederStep();
  }
}
