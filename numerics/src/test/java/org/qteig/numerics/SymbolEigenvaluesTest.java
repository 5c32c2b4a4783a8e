package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.numerics.BlockSymbols.chains;
import static org.qteig.numerics.BlockSymbols.mixed;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.numerics.SymbolEigenvalues.Value;

class SymbolEigenvaluesTest {
  private static long count(List<Value> values, Complex at, int multiplicity, Complex velocity) {
    return values.stream()
        .filter(value -> value.at().minus(at).abs() <= value.error() && value.error() < 1e-12)
        .filter(value -> value.multiplicity() == multiplicity)
        .filter(value -> value.velocity().minus(velocity).abs() < 1e-12)
        .count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void givesTheRealBandsOfTheSshChain(double scale) {
    SymbolEigenvalues bands =
        new SymbolEigenvalues(BlockSymbols.scaled(BlockSymbols.ssh(0.5), scale));
    for (double t = 0; t < 7; t += 0.1) {
      double energy = Math.sqrt(1.25 + Math.cos(t));
      for (int k = 0; k < 2; k++) {
        Value value = bands.at(t).get(k);
        double sign = (2 * k - 1) * scale;
        assertEquals(sign * energy, value.at().re(), value.error());
        assertEquals(-sign * Math.sin(t) / (2 * energy), value.velocity().re(), 1e-14 * scale);
        assertEquals(0, Math.abs(value.at().im()) + Math.abs(value.velocity().im()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 40})
  void givesTheBandsOfAStripInRisingOrder(int width) {
    List<Value> values = new SymbolEigenvalues(BlockSymbols.strip(width)).at(1);
    double[] sites = HermitianEigenvalues.of(BlockSymbols.block(BlockSymbols.strip(width), 0));
    for (int k = 0; k < width; k++) {
      double site = BlockSymbols.stripSite(width, k);
      assertEquals(site, sites[k], 1e-14);
      assertEquals(site + 2 * Math.cos(1), values.get(k).at().re(), values.get(k).error());
      assertEquals(-2 * Math.sin(1), values.get(k).velocity().re(), 1e-13);
    }
  }

  @Property(tries = 50, seed = "1")
  void givesKramersPairsOfComplexBlocksTheSlopeOfTheirBand(
      @ForAll @IntRange(max = 100_000) int seed, @ForAll @IntRange(min = 1, max = 6) int half) {
    // Two copies of H (1 + cos t), with their rows interleaved.
    ComplexMatrix h = BlockSymbols.block(BlockSymbols.random(half, 0, 0, seed), 0);
    h = h.plus(h.adjoint());
    ComplexMatrix doubled = new ComplexMatrix(2 * half, 2 * half);
    for (int k = 0; k < half * half; k++) {
      doubled.set(k / half * 2, k % half * 2, h.get(k / half, k % half));
      doubled.set(k / half * 2 + 1, k % half * 2 + 1, h.get(k / half, k % half).conjugate());
    }
    ComplexMatrix hop = doubled.times(Complex.of(0.5));
    List<Value> values = new SymbolEigenvalues(BlockSymbols.of(1, hop, doubled, hop)).at(1);
    for (double level : HermitianEigenvalues.of(h)) {
      Complex at = Complex.of(level * (1 + Math.cos(1)));
      assertEquals(2, count(values, at, 2, Complex.of(-level * Math.sin(1))));
    }
  }

  @Test
  void keepsTheVelocitiesOfBranchesThatCross() {
    List<Value> dirac = new SymbolEigenvalues(BlockSymbols.ssh(-1)).at(0);
    assertEquals(1, count(dirac, Complex.ZERO, 2, Complex.ONE));
    assertEquals(1, count(dirac, Complex.ZERO, 2, Complex.of(-1)));
    List<Value> headOn = new SymbolEigenvalues(mixed(BlockSymbols.opposite(), 1)).at(0);
    assertEquals(1, count(headOn, Complex.ONE, 2, Complex.of(0, 1)));
    assertEquals(1, count(headOn, Complex.ONE, 2, Complex.of(0, -1)));
  }

  @Property(tries = 300, seed = "1")
  void mergesEqualChainsWhetherOrNotTheyAreCoupled(
      @ForAll @IntRange(max = 100_000) int seed,
      @ForAll @IntRange(min = 1, max = 6) int copies,
      @ForAll @IntRange(max = 1) int coupling,
      @ForAll @IntRange(max = 2) int disguise) {
    double[] sites = new double[copies + 1];
    sites[copies] = 1.5;
    BlockSymbol symbol = chains(0.5, 1, 0.5 * coupling, sites);
    symbol = disguise > 0 ? mixed(symbol, seed) : symbol;
    symbol = disguise > 1 ? BlockSymbols.graded(symbol, 1e5) : symbol;
    double t = 3 * Pairs.generic(1, seed)[0];
    List<Value> values = new SymbolEigenvalues(symbol).at(t);
    Complex at = Complex.of(1.5 * Math.cos(t), 0.5 * Math.sin(t));
    Complex velocity = Complex.of(-1.5 * Math.sin(t), 0.5 * Math.cos(t));
    assertEquals(copies + 1, values.size());
    assertEquals(copies, count(values, at, copies, velocity), values::toString);
    assertEquals(1, count(values, at.plus(Complex.of(1.5)), 1, velocity), values::toString);
  }

  @Test
  void staysFiniteAtABranchPoint() {
    // The eigenvalues are ±√(z - 1).
    BlockSymbol symbol =
        BlockSymbols.tridiagonal(
            new double[2][2], new double[][] {{0, 1}, {-1, 0}}, new double[][] {{0, 0}, {1, 0}});
    for (Value value : new SymbolEigenvalues(mixed(symbol, 1)).at(0)) {
      assertEquals(2, value.multiplicity());
      assertTrue(value.at().abs() <= value.error() && value.velocity().isFinite());
    }
  }

  @Test
  void takesTheHermitianPartOfAMatrix() {
    ComplexMatrix m = new ComplexMatrix(2, 2, new double[] {1, 0, 0, 4, 0, 0, 1, 0});
    assertArrayEquals(new double[] {-1, 3}, HermitianEigenvalues.of(m), 1e-15);
    assertArrayEquals(new double[] {1, 0, 1, 0}, m.eigenvalues());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 20})
  void keepsASimpleEigenvalueThatLiesJustOutsideTheFragmentsOfAJordanBlock(int order) {
    double[] sites = new double[order + 1];
    sites[order] = 1.5 * Math.pow(1e-15, 1.0 / order);
    ComplexMatrix cell = BlockSymbols.block(chains(1, 1, 1, sites), 0);
    cell.set(order, order - 1, Complex.ZERO);
    ComplexMatrix hop = ComplexMatrix.identity(order + 1);
    for (long seed = 0; seed < 20; seed++) {
      BlockSymbol symbol = mixed(BlockSymbols.of(1, hop, cell, hop), seed);
      assertEquals(
          List.of(1, order),
          new SymbolEigenvalues(symbol)
              .at(1).stream().map(Value::multiplicity).distinct().sorted().toList());
    }
  }
}
