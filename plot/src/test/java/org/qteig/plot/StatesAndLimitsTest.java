package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.CurveBranch;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Eigenvector;
import org.qteig.api.End;
import org.qteig.api.LimitArc;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;

class StatesAndLimitsTest {
  private static final ChainCurve DISC = Picture.curve(Picture.circle(0, 1));

  private record Given(LongToDoubleFunction entries, double decayRate, double norm)
      implements Eigenvector {
    @Override
    public Complex entry(long index) {
      return Complex.of(entries.applyAsDouble(index));
    }

    @Override
    public List<Complex> prefix(int length) {
      return LongStream.range(0, length).mapToObj(this::entry).toList();
    }
  }

  private static Eigenvalue state(double value, LongToDoubleFunction entries) {
    return Picture.eigenvalue(value, 0, 1).toBuilder()
        .eigenvectors(() -> List.of(new Given(entries, 0, 1)))
        .build();
  }

  /** Returns the heights of the first series of marks, less that of its first. */
  private static double[] drops(Picture picture, int count) {
    double[] y =
        picture.elements("circle").stream()
            .filter(e -> e.getAttribute("fill").equals("#0072b2"))
            .mapToDouble(e -> Picture.number(e, "cy"))
            .toArray();
    assertEquals(count + 1, y.length, "with one in the legend");
    return IntStream.range(0, count).mapToDouble(k -> y[k] - y[0]).toArray();
  }

  @Test
  void aGeometricStateIsAStraightLine() {
    Spectrum spectrum = Picture.complete(state(2, j -> Math.pow(-0.5, (double) j)));
    Picture picture = new Picture(f -> Plots.all("", DISC, spectrum, null, 6, null, f));
    picture.assertSays("eigenvector of 2", "row", "modulus");
    double[] drops = drops(picture, 6);
    assertEquals(5 * drops[1], drops[5], 0.1);
    assertEquals(1, Math.signum(drops[1]));
  }

  @Test
  void valuesBelowTheirErrorAreNamedZero() {
    Spectrum spectrum =
        Picture.complete(
            state(-1e-40, j -> 1).toBuilder().errorEstimate(1e-15).build(), state(0, j -> 2));
    new Picture(f -> Plots.all("", DISC, spectrum, null, 3, null, f))
        .assertSays("eigenvector of 0", "eigenvector of 0 (2)");
  }

  @Test
  void aTwoSidedBlockStateIsDrawnByCellOnBothSides() {
    double[][][] identity = {{{1, 0}, {0, 1}}};
    BlockSymbol flat = BlockSymbol.of(identity, identity);
    CurveBranch point = new CurveBranch(false, List.of(Complex.ONE, Complex.ONE));
    ChainCurve curve =
        new ChainCurve(Chain.twoSided(flat, flat, Correction.none(), 0), () -> List.of(point));
    // It lives on the first row of each cell, and is even about the junction.
    Spectrum spectrum =
        Picture.complete(state(2, j -> j % 2 == 0 ? Math.exp(-Math.abs(j + 1.0)) : 0));
    Picture picture = new Picture(f -> Plots.all("", curve, spectrum, null, 6, null, f));
    picture.assertSays("cell", "norm in the cell");
    double[] drops = drops(picture, 6);
    assertEquals(0, drops[5], 0.05);
    assertEquals(2 * drops[1], drops[3], 0.05);
  }

  @Test
  void manyStatesAreRowsOfAMap() {
    Spectrum spectrum =
        Picture.complete(
            IntStream.range(0, 20)
                .mapToObj(k -> state(2 + k, j -> j == k ? 0.1 : 0))
                .toArray(Eigenvalue[]::new));
    Picture picture = new Picture(f -> Plots.all("", DISC, spectrum, null, 20, null, f));
    var map = picture.elements("image").get(0);
    double x = Picture.number(map, "x") + Picture.number(map, "width") * 2.5 / 20;
    double top = Picture.number(map, "y");
    double row = Picture.number(map, "height") / 20;
    assertEquals(Palette.depth(1), picture.pixel(x, top + 17.5 * row));
    assertEquals(Palette.depth(0), picture.pixel(x, top + 2.5 * row));
  }

  @Test
  void aLimitShowsArcsOutliersAndASectionOverTheFaintCurve() {
    Spectrum limit =
        Spectrum.builder(Settings.builder().weight(BigDecimal.TEN).build())
            .arcs(
                List.of(
                    new LimitArc(List.of(Complex.of(-0.5, -0.5), Complex.of(0.5, 0.5))),
                    new LimitArc(List.of(Complex.of(-0.5, 0.5)))))
            .eigenvalues(
                List.of(
                    Picture.eigenvalue(-1.5, 0, 1).toBuilder().end(End.LAST).build(),
                    Picture.eigenvalue(1.5, 0, 1).toBuilder().end(End.FIRST).build()))
            .complete(true)
            .build();
    SectionSpectrum section = new SectionSpectrum(List.of(Complex.of(0.5, -0.5)), false);
    Picture picture = new Picture(f -> Plots.asymptotic("", DISC, limit, section, 0, null, f));
    picture.assertSays(
        "Limit of long finite matrices. 2 outliers; weight 10",
        "eigenvalue of the 1 × 1 section",
        "The eigenvalues of the section are blurred by rounding.");
    assertEquals(Palette.CURVE, picture.colour(0.2, 0.2));
    assertEquals(Palette.CURVE, picture.colour(-0.5, 0.5));
    assertEquals(Palette.FAINT, picture.colour(0.6, 0.8));
    assertEquals(Palette.WHITE, picture.colour(0.2, -0.2), "regions are not shaded");
    assertEquals(Palette.INK, picture.colour(1.5, 0));
    assertEquals(Palette.LEFT_CURVE, picture.colour(-1.5, 0));
    assertEquals(picture.x(0.5), Picture.number(picture.elements("circle").get(0), "cx"), 0.05);
  }
}
