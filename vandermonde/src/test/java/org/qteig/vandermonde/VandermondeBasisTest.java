package org.qteig.vandermonde;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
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

  @Test
  void aDoubleRootGivesTheConfluentColumnsToRoundingLevel() {
    // z² (a - λ) = (z - 1/2)² (z + 2) at λ = -1, so z^j mod s = 2^-j (1 - j + 2 j z).
    BasisEvaluator basis =
        strategy().evaluator(Symbol.of(new double[] {0, -1.75, 0.5}, new double[] {0, 1}));
    assertEquals(BasisEvaluator.Move.READY, basis.moveTo(-1, 0, 2));
    double[] u = new double[8];
    basis.rows(new int[] {1, 4}, u, new double[8]);
    Complex node = Complex.of(u[0], u[1]);
    Complex difference = Complex.of(u[6], u[7]);
    Complex constant = Complex.of(u[4], u[5]).minus(node.times(difference));
    assertEquals(0, difference.minus(Complex.of(0.5)).abs(), 2e-15);
    assertEquals(0, constant.minus(Complex.of(-3.0 / 16)).abs(), 2e-15);
  }
}
