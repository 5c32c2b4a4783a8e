package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvalue;
import org.qteig.api.QtMatrix;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Spectrum;
import org.qteig.api.Symbol;
import org.w3c.dom.Element;

class SpectrumPlotTest {
  private static final Spectrum EMPTY = Picture.complete();
  private static final QtMatrix DISC = Picture.circle(0, 1);
  private static final QtMatrix CHAIN = Picture.toeplitz(new double[] {0, 1}, new double[] {0, 1});
  private static final int ONE = Palette.winding(1, 1);

  /** The change of the argument of {@code a - λ} round the circle, in turns. */
  private static int winding(Symbol a, Complex lambda) {
    double sum = 0;
    int steps = 2000;
    for (int i = 0; i < steps; i++) {
      Complex from = a.at(Complex.polar(1, 2 * Math.PI * i / steps)).minus(lambda);
      sum +=
          a.at(Complex.polar(1, 2 * Math.PI * (i + 1) / steps)).minus(lambda).dividedBy(from).arg();
    }
    return (int) Math.round(sum / (2 * Math.PI));
  }

  @Test
  void shadesALimaconAndItsMirrorImage() {
    // z + 2z² has an inner loop from -2 to 1, and an outer one out to 3.
    QtMatrix matrix = Picture.toeplitz(new double[] {0}, new double[] {0, 1, 2});
    Picture picture = Picture.of(matrix, EMPTY, null);
    assertEquals(Palette.winding(2, 2), picture.colour(0.5, 0.3));
    assertEquals(ONE, picture.colour(2.8, 0));
    assertEquals(Palette.WHITE, picture.colour(3.1, 0));
    picture.assertSays("w = 0", "w = 1", "w = 2", "No isolated eigenvalues");
    Picture mirrored = Picture.of(matrix.transpose(), EMPTY, null);
    assertEquals(Palette.winding(-2, 2), mirrored.colour(0.5, 0.3));
    mirrored.assertSays("winding number w = −1", "winding number w = −2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void labelsOfRandomSymbolsAgreeWithTheArgumentPrinciple(int seed) {
    Random random = new Random(seed);
    List<Complex> a =
        Stream.generate(() -> Complex.of(random.nextGaussian(), random.nextGaussian()))
            .limit(7)
            .toList();
    Symbol symbol = Symbol.of(List.of(a.get(3), a.get(2), a.get(1), a.get(0)), a.subList(3, 7));
    Picture picture = Picture.of(QtMatrix.of(symbol, DISC.correction()), EMPTY, null);
    double unit = picture.x(1) - picture.x(0);
    assertEquals(unit, picture.y(0) - picture.y(1), 1e-3 * unit, "equal axes");
    List<Element> labels =
        picture.elements("text").stream()
            .filter(e -> e.getTextContent().startsWith("w = "))
            .toList();
    assertTrue(labels.size() >= 2);
    for (Element label : labels) {
      int claimed = (int) Picture.number(label.getTextContent().substring(4));
      for (int corner = 0; corner < 4; corner++) {
        double x = Picture.number(label, "x") + (corner < 2 ? -14 : 14);
        double y = Picture.number(label, "y") - 9 * (corner % 2);
        Complex at = Complex.of(x - picture.x(0), picture.y(0) - y).times(1 / unit);
        assertEquals(winding(symbol, at), claimed, "at " + at);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0,1e-100,Re λ / 10−100", "0,1e100,Re λ / 10100", "1e12,1,Re λ − 1e12"})
  void scaleAndShiftGoIntoTheAxisTitle(double shift, double scale, String title) {
    Spectrum spectrum = Picture.complete(Picture.eigenvalue(shift + 2 * scale, scale, 1));
    Picture picture = Picture.of(Picture.circle(shift, scale), spectrum, null);
    picture.assertSays(title);
    assertEquals(ONE, picture.colour(0.69, -0.69));
    assertEquals(Palette.WHITE, picture.colour(0.73, -0.73));
    assertEquals(Palette.INK, picture.colour(2, 1));
  }

  @Test
  void curveIsRightUnderADeepZoom() {
    // The unit circle passes through 0.6 + 0.8i, with the tangent 3x + 4y = 0.
    double r = 2e-11;
    Picture picture = Picture.of(DISC, EMPTY, new Window(0.6 - r, 0.6 + r, 0.8 - r, 0.8 + r));
    picture.assertSays("(Re λ − 0.6) / 10−11", "(Im λ − 0.8) / 10−11", "w = 0", "w = 1");
    for (double x : new double[] {-1.6, 0, 1.6}) {
      assertEquals(ONE, picture.colour(x, -0.75 * x - 0.03));
      assertEquals(Palette.CURVE, picture.colour(x, -0.75 * x));
      assertEquals(Palette.WHITE, picture.colour(x, -0.75 * x + 0.03));
    }
  }

  @Test
  void aWindowFarSmallerThanTheCurveIsShaded() {
    Window speck = new Window(-1e-300, 1e-300, -1e-300, 1e-300);
    Picture picture = Picture.of(Picture.circle(0, 1e100), EMPTY, speck);
    assertEquals(ONE, picture.colour(0.5, 0.5));
    assertFalse(picture.texts().contains("curve a(T)"));
  }

  @Test
  void saysWhatAWindowCannotShow() {
    Picture.of(DISC, EMPTY, new Window(1 - 1e-15, 1 + 1e-15, -1e-15, 1e-15))
        .assertSays("At this zoom, rounding errors move the curve visibly.");
    Picture.of(DISC, EMPTY, new Window(-2, 2, -1e-7, 1e-7))
        .assertSays("The axes have different scales, because the window is so narrow.");
  }

  @Test
  void aCurveMayLingerInATinyWindow() {
    Picture along = Picture.of(CHAIN, EMPTY, new Window(-3, 3, -1e-20, 1e-20));
    assertEquals(Palette.CURVE, along.colour(1.9, 0));
    assertEquals(Palette.WHITE, along.colour(2.1, 0));

    // (1 + z)^12 - λ has the roots -1 + λ^(1/12), of which five lie inside for a small λ > 0.
    double[] binomials = {1, 12, 66, 220, 495, 792, 924, 792, 495, 220, 66, 12, 1};
    QtMatrix flat = Picture.toeplitz(new double[] {1}, binomials);
    Picture picture = Picture.of(flat, EMPTY, new Window(-2e-7, 2e-7, -2e-7, 2e-7));
    assertEquals(Palette.winding(5, 6), picture.colour(1.5, 0));
    assertEquals(Palette.winding(6, 6), picture.colour(-1.5, 0));
  }

  @Test
  void aRetracedCurveEnclosesNothing() {
    List<Complex> a = List.of(Complex.ZERO, Complex.of(1, 1), Complex.ZERO, Complex.of(0.3, -1));
    Picture picture = Picture.of(QtMatrix.of(Symbol.of(a, a), DISC.correction()), EMPTY, null);
    assertTrue(picture.texts().stream().noneMatch(t -> t.startsWith("winding number")));
    picture.assertSays("w = 0");
  }

  @Test
  void aConstantSymbolIsAPoint() {
    assertEquals(Palette.CURVE, Picture.of(Picture.circle(3, 0), EMPTY, null).colour(3, 0));
  }

  @Test
  void marksMultiplicityAndAnIncompleteList() {
    Spectrum found = Picture.complete(Picture.eigenvalue(2, 0, 3), Picture.eigenvalue(3, 0, 1));
    Picture.of(DISC, found.toBuilder().complete(false).expectedCount(5).build(), null)
        .assertSays("×3", "multiple eigenvalue", "Incomplete: 4 of 5 eigenvalues were found.");
    Picture.of(DISC, found.toBuilder().complete(false).build(), null)
        .assertSays("The list of eigenvalues is not known to be complete.");
    assertTrue(
        Picture.of(DISC, found, null).texts().stream().noneMatch(t -> t.contains("complete")));
  }

  @Test
  void drawsThousandsOfEigenvaluesAndASection() {
    Spectrum spectrum =
        Picture.complete(
            IntStream.range(0, 5000)
                .mapToObj(k -> Picture.eigenvalue(2 * Math.cos(k), 2 * Math.sin(k), 1))
                .toArray(Eigenvalue[]::new));
    List<Complex> section = List.of(Complex.of(5, 1));
    Picture picture =
        new Picture(
            f ->
                Plots.all(
                    "",
                    Picture.curve(DISC),
                    spectrum,
                    new SectionSpectrum(section, true),
                    0,
                    null,
                    f));
    picture.assertSays("5000 isolated eigenvalues", "eigenvalue of the 1 × 1 section");
    List<Element> circles = picture.elements("circle");
    assertEquals(5000 + 1 + 2, circles.size(), "with two in the legend");
    assertEquals(picture.x(5), Picture.number(circles.get(0), "cx"), 0.05);
    assertEquals(picture.y(1), Picture.number(circles.get(0), "cy"), 0.05);
  }

  @Test
  void aHermitianSpectrumLiesOnALine() {
    Spectrum spectrum =
        Picture.complete(Picture.eigenvalue(2.5, 0, 1)).toBuilder().band(new Band(-2, 2)).build();
    Picture picture = Picture.of(CHAIN, spectrum, null);
    picture.assertSays("band [−2, 2]");
    double level = Picture.number(picture.elements("circle").get(0), "cy");
    assertEquals(Palette.INK, picture.pixel(picture.x(2.5), level));
    assertEquals(Palette.winding(2, 3), picture.pixel(picture.x(-1.97), level + 5));
    assertEquals(Palette.WHITE, picture.pixel(picture.x(-2.03), level + 5));

    List<Eigenvalue> many =
        IntStream.range(0, 40).mapToObj(k -> Picture.eigenvalue(2.1 + 0.01 * k, 0, 1)).toList();
    Picture.of(CHAIN, spectrum.toBuilder().eigenvalues(many).build(), null)
        .assertSays("isolated eigenvalues up to λ", "40");
  }

  @Test
  void marksBothKindsOfZeroOnTheCurve() {
    String[] legend = {"embedded eigenvalue", "generalised eigenvalue or threshold resonance"};
    Spectrum spectrum =
        EMPTY.toBuilder()
            .curveZeros(
                List.of(new CurveZero(Complex.of(-1), true), new CurveZero(Complex.ONE, false)))
            .build();
    Picture plane = Picture.of(DISC, spectrum, null);
    plane.assertSays(legend);
    plane.assertSays("No isolated eigenvalues; 2 zeros on the curve");
    assertEquals(Palette.INK, plane.colour(-1, 0));
    assertEquals(Palette.WHITE, plane.colour(1, 0));

    Picture line = Picture.of(CHAIN, spectrum.toBuilder().band(new Band(-2, 2)).build(), null);
    line.assertSays(legend);
    double level = Figure.TOP + 35;
    assertEquals(Palette.INK, line.pixel(line.x(-1), level));
    assertEquals(Palette.WHITE, line.pixel(line.x(1), level));

    Picture half = Picture.of(DISC, spectrum, new Window(-2, 0, -1, 1));
    assertFalse(half.texts().contains(legend[1]));
  }

  @Test
  void aTitleStaysText() {
    String markup = "</text><script>a(\"&\")</script>]]>é";
    String title = markup + (char) 0 + (char) 0xd800 + (char) 0xffff + "\n" + "𝜆".repeat(9999);
    Picture picture =
        new Picture(f -> Plots.all(title, Picture.curve(DISC), EMPTY, null, 0, null, f));
    assertEquals(List.of(), picture.elements("script"));
    assertTrue(picture.texts().stream().anyMatch(t -> t.startsWith(markup) && t.endsWith("𝜆…")));
    assertEquals(ONE, picture.colour(0.5, 0.5));
  }
}
