package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WideFactorTest {
  @Test
  void theInterpolatedDerivativeIsThatOfTheResultantSystem() {
    int m = 40;
    double[] polynomial = new Random(1).doubles(4 * m + 2, -1, 1).toArray();
    InnerRoots roots = new InnerRoots(polynomial, m);
    assertTrue(roots.find(70, 5, m));
    WienerHopfFactor factor = new WienerHopfFactor(polynomial, m);
    factor.setRoots(70, 5, m, roots.roots());
    double[] interpolated = Arrays.copyOf(factor.innerDerivative(), 2 * m);
    assertTrue(factor.refine(70, 5, 8));
    assertArrayEquals(Arrays.copyOf(factor.innerDerivative(), 2 * m), interpolated, 1e-12);
  }
}
