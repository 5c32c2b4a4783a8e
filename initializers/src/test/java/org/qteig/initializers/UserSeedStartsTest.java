package org.qteig.initializers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.qteig.api.Chain;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.testkit.InitialGuessProviderContract;

class UserSeedStartsTest extends InitialGuessProviderContract {
  @Override
  protected InitialGuessProvider strategy() {
    return new UserSeedStarts();
  }

  @Test
  void handsOutTheSeedsAndNeedsOne() {
    QtMatrix matrix = QtMatrix.of(new double[] {0, 1}, new double[] {0, 1}, new double[][] {{3}});
    assertEquals(settings().starts(), strategy().starts(matrix, settings()));
    assertEquals(
        settings().starts(), strategy().chainStarts(Chain.of(matrix), settings()).orElseThrow());
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class, () -> strategy().starts(matrix, Settings.defaults()));
    assertTrue(refusal.getMessage().contains("at least one starting point"));
  }
}
