package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ScaledProductTest {
  @Property(tries = 100, seed = "1")
  void addsLogarithmsOverTheWholeRange(@ForAll long seed) {
    Random random = new Random(seed);
    ScaledProduct product = new ScaledProduct();
    double logarithm = 0;
    double angle = 0;
    for (int k = 0; k < 50; k++) {
      double modulus = Math.pow(10, random.nextInt(-300, 309));
      double turn = random.nextDouble(7);
      product.multiply(modulus * Math.cos(turn), modulus * Math.sin(turn));
      logarithm += Math.log(modulus);
      angle += turn;
    }
    product.negate();
    assertEquals(logarithm, product.logAbs(), 1e-10);
    assertEquals(0, Math.IEEEremainder(angle + Math.PI - product.arg(), 2 * Math.PI), 1e-12);
  }

  @Test
  void takesSubnormalsAndZeroAndStartsAgain() {
    ScaledProduct product = new ScaledProduct();
    product.multiply(Double.MIN_VALUE, 0);
    product.multiply(Double.MIN_VALUE, 0);
    assertEquals(-2148 * Math.log(2), product.logAbs(), 1e-12);
    product.multiply(0, 0);
    assertEquals(Double.NEGATIVE_INFINITY, product.logAbs());
    product.reset();
    assertEquals(0, product.logAbs());
  }
}
