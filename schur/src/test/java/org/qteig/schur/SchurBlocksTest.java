package org.qteig.schur;

import org.qteig.api.spi.BasisProvider;
import org.qteig.testkit.BlockBasisContract;

class SchurBlocksTest extends BlockBasisContract {
  @Override
  protected BasisProvider strategy() {
    return new SchurBasis();
  }

  @Override
  protected double resolution() {
    return 1e-13;
  }
}
