package org.qteig.frobenius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisEvaluator.Move;
import org.qteig.numerics.ComplexLu;
import org.qteig.numerics.InnerRoots;
import org.qteig.numerics.Pairs;

/** The Newton corrections of the two versions: {@code fV'/fV = fF'/fF + trace(Vp⁻¹ Vp')}. */
class CorrectionsTest {
  private static final Symbol SYMBOL =
      Symbol.of(new double[] {0, -1, 1, -1}, new double[] {0, -1, -1});
  private static final int P = 3;
  private static final int[] ROWS = IntStream.range(0, 12).toArray();

  @Property(tries = 50, seed = "1")
  void differByTheTraceOfTheLeadingVandermondeBlock(@ForAll long seed) {
    Random random = new Random(seed);
    Complex lambda = Complex.polar(random.nextDouble(5.1, 8), random.nextDouble(7));
    double[] w = random.doubles(2L * P * ROWS.length, -1, 1).toArray();

    BasisEvaluator frobenius = new FrobeniusBasis().evaluator(SYMBOL);
    assertEquals(Move.READY, frobenius.moveTo(lambda.re(), lambda.im(), P));
    double[] u = new double[w.length];
    double[] du = new double[w.length];
    frobenius.rows(ROWS, u, du);

    double[] v = new double[w.length];
    double[] dv = new double[w.length];
    vandermonde(lambda, v, dv);

    Complex expected = trace(times(w, v), times(w, dv));
    Complex actual = trace(times(w, u), times(w, du)).plus(trace(v, dv));
    assertEquals(0, expected.minus(actual).abs(), 1e-12);
  }

  /** Writes the plain Vandermonde matrix, and its derivative from {@code ξ' = 1 / a'(ξ)}. */
  private static void vandermonde(Complex lambda, double[] v, double[] dv) {
    InnerRoots roots = new InnerRoots(SYMBOL.polynomial(), P);
    assertTrue(roots.find(lambda.re(), lambda.im(), P));
    Symbol timesDerivative = Symbol.of(new double[] {0, 1, -2, 3}, new double[] {0, -1, -2});
    for (int c = 0; c < P; c++) {
      Complex root = Complex.of(roots.roots()[2 * c], roots.roots()[2 * c + 1]);
      Complex power = Complex.ONE;
      for (int j : ROWS) {
        Complex slope = power.times(j).dividedBy(timesDerivative.at(root));
        v[2 * (j * P + c)] = power.re();
        v[2 * (j * P + c) + 1] = power.im();
        dv[2 * (j * P + c)] = slope.re();
        dv[2 * (j * P + c) + 1] = slope.im();
        power = power.times(root);
      }
    }
  }

  private static double[] times(double[] w, double[] rows) {
    double[] product = new double[2 * P * P];
    for (int i = 0; i < P; i++) {
      for (int j : ROWS) {
        int at = 2 * (i * ROWS.length + j);
        Pairs.addMultiple(w[at], w[at + 1], rows, 2 * j * P, product, 2 * i * P, P);
      }
    }
    return product;
  }

  private static Complex trace(double[] matrix, double[] derivative) {
    ComplexLu lu = new ComplexLu(P);
    lu.factor(matrix, P);
    double[] trace = new double[2];
    lu.traceOfSolve(derivative, trace);
    return Complex.of(trace[0], trace[1]);
  }
}
