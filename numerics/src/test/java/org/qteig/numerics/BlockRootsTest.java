package org.qteig.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.numerics.BlockSymbols.chainRoots;
import static org.qteig.numerics.BlockSymbols.chains;
import static org.qteig.numerics.BlockSymbols.mixed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.numerics.BlockRoots.Root;

class BlockRootsTest {
  private static Root nearest(List<Root> roots, Complex z) {
    return roots.stream()
        .min(Comparator.comparingDouble(root -> root.at().minus(z).abs()))
        .orElseThrow();
  }

  private static List<Integer> multiplicities(BlockSymbol symbol, Complex lambda) {
    return new BlockRoots(symbol).distinct(lambda).stream().map(Root::multiplicity).toList();
  }

  /** Checks both roots of {@code 1/z + site + z = λ}, whose rate is {@code 1 / (z - 1/z)}. */
  private static void assertChain(List<Root> roots, double site, Complex lambda, int multiplicity) {
    for (Complex z : chainRoots(1, 1, site, lambda)) {
      Root root = nearest(roots, z);
      Complex rate = Complex.ONE.dividedBy(z.minus(Complex.ONE.dividedBy(z)));
      assertEquals(multiplicity, root.multiplicity());
      assertEquals(0, root.at().minus(z).abs(), root.error() * z.abs());
      assertTrue(root.error() < 1e-12 * (1 + rate.abs()), "error " + root.error());
      assertEquals(0, root.rate().minus(rate).abs(), 1e-11 * Math.pow(1 + rate.abs(), 3));
    }
  }

  @Test
  void listsTheRootsOfTheSshChainByModulus() {
    BlockRoots roots = new BlockRoots(BlockSymbols.ssh(0.5));
    assertArrayEquals(
        new double[] {0, 0, -0.5, 0, -2, 0, 1e100, 0}, roots.all(Complex.ZERO), 1e-14);
    assertThrows(IllegalArgumentException.class, () -> roots.all(Complex.of(Double.NaN)));
  }

  @Test
  void countsTheWindingNumber() {
    assertEquals(0, new BlockRoots(BlockSymbols.opposite()).winding(Complex.of(0.5)));
    assertEquals(2, new BlockRoots(chains(0, 1, 1, 0, 0.2)).winding(Complex.of(0.5)));
    assertEquals(-1, new BlockRoots(chains(1, 0, 1, 0, 3)).winding(Complex.of(0.5)));
  }

  @Property(tries = 300, seed = "1")
  void mergesEqualChainsWhetherOrNotTheyAreCoupled(
      @ForAll @IntRange(max = 100_000) int seed,
      @ForAll @IntRange(min = 1, max = 6) int copies,
      @ForAll @IntRange(max = 1) int coupling,
      @ForAll boolean hidden) {
    double[] sites = new double[copies + 1];
    sites[copies] = 1.5;
    BlockSymbol symbol = chains(1, 1, 0.5 * coupling, sites);
    double[] generic = Pairs.generic(1, seed);
    Complex lambda = Complex.of(0.5 + generic[0] / 2, seed % 2 * generic[1]);
    List<Root> roots = new BlockRoots(hidden ? mixed(symbol, seed) : symbol).distinct(lambda);
    assertEquals(4, roots.size());
    assertChain(roots, 0, lambda, copies);
    assertChain(roots, 1.5, lambda, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 12, 30})
  void followsTheModesOfAStrip(int width) {
    Complex lambda = Complex.of(0.3);
    List<Root> roots = new BlockRoots(BlockSymbols.strip(width)).distinct(lambda);
    for (int mode = 0; mode < width; mode++) {
      assertChain(roots, BlockSymbols.stripSite(width, mode), lambda, 1);
    }
  }

  @Test
  void keepsCloseRootsApart() {
    Complex lambda = Complex.of(0.7);
    List<Root> roots = new BlockRoots(mixed(chains(1, 1, 0, 0, 1e-12), 1)).distinct(lambda);
    assertEquals(4, roots.size());
    Complex nearEdge = Complex.of(2 - 1e-12);
    assertChain(new BlockRoots(chains(1, 1, 0, 0)).distinct(nearEdge), 0, nearEdge, 1);
  }

  @Test
  void mergesTheTwoRootsOfABandEdge() {
    List<Root> roots = new BlockRoots(BlockSymbols.ssh(0.5)).distinct(Complex.of(1.5));
    assertEquals(2, roots.get(1).multiplicity());
    assertEquals(0, roots.get(1).at().minus(Complex.ONE).abs(), 1e-14);
    // The product of the two is 1 for every λ.
    assertEquals(0, roots.get(1).rate().abs(), 1e-13);
  }

