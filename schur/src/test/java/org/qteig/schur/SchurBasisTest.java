package org.qteig.schur;

import org.qteig.api.spi.BasisProvider;
import org.qteig.testkit.BasisProviderContract;

class SchurBasisTest extends BasisProviderContract {
  @Override
  protected BasisProvider strategy() {
    return new SchurBasis();
  }

  @Override
  protected double resolution() {
    return 1e-14;
  }
}
