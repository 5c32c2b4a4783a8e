package org.qteig.initializers;

import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.testkit.InitialGuessProviderContract;

class AutoStartsTest extends InitialGuessProviderContract {
  @Override
  protected InitialGuessProvider strategy() {
    return new AutoStarts();
  }
}
