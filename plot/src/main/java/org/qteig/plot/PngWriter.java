package org.qteig.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a scene with Java2D. Text is filled as outlines, so AWT's fonts are never loaded. */
final class PngWriter {
  /** Pixels in one unit of the scene: a picture 15 cm wide has over 300 dots an inch. */
  static final int SCALE = 3;

  static {
    // Otherwise AWT connects to whatever DISPLAY names, even to paint in memory.
    System.setProperty("java.awt.headless", "true");
  }

  private PngWriter() {}

  static byte[] write(Scene scene) {
    BufferedImage image =
        new BufferedImage(
            SCALE * scene.width(), SCALE * scene.height(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(SCALE, SCALE);
    for (Scene.Item item : scene.items()) {
      if (item instanceof Scene.Shape shape) {
        paint(g, path(shape), shape.style());
      } else if (item instanceof Scene.Circle c) {
        double r = c.radius();
        paint(g, new Ellipse2D.Double(c.x() - r, c.y() - r, 2 * r, 2 * r), c.style());
      } else if (item instanceof Scene.Text text) {
        paint(g, outline(text), Scene.Style.filled(text.colour()));
      } else if (item instanceof Scene.Raster r) {
        Box box = r.box();
        AffineTransform place = AffineTransform.getTranslateInstance(box.left(), box.top());
        place.scale(box.width() / r.columns(), box.height() / r.rows());
        g.drawImage(image(r), place, null);
      }
    }
    g.dispose();
    return encode(image);
  }

  /** Returns a PNG file with one pixel for each cell. */
  static byte[] write(Scene.Raster raster) {
    return encode(image(raster));
  }

  private static void paint(Graphics2D g, java.awt.Shape shape, Scene.Style style) {
    if (style.fill() != Palette.NONE) {
      g.setColor(new Color(style.fill()));
      g.fill(shape);
    }
    if (style.stroke() != Palette.NONE) {
      g.setColor(new Color(style.stroke()));
      g.setStroke(
          new BasicStroke((float) style.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(shape);
    }
  }

  private static Path2D path(Scene.Shape shape) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Polyline part : shape.parts()) {
      path.moveTo(part.x(0), part.y(0));
      for (int i = 1; i < part.size(); i++) {
        path.lineTo(part.x(i), part.y(i));
      }
      if (shape.closed()) {
        path.closePath();
      }
    }
    return path;
  }

  private static Path2D outline(Scene.Text text) {
    Label label = text.label();
    Path2D path = Typeface.SANS.outline(label.body());
    AffineTransform raise =
        AffineTransform.getTranslateInstance(
            Typeface.SANS.width(label.body()), Label.EXPONENT_RISE);
    raise.scale(Label.EXPONENT_SIZE, Label.EXPONENT_SIZE);
    path.append(Typeface.SANS.outline(label.exponent()).getPathIterator(raise), false);
    AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
    place.quadrantRotate(text.vertical() ? -1 : 0);
    place.translate(-text.anchor().fraction * label.width(text.size()), 0);
    place.scale(text.size(), -text.size());
    path.transform(place);
    return path;
  }

  private static BufferedImage image(Scene.Raster raster) {
    BufferedImage image =
        new BufferedImage(raster.columns(), raster.rows(), BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, raster.columns(), raster.rows(), raster.cells());
    return image;
  }

  private static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Given a plain stream, ImageIO would buffer it in a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
