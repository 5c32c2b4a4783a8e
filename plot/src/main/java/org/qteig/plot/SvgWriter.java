package org.qteig.plot;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;

/** Writes a scene as SVG 1.1. Text stays text, in a font with the widths of {@link Typeface}. */
final class SvgWriter {
  private final StringBuilder out = new StringBuilder();

  private SvgWriter() {}

  static byte[] write(Scene scene) {
    SvgWriter writer = new SvgWriter();
    writer.document(scene);
    return writer.out.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void document(Scene scene) {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg");
    attribute("xmlns", "http://www.w3.org/2000/svg");
    attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    attribute("width", scene.width());
    attribute("height", scene.height());
    attribute("viewBox", "0 0 " + scene.width() + " " + scene.height());
    attribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
    attribute("fill-rule", "evenodd");
    attribute("stroke-linecap", "round");
    attribute("stroke-linejoin", "round");
    out.append(">\n<title>").append(escaped(scene.title())).append("</title>\n");
    out.append("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    for (Scene.Item item : scene.items()) {
      if (item instanceof Scene.Shape shape) {
        shape(shape);
      } else if (item instanceof Scene.Circle circle) {
        circle(circle);
      } else if (item instanceof Scene.Text text) {
        text(text);
      } else if (item instanceof Scene.Raster raster) {
        raster(raster);
      }
    }
    out.append("</svg>\n");
  }

  private void shape(Scene.Shape shape) {
    if (shape.parts().isEmpty()) {
      return;
    }
    out.append("<path d=\"");
    for (Polyline part : shape.parts()) {
      for (int i = 0; i < part.size(); i++) {
        out.append(i == 0 ? 'M' : 'L').append(number(part.x(i)));
        out.append(' ').append(number(part.y(i)));
      }
      out.append(shape.closed() ? "Z" : "");
    }
    out.append('"');
    closeWith(shape.style());
  }

  private void circle(Scene.Circle circle) {
    out.append("<circle");
    attribute("cx", circle.x());
    attribute("cy", circle.y());
    attribute("r", circle.radius());
    closeWith(circle.style());
  }

  private void text(Scene.Text text) {
    out.append("<text");
    attribute("x", text.x());
    attribute("y", text.y());
    attribute("font-size", text.size());
    attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
    attribute("fill", colour(text.colour()));
    if (text.vertical()) {
      attribute("transform", "rotate(-90 " + number(text.x()) + " " + number(text.y()) + ")");
    }
    out.append('>').append(escaped(text.label().body()));
    if (!text.label().exponent().isEmpty()) {
      out.append("<tspan");
      attribute("dy", -Label.EXPONENT_RISE * text.size());
      attribute("font-size", Label.EXPONENT_SIZE * text.size());
      out.append('>').append(escaped(text.label().exponent())).append("</tspan>");
    }
    out.append("</text>\n");
  }

  private void raster(Scene.Raster raster) {
    out.append("<image");
    attribute("x", raster.box().left());
    attribute("y", raster.box().top());
    attribute("width", raster.box().width());
    attribute("height", raster.box().height());
    attribute("preserveAspectRatio", "none");
    // Viewers know one or the other way to ask for cells that are not blurred together.
    attribute("image-rendering", "optimizeSpeed");
    attribute("style", "image-rendering:pixelated");
    String png = Base64.getEncoder().encodeToString(PngWriter.write(raster));
    attribute("xlink:href", "data:image/png;base64," + png);
    out.append("/>\n");
  }

  private void closeWith(Scene.Style style) {
    attribute("fill", colour(style.fill()));
    if (style.stroke() != Palette.NONE) {
      attribute("stroke", colour(style.stroke()));
      attribute("stroke-width", style.width());
    }
    out.append("/>\n");
  }

  private void attribute(String name, double value) {
    attribute(name, number(value));
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  private static String colour(int argb) {
    return argb == Palette.NONE ? "none" : "#" + Integer.toHexString(argb).substring(2);
  }

  /** Escapes markup. {@link Figure} has removed the characters that XML cannot hold at all. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
