package org.qteig.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;

/**
 * A block symbol with chosen roots at {@link #LAMBDA}: a direct sum of scalar symbols, hidden by a
 * dense similarity. Where their degrees differ, the outer blocks are singular, with Jordan chains
 * at 0 and infinity.
 *
 * @param inner the inner roots, with those at 0
 * @param outerStates states that span those of the outer roots, each as a column
 */
record PlantedBlocks(BlockSymbol symbol, List<Complex> inner, List<Dense> outerStates) {
  static final Complex LAMBDA = Complex.of(0.25, -0.125);

  /** One scalar symbol of the sum, with m subdiagonals. */
  record Part(int m, List<Complex> inner, List<Complex> outer) {
    static Part random(Random random) {
      int degree = 1 + random.nextInt(4);
      int p = random.nextInt(degree + 1);
      return new Part(
          random.nextInt(degree + 1),
          PlantedRoots.ring(random, p, 0.2, 0.9),
          PlantedRoots.ring(random, degree - p, 1.1, 4));
    }

    int degree() {
      return inner.size() + outer.size();
    }

    Complex coefficient(int k) {
      PlantedRoots planted = PlantedRoots.of(m, inner, outer);
      return k == 0 ? LAMBDA.minus(planted.lambda()) : planted.symbol().coefficient(k);
    }
  }

  /** Returns a sum of 2 to 5 parts, of which two may be the same. */
  static PlantedBlocks random(Random random) {
    List<Part> parts = new ArrayList<>(List.of(Part.random(random)));
    for (int more = 1 + random.nextInt(4); more > 0; more--) {
      parts.add(random.nextInt(4) == 0 ? parts.get(0) : Part.random(random));
    }
    return of(parts);
  }

  static PlantedBlocks of(List<Part> parts) {
    int d = parts.size();
    int m = Math.max(1, parts.stream().mapToInt(Part::m).max().orElseThrow());
    int n =
        Math.max(1, parts.stream().mapToInt(part -> part.degree() - part.m).max().orElseThrow());
    // The matrix of ones J has J² = d J, so I + J / d has the inverse I - J / 2d.
    Dense ones = new Dense(d, d, (i, j) -> Complex.of(1.0 / d));
    Dense mixing = Dense.identity(d).plus(ones);
    Dense inverse = Dense.identity(d).minus(ones.times(Complex.of(0.5)));
    Complex[][][] am = new Complex[m + 1][d][d];
    Complex[][][] ap = new Complex[n + 1][d][d];
    for (int k = -m; k <= n; k++) {
      int power = k;
      Dense block =
          mixing
              .times(
                  new Dense(
                      d, d, (i, j) -> i == j ? parts.get(i).coefficient(power) : Complex.ZERO))
              .times(inverse);
      for (int at = 0; at < d * d; at++) {
        (k < 0 ? am[-k] : ap[k])[at / d][at % d] = block.get(at / d, at % d);
      }
    }
    am[0] = ap[0];
    List<Complex> inner = new ArrayList<>();
    List<Dense> outerStates = new ArrayList<>();
    for (int i = 0; i < d; i++) {
      Part part = parts.get(i);
      inner.addAll(part.inner);
      inner.addAll(Collections.nCopies(m - part.m, Complex.ZERO));
      for (Complex root : part.outer) {
        outerStates.add(
            state(mixing, i, m + n, j -> Complex.polar(Math.pow(root.abs(), j), root.arg() * j)));
      }
      // The cells that the recurrence of a part does not reach belong to its roots at infinity.
      for (int cell = m - part.m + part.degree(); cell < m + n; cell++) {
        int only = cell;
        outerStates.add(state(mixing, i, m + n, j -> j == only ? Complex.ONE : Complex.ZERO));
      }
    }
    return new PlantedBlocks(BlockSymbol.of(am, ap), inner, outerStates);
  }

  private static Dense state(Dense mixing, int part, int cells, IntFunction<Complex> sequence) {
    int d = mixing.rows;
    return new Dense(cells * d, 1, (i, j) -> mixing.get(i % d, part).times(sequence.apply(i / d)));
  }

  /**
   * Returns the SSH chain with the bonds 1/4 and 1/2, whose bands are {@code ±[1/4, 3/4]}. It has
   * one root at 0 and one at infinity.
   */
  static BlockSymbol ssh() {
    Symbol forward = Symbol.of(new double[] {0.25}, new double[] {0.25, 0.5});
    return BlockSymbol.ofEntries(
        new Symbol[][] {
          {PlantedRoots.zero(), forward.transpose()}, {forward, PlantedRoots.zero()}
        });
  }

  /**
   * Returns the Kitaev chain at its sweet spot: flat bands at ±1/2, and roots at 0 and infinity.
   */
  static BlockSymbol kitaevSweetSpot() {
    return BlockSymbol.of(
        new double[][][] {new double[2][2], {{-0.25, -0.25}, {0.25, 0.25}}},
        new double[][][] {new double[2][2], {{-0.25, 0.25}, {-0.25, 0.25}}});
  }

  int winding() {
    return inner.size() - Math.max(1, symbol.lowerDegree()) * symbol.blockSize();
  }
}
