package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.Complex;

class WindowTest {
  @Test
  void gridListsCellCentresFromTheTopLeft() {
    assertEquals(
        List.of(Complex.of(1, 0.5), Complex.of(3, 0.5), Complex.of(1, -0.5), Complex.of(3, -0.5)),
        new Window(0, 4, -1, 1).grid(2));
    assertThrows(IllegalArgumentException.class, () -> new Window(0, 4, -1, 1).grid(0));
  }

  @ParameterizedTest
  @CsvSource({"1,1,0,1,X0 < X1", "0,1,2,1,Y0 < Y1", "NaN,1,0,1,finite", "0,1,-1e308,1e308,finite"})
  void refusesBadBounds(double x0, double x1, double y0, double y1, String cause) {
    Exception e = assertThrows(IllegalArgumentException.class, () -> new Window(x0, x1, y0, y1));
    assertTrue(e.getMessage().contains(cause), e.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"0,1", "0,1e-300", "0,1e299", "1e12,1", "1e20,1", "3,0", "0,0"})
  void defaultViewHoldsTheCurveAndTheEigenvalues(double shift, double scale) {
    Window view =
        Window.around(
            Picture.curve(Picture.circle(shift, scale)),
            Picture.complete(Picture.eigenvalue(shift + 3 * scale, 0, 1)));
    assertTrue(view.x0() < shift - scale && shift + 3 * scale < view.x1(), view::toString);
    assertTrue(view.y0() < -scale && scale < view.y1(), view::toString);
    assertTrue(scale == 0 || view.x1() - view.x0() < Math.max(5 * scale, 1e-13 * shift));
  }

  @Test
  void extensionGivesTheFormat() {
    assertEquals(ImageFormat.PNG, ImageFormat.of(Path.of("a.svg", "b.PNG")));
    assertEquals(ImageFormat.SVG, ImageFormat.of(Path.of("b.svg")));
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> ImageFormat.of(Path.of("b.pdf")));
    assertTrue(e.getMessage().contains("b.pdf") && e.getMessage().contains(".png or .svg"));
  }
}
