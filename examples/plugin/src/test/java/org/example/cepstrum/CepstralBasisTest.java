package org.example.cepstrum;

import org.qteig.api.spi.BasisProvider;
import org.qteig.testkit.BasisProviderContract;

class CepstralBasisTest extends BasisProviderContract {
  @Override
  protected BasisProvider strategy() {
    return new CepstralBasis();
  }
}
