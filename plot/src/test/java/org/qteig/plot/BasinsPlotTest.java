package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;
import org.qteig.api.Limit;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;

class BasinsPlotTest {
  private static final ChainCurve SPECK = Picture.curve(Picture.circle(0, 0.1));

  private static Picture basins(Spectrum spectrum, Function<Complex, Limit> run) {
    Window window = new Window(0, 4, 0, 4);
    List<Limit> limits = window.grid(4).stream().map(run).toList();
    return new Picture(f -> Plots.basins("", SPECK, spectrum, window, 4, limits, f));
  }

  @Test
  void eachLimitHasItsColourInItsCells() {
    // The left half goes to the listed eigenvalue; the upper right and lower right go elsewhere.
    Picture picture =
        basins(
            Picture.complete(Picture.eigenvalue(1, 2, 1)),
            z -> {
              Complex end = z.re() < 2 ? Complex.of(1, 2) : Complex.of(3, z.im() > 3 ? 3.5 : 1);
              return new Limit(Status.ISOLATED, end.plus(z.times(1e-12)), 5);
            });
    List<Integer> hues = Palette.distinct(3);
    assertEquals(hues.get(0), picture.colour(0.5, 3.5));
    assertEquals(hues.get(0), picture.colour(1.98, 0.5));
    assertEquals(hues.get(1), picture.colour(2.02, 0.5));
    assertEquals(hues.get(1), picture.colour(3.5, 2.98));
    assertEquals(hues.get(2), picture.colour(3.5, 3.02));
    picture.assertSays("1 + 2i", "3 + 1i", "3 + 3.5i", "limit that is not in the list");
    assertEquals(1, picture.elements("image").size());
  }

  @Test
  void otherExitsAreToldApart() {
    Status[] exits = Status.values();
    Picture picture =
        basins(
            Picture.complete(),
            z ->
                new Limit(
                    exits[(int) z.re() + (z.im() > 2 ? 4 : 0)], Complex.of(9, (int) z.re()), 1));
    Set<Set<Integer>> looks = new HashSet<>();
    for (int k = 0; k < exits.length; k++) {
      Set<Integer> colours = new HashSet<>();
      for (double dx = 0.4; dx < 0.6; dx += 0.004) {
        colours.add(picture.colour(k % 4 + dx, k < 4 ? 1 : 3));
      }
      assertEquals(exits[k] == Status.CONTINUOUS, colours.size() > 1, "only that is hatched");
      looks.add(colours);
    }
    assertEquals(exits.length, looks.size());
    picture.assertSays("continuous set", "left its region", "diverged", "out of iterations");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1, 1e100})
  void limitsMatchTheNearestEigenvalue(double scale) {
    Attractors attractors =
        new Attractors(
            Picture.curve(Picture.circle(0, scale)),
            List.of(
                Picture.eigenvalue(2 * scale, 0, 1),
                Picture.eigenvalue((2 + 1e-10) * scale, 0, 1),
                Picture.eigenvalue(5 * scale, 0, 3)));
    double[] limits = {2 + 1e-12, 2 + 0.9e-10, 5 + 1e-5, 2.001, 2.001 + 1e-12, 2.002};
    assertArrayEquals(
        new int[] {0, 1, 2, 3, 3, 4},
        Arrays.stream(limits).mapToInt(x -> attractors.numberOf(Complex.of(x * scale))).toArray());
  }

  @Test
  void thousandsOfBasinsHaveTheirOwnColours() {
    assertEquals(5000, Set.copyOf(Palette.distinct(5000)).size());
  }

  @Test
  void limitsMustFillTheGrid() {
    Window window = new Window(0, 1, 0, 1);
    assertThrows(
        IllegalArgumentException.class,
        () -> Plots.basins("", SPECK, Picture.complete(), window, 2, List.of(), ImageFormat.SVG));
  }
}
