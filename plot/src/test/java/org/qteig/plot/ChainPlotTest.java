package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qteig.api.Band;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Correction;
import org.qteig.api.CurveBranch;
import org.qteig.api.Spectrum;

/** Pictures of chains with blocks or two sides, whose branches are known in closed form. */
class ChainPlotTest {
  private static final Spectrum EMPTY = Picture.complete();
  private static final int POINTS = 400;

  private static CurveBranch branch(DoubleFunction<Complex> at) {
    return new CurveBranch(
        false,
        IntStream.rangeClosed(0, POINTS)
            .mapToObj(k -> at.apply(2 * Math.PI * k / POINTS))
            .toList());
  }

  /** Of a block symbol, a picture reads only the branches. */
  private static ChainCurve blocks(CurveBranch... branches) {
    double[][][] zero = new double[1][branches.length][branches.length];
    return new ChainCurve(
        Chain.of(BlockSymbol.of(zero, zero), Correction.none()), () -> List.of(branches));
  }

  private static ChainCurve twoSided(double[] left, double[] right) {
    return new ChainCurve(Chain.twoSided(lead(left), lead(right), Correction.none(), 0), List::of);
  }

  /** Returns the symbol with the coefficients of 1/z, 1 and z. */
  private static BlockSymbol lead(double[] a) {
    return BlockSymbol.of(
        Picture.toeplitz(new double[] {a[1], a[0]}, new double[] {a[1], a[2]}).symbol());
  }

  private static boolean isHatched(Picture picture, double re, double im) {
    double x = picture.x(re);
    double y = picture.y(im);
    return IntStream.range(0, 24).map(k -> picture.pixel(x + k / 3.0, y)).distinct().count() > 1;
  }

  @Test
  void branchesThatContinueEachOtherEncloseOneRegion() {
    // [[0, z], [1, 0]] has the eigenvalues ±√z, and det(a - λ) = λ² - z.
    ChainCurve roots =
        blocks(
            branch(t -> Complex.polar(1, t / 2)),
            branch(t -> Complex.polar(-1, t / 2)),
            branch(t -> Complex.of(2)));
    Picture picture = Picture.of(roots, EMPTY, null);
    for (double im : new double[] {-0.6, 0.6}) {
      assertEquals(Palette.winding(1, 1), picture.colour(0.3, im));
      assertEquals(Palette.CURVE, picture.colour(0.8, im));
    }
    assertEquals(Palette.WHITE, picture.colour(1.5, 0));
    assertEquals(Palette.CURVE, picture.colour(2, 0));
    picture.assertSays("curve a(T)", "flat band, at this scale");
    String warning = "At this zoom, the curve has too few points to be drawn exactly.";
    assertFalse(picture.texts().contains(warning));
    Picture.of(roots, EMPTY, new Window(0.599, 0.601, 0.799, 0.801)).assertSays(warning);
  }

  @Test
  void hatchesAContinuousSetThatTheWindingNumberHides() {
    // diag(z, 1 + 1/z) has a continuous set where its two discs overlap.
    ChainCurve discs =
        blocks(
            branch(t -> Complex.polar(1, t)), branch(t -> Complex.ONE.plus(Complex.polar(1, -t))));
    Spectrum spectrum =
        EMPTY.toBuilder().continuous(List.of(new ContinuousSet(0, Complex.of(0.5)))).build();
    Picture picture = Picture.of(discs, spectrum, null);
    picture.assertSays("continuous set with w = 0", "winding number w = −1");
    assertTrue(isHatched(picture, 0.5, 0.4));
    assertFalse(isHatched(picture, 0.5, 1.05));
    assertFalse(isHatched(picture, 1.5, 0.4));
    Picture zoomed = Picture.of(discs, spectrum, new Window(0.3, 0.7, 0.7, 1.1));
    assertTrue(isHatched(zoomed, 0.55, 0.72), "with the sample out of view");
    assertFalse(isHatched(zoomed, 0.6, 1.08));
  }

  @Test
  void theLeftLeadCountsAgainstTheRightOne() {
    double[] right = {0, 0, 1};
    Picture picture = Picture.of(twoSided(new double[] {0, 1, 1}, right), EMPTY, null);
    assertEquals(Palette.winding(1, 1), picture.colour(-0.5, 0.4));
    assertEquals(Palette.WHITE, picture.colour(0.5, 0.4));
    assertEquals(Palette.winding(-1, 1), picture.colour(1.5, 0.4));
    assertEquals(Palette.CURVE, picture.colour(-1, 0));
    assertEquals(Palette.LEFT_CURVE, picture.colour(2, 0));
    picture.assertSays("curve a(T) of the left lead", "curve a(T) of the right lead");

    Picture same = Picture.of(twoSided(right, right), EMPTY, null);
    assertEquals(Palette.WHITE, same.colour(0.5, 0.4));
    same.assertSays("curve a(T) of both leads");
  }

  @Test
  void aRealSpectrumShowsItsBandsAndGapsAndWhoseTheyAre() {
    Spectrum spectrum =
        EMPTY.toBuilder()
            .band(new Band(-2, 3))
            .bands(List.of(new Band(-2, 2), new Band(3, 3)))
            .build();
    Picture picture =
        Picture.of(twoSided(new double[] {0, 3, 0}, new double[] {1, 0, 1}), spectrum, null);
    picture.assertSays(
        "band [−2, 2]",
        "gap (2, 3)",
        "flat band at 3",
        "bands of the left lead",
        "bands of the right lead");
    double level = Figure.TOP + 35;
    assertEquals(Palette.winding(2, 3), picture.pixel(picture.x(1.5), level + 5));
    assertEquals(Palette.GAP, picture.pixel(picture.x(2.5), level + 5));
    assertEquals(Palette.CURVE, picture.pixel(picture.x(3), level + 5));
    assertEquals(Palette.CURVE, picture.pixel(picture.x(1.5), level + 15));
    assertEquals(Palette.LEFT_CURVE, picture.pixel(picture.x(3), level + 22));
  }
}
