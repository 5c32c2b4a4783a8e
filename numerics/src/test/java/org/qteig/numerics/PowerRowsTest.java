package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PowerRowsTest {
  @Property(tries = 200, seed = "1")
  void matchesTheClosedFormForABinomial(
      @ForAll @IntRange(min = 1, max = 9) int p,
      @ForAll @IntRange(max = 3000) int first,
      @ForAll @IntRange(min = 1, max = 200) int gap) {
    // Modulo z^p - c, with c = λ, the power z^(kp + r) is c^k z^r.
    double modulus = 0.999;
    double[] s = new double[2 * p];
    double[] ds = new double[2 * p];
    s[0] = -modulus * Math.cos(1);
    s[1] = -modulus * Math.sin(1);
    ds[0] = -1;
    int[] indices = {first, first + 1, first + 1 + gap};
    double[] values = new double[6 * p];
    double[] derivatives = new double[6 * p];
    for (int row = 0; row < 3; row++) {
      int k = indices[row] / p;
      int at = 2 * (row * p + indices[row] % p);
      values[at] = Math.pow(modulus, k) * Math.cos(k);
      values[at + 1] = Math.pow(modulus, k) * Math.sin(k);
      derivatives[at] = k * Math.pow(modulus, k - 1) * Math.cos(k - 1);
      derivatives[at + 1] = k * Math.pow(modulus, k - 1) * Math.sin(k - 1);
    }
    double[] gotValues = new double[6 * p];
    double[] gotDerivatives = new double[6 * p];
    new PowerRows(p).rows(p, s, ds, indices, gotValues, gotDerivatives);
    assertArrayEquals(values, gotValues, 1e-12);
    assertArrayEquals(derivatives, gotDerivatives, 1e-9);
  }

  @Test
  void staysExactWhereRowsGrowTooLargeToSquare() {
    // Modulo (z - 1)³, z^j is 1 + j (z - 1) + C(j, 2) (z - 1)². Squaring would pass 2^53.
    int j = 100_000;
    double pairs = j * (j - 1.0) / 2;
    double[] values = new double[6];
    new PowerRows(3)
        .rows(
            3,
            new double[] {-1, 0, 3, 0, -3, 0},
            new double[6],
            new int[] {j},
            values,
            new double[6]);
    assertArrayEquals(new double[] {1 - j + pairs, 0, j - 2 * pairs, 0, pairs, 0}, values, 0.5);
  }

  @Test
  void decaysToZeroAndNotToASubnormal() {
    int[] indices = IntStream.range(0, 10_000).toArray();
    double[] values = new double[2 * indices.length];
    new PowerRows(1)
        .rows(1, new double[] {-0.9, 0}, new double[] {1, 0}, indices, values, values.clone());
    assertTrue(Arrays.stream(values).allMatch(x -> x == 0 || x >= Double.MIN_NORMAL));
    assertEquals(1, values[2 * 6000] / Math.pow(0.9, 6000), 1e-12);
  }
}
