package org.qteig.frobenius;

import org.qteig.api.spi.BasisProvider;
import org.qteig.testkit.BasisProviderContract;

class FrobeniusBasisTest extends BasisProviderContract {
  @Override
  protected BasisProvider strategy() {
    return new FrobeniusBasis();
  }

  @Override
  protected double resolution() {
    return 1e-14;
  }
}
