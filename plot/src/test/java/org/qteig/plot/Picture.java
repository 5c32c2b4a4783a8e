package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** One picture in both formats, measured as a reader would measure it: by its ticks. */
final class Picture {
  private final Function<ImageFormat, byte[]> plot;
  private final Document svg;
  private BufferedImage png;

  Picture(Function<ImageFormat, byte[]> plot) {
    this.plot = plot;
    try {
      svg =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(plot.apply(ImageFormat.SVG)));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("the SVG is not well formed", e);
    }
  }

  static QtMatrix toeplitz(double[] am, double[] ap) {
    return QtMatrix.of(am, ap, new double[][] {{0}});
  }

  /** Returns {@code T(shift + scale z)}, whose curve is a circle with winding number 1 inside. */
  static QtMatrix circle(double shift, double scale) {
    return toeplitz(new double[] {shift}, new double[] {shift, scale});
  }

  static Eigenvalue eigenvalue(double re, double im, int multiplicity) {
    return Eigenvalue.builder(Complex.of(re, im), Status.ISOLATED)
        .multiplicity(multiplicity)
        .build();
  }

  static Spectrum complete(Eigenvalue... eigenvalues) {
    return Spectrum.builder(Settings.defaults())
        .eigenvalues(List.of(eigenvalues))
        .complete(true)
        .build();
  }

  static ChainCurve curve(QtMatrix matrix) {
    return new ChainCurve(Chain.of(matrix), List::of);
  }

  static Picture of(QtMatrix matrix, Spectrum spectrum, Window window) {
    return of(curve(matrix), spectrum, window);
  }

  static Picture of(ChainCurve curve, Spectrum spectrum, Window window) {
    return new Picture(f -> Plots.all("title", curve, spectrum, null, 0, window, f));
  }

  static double number(String text) {
    return Double.parseDouble(text.replace('−', '-'));
  }

  static double number(Element element, String attribute) {
    return number(element.getAttribute(attribute));
  }

  List<Element> elements(String tag) {
    NodeList nodes = svg.getElementsByTagNameNS("http://www.w3.org/2000/svg", tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** Returns the lines of text. An exponent follows its base directly. */
  List<String> texts() {
    return elements("text").stream().map(Element::getTextContent).toList();
  }

  void assertSays(String... lines) {
    assertTrue(texts().containsAll(List.of(lines)), () -> List.of(lines) + " in " + texts());
  }

  /** Returns where the first panel shows this reading of its horizontal ticks. */
  double x(double reading) {
    return place(reading, "middle", "x");
  }

  /** Returns the same for its vertical ticks, whose labels hang a little below them. */
  double y(double reading) {
    return place(reading, "end", "y") - 4.2;
  }

  private double place(double reading, String anchor, String coordinate) {
    Predicate<Element> isTick =
        e ->
            e.getAttribute("text-anchor").equals(anchor) && e.getTextContent().matches("−?[0-9.]+");
    List<Element> ticks =
        elements("text").stream().dropWhile(isTick.negate()).takeWhile(isTick).toList();
    Element first = ticks.get(0);
    Element last = ticks.get(ticks.size() - 1);
    double low = number(first.getTextContent());
    double fraction = (reading - low) / (number(last.getTextContent()) - low);
    return (1 - fraction) * number(first, coordinate) + fraction * number(last, coordinate);
  }

  /** Returns the colour of the PNG at these readings of the ticks. */
  int colour(double re, double im) {
    return pixel(x(re), y(im));
  }

  int pixel(double x, double y) {
    if (png == null) {
      try {
        png = ImageIO.read(new ByteArrayInputStream(plot.apply(ImageFormat.PNG)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    double scale = png.getWidth() / number(svg.getDocumentElement(), "width");
    return png.getRGB((int) (scale * x), (int) (scale * y));
  }
}
