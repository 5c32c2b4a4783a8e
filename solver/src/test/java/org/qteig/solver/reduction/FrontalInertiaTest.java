package org.qteig.solver.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.HermitianEigenvalues;

class FrontalInertiaTest {
  /** Small integers with a zero diagonal make most of the first pivots 0. */
  @Property(tries = 200, seed = "1")
  void theInertiaIsThatOfTheDenseMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 12;
    int width = 1 + random.nextInt(4);
    ComplexMatrix dense = new ComplexMatrix(size, size);
    Entries.Builder entries = new Entries.Builder();
    for (int i = 0; i < size; i++) {
      for (int j = Math.max(0, i - width); j < i; j++) {
        Complex x = Complex.of(random.nextInt(3) - 1, seed % 2 == 0 ? 0 : random.nextInt(3) - 1);
        dense.set(i, j, x);
        dense.set(j, i, x.conjugate());
        entries.add(i, j, x.re(), x.im());
        entries.add(j, i, x.re(), -x.im());
      }
    }
    FrontalInertia inertia =
        new FrontalInertia(
            LeadingRows.sparse(new Core(entries.build().merged(), size, width, width)));
    for (double lambda : new double[] {-1e-11, 1e-11, 0.7}) {
      FrontalInertia.Remainder rest = inertia.at(lambda);
      assertEquals(below(dense, lambda), rest.negative() + below(rest.complement(), 0));
    }
  }

  private static long below(ComplexMatrix hermitian, double x) {
    return Arrays.stream(HermitianEigenvalues.of(hermitian)).filter(value -> value < x).count();
  }
}
