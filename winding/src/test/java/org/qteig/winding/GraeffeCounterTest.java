package org.qteig.winding;

import org.qteig.api.spi.WindingCounter;
import org.qteig.testkit.WindingCounterContract;

class GraeffeCounterTest extends WindingCounterContract {
  @Override
  protected WindingCounter strategy() {
    return new GraeffeCounter();
  }

  @Override
  protected double resolution() {
    return 1e-13;
  }
}