  @Test
  void gathersJordanChainsAtZeroAndInfinity() {
    for (long seed = 0; seed < 20; seed++) {
      BlockSymbol symbol = mixed(BlockSymbols.kitaevSweetSpot(), seed);
      List<Root> roots = new BlockRoots(symbol).distinct(Complex.of(0.3));
      assertEquals(List.of(Complex.ZERO, Complex.of(1e100)), roots.stream().map(Root::at).toList());
      assertEquals(List.of(2, 2), multiplicities(symbol, Complex.of(0.3)));
    }
  }

  @Test
  void followsABandThroughAFlatOne() {
    double[][] hop = {{1, 0}, {0, 0}};
    BlockSymbol symbol = BlockSymbols.tridiagonal(hop, new double[][] {{0, 0}, {0, 0.5}}, hop);
    for (long seed = 0; seed < 20; seed++) {
      BlockRoots roots = new BlockRoots(mixed(symbol, seed));
      Complex lambda = Complex.of(0.5 + 1e-9);
      for (Complex z : chainRoots(1, 1, 0, lambda)) {
        Root root = nearest(roots.distinct(lambda), z);
        assertEquals(0, root.at().minus(z).abs(), Math.min(root.error(), 1e-13));
        assertTrue(root.error() < 1e-12, "error " + root.error());
      }
      for (Root root : roots.distinct(Complex.of(0.5))) {
        assertTrue(root.at().isFinite() && root.rate().isFinite() && root.error() <= 1);
      }
    }
  }

  @Test
  void isNotMisledByTheUnitsOfACell() {
    BlockSymbol symbol = BlockSymbols.graded(mixed(chains(1, 1, 0, 0, 0, 1), 5), 1e-9);
    List<Root> roots = new BlockRoots(symbol).distinct(Complex.of(0.4));
    for (double site : Arrays.asList(0.0, 1.0)) {
      assertChain(roots, site, Complex.of(0.4), site == 0 ? 2 : 1);
    }
  }

  @Property(tries = 60, seed = "1")
  void mergesTheDoubledModesOfALargeStrip(
      @ForAll @IntRange(max = 100_000) int seed,
      @ForAll @IntRange(min = 3, max = 12) int width,
      @ForAll boolean hidden) {
    BlockSymbol symbol = BlockSymbols.copies(BlockSymbols.strip(width), 2);
    Complex lambda = Complex.of(Pairs.generic(1, seed)[0]);
    List<Root> roots = new BlockRoots(hidden ? mixed(symbol, seed) : symbol).distinct(lambda);
    for (int mode = 0; mode < width; mode++) {
      assertChain(roots, BlockSymbols.stripSite(width, mode), lambda, 2);
    }
  }

  @Test
  void followsTheComplexModesOfATwistedTube() {
    Complex lambda = Complex.of(0.3, 0.2);
    List<Root> roots = new BlockRoots(BlockSymbols.twistedTube(7)).distinct(lambda);
    for (int mode = 0; mode < 7; mode++) {
      Complex phase = Complex.polar(1, 2 * Math.PI * mode / 7);
      List<Root> turned =
          roots.stream().map(r -> new Root(r.at().times(phase), 1, r.rate(), r.error())).toList();
      assertChain(turned, 2 * phase.re(), lambda, 1);
    }
  }

  @Test
  void isCertainOfTheWindingNumberOnlyOffTheCurve() {
    BlockRoots roots = new BlockRoots(mixed(BlockSymbols.copies(BlockSymbols.sawtooth(), 4), 1));
    for (double band : new double[] {-2, 0.25, 1}) {
      assertEquals(OptionalInt.empty(), roots.certainWinding(Complex.of(band)));
      assertEquals(OptionalInt.of(0), roots.certainWinding(Complex.of(band, 1e-11)));
    }
  }

  @Test
  void givesExactZerosAndInfinitiesForLargeSingularBlocks() {
    BlockSymbol symbol = mixed(BlockSymbols.copies(BlockSymbols.ssh(0.5), 6), 1);
    assertEquals(List.of(6, 6, 6, 6), multiplicities(symbol, Complex.of(0.2)));
    List<Complex> all = Pairs.toList(new BlockRoots(symbol).all(Complex.of(0.2)), 24);
    assertEquals(Complex.ZERO, all.get(5));
    assertEquals(Complex.of(1e100), all.get(18));
  }
}
