package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qteig.api.Chain;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;

/** Pictures need nothing from the machine that they are drawn on. */
class BareMachineTest {
  /** Draws one picture, in a JVM of its own. */
  static final class Draw {
    public static void main(String[] args) throws IOException {
      QtMatrix matrix = QtMatrix.of(new double[] {0}, new double[] {0, 1}, new double[][] {{0}});
      Spectrum none = Spectrum.builder(Settings.defaults()).build();
      ChainCurve curve = new ChainCurve(Chain.of(matrix), List::of);
      byte[] png = Plots.all("λ", curve, none, null, 0, null, ImageFormat.PNG);
      Files.write(Path.of(args[0]), png);
    }
  }

  @Test
  void loadsNoFontSystemPrintsNothingAndLeavesNoFile(@TempDir Path folder) throws Exception {
    Path home = Files.createDirectory(folder.resolve("home"));
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes",
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Draw.class.getName(),
                "out.png")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("printed").toFile());
    builder.environment().keySet().removeIf(name -> name.matches("DISPLAY|.*JAVA.*OPTIONS"));
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES));
    } finally {
      process.destroy();
    }
    assertEquals("", Files.readString(folder.resolve("printed")));
    assertTrue(ImageIO.read(folder.resolve("out.png").toFile()).getWidth() > 1000);
    String classes = Files.readString(folder.resolve("classes"));
    assertTrue(classes.contains("SunGraphics2D"));
    assertFalse(classes.contains("SunFontManager"));
    assertArrayEquals(new String[0], home.toFile().list());
  }

  @Test
  void bundledFontHasTheMetricsOfArial() {
    // In 2048ths of the font size, Arial's digits are 1139 wide and its capitals about 1409 high.
    assertEquals(3 * 1139 / 2048.0, Typeface.SANS.width("017"));
    assertEquals(1409 / 2048.0, Typeface.SANS.outline("H").getBounds2D().getHeight(), 0.03);
    Area accent = new Area(Typeface.SANS.outline("é"));
    accent.subtract(new Area(Typeface.SANS.outline("e")));
    assertTrue(accent.getBounds2D().getMinY() > Typeface.SANS.outline("e").getBounds2D().getMaxY());
  }

  @Test
  void everyCharacterCanBeDrawn() {
    for (int c = 0; c < 0x10010; c++) {
      Rectangle2D bounds = Typeface.SANS.outline(Character.toString(c)).getBounds2D();
      assertTrue(bounds.getWidth() < 2 && bounds.getHeight() < 2, "U+" + Integer.toHexString(c));
    }
    for (String sign : List.of("λ", "−", "×", "±", "…")) {
      assertNotEquals(
          Typeface.SANS.outline("中").getBounds2D(), Typeface.SANS.outline(sign).getBounds2D());
    }
  }
}
