package org.qteig.vandermonde;

import org.qteig.api.spi.BasisProvider;
import org.qteig.testkit.BasisProviderContract;

class VandermondeBasisTest extends BasisProviderContract {
  @Override
  protected BasisProvider strategy() {
    return new VandermondeBasis();
  }

  @Override
  protected double resolution() {
    return 1e-14;
  }
}
