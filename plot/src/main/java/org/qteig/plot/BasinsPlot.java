package org.qteig.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.qteig.api.Complex;
import org.qteig.api.Limit;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.plot.Scene.Style;

/**
 * The basins of attraction. Hues are kept for eigenvalues; continuous sets are hatched, and the
 * other exits are greys.
 */
final class BasinsPlot {
  /** The most basins that get an entry each in the legend. */
  private static final int MOST_LISTED = 2 * Palette.DISTINCT_COUNT;

  /**
   * Orders the upper half-plane before the lower one. Neighbouring basins then get consecutive
   * colours, which differ most; by real part alone, their conjugates would come between them.
   */
  private static final Comparator<Complex> COLOUR_ORDER =
      Comparator.comparing((Complex z) -> z.im() < 0)
          .thenComparingDouble(Complex::re)
          .thenComparingDouble(Complex::im);

  private BasinsPlot() {}

  static void draw(
      Figure figure,
      ChainCurve curve,
      Spectrum spectrum,
      Window window,
      int grid,
      List<Limit> limits) {
    Attractors attractors = new Attractors(curve, spectrum.eigenvalues());
    int[] cells = new int[limits.size()];
    BitSet reached = new BitSet();
    Set<Status> exits = EnumSet.noneOf(Status.class);
    int cell = 0;
    for (Limit limit : limits) {
      // A cell holds an ARGB colour, which as an int is never positive here, or 1 plus the number
      // of an attractor whose colour is chosen below.
      if (isAttracted(limit.status())) {
        int number = attractors.numberOf(limit.point());
        reached.set(number);
        cells[cell++] = number + 1;
      } else {
        exits.add(limit.status());
        cells[cell++] = colour(limit.status());
      }
    }
    List<Complex> points = attractors.points();
    List<Integer> order = new ArrayList<>(reached.stream().boxed().toList());
    order.sort(Comparator.comparing(points::get, COLOUR_ORDER));
    List<Integer> hues = Palette.distinct(order.size());
    int[] colours = new int[points.size()];
    for (int i = 0; i < order.size(); i++) {
      colours[order.get(i)] = hues.get(i);
    }
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cells[i] > 0 ? colours[cells[i] - 1] : cells[i];
    }

    ComplexPlanePanel plane = new ComplexPlanePanel(figure, curve, window);
    Box box = plane.panel().box();
    if (exits.contains(Status.CONTINUOUS)) {
      figure.add(Hatching.of(Hatching.lines(box)));
    }
    figure.add(new Scene.Raster(cells, grid, box));
    explainBasins(figure, order.stream().map(points::get).toList(), hues);
    exits.forEach(exit -> figure.explain(swatch(exit), meaning(exit)));
    plane.underlayCurve();
    plane.drawCurve(Palette.INK);
    plane.panel().drawFrame();
    drawAttractors(plane, window, points, colours, spectrum);
    figure.subtitle(
        "Basins of attraction, "
            + grid
            + " × "
            + grid
            + " starts"
            + Captions.variant(spectrum.settings()));
    Captions.warnIfIncomplete(figure, spectrum);
  }

  private static void explainBasins(Figure figure, List<Complex> points, List<Integer> hues) {
    if (points.size() > MOST_LISTED) {
      figure.explain(Mark.swatch(hues.subList(0, 4)), points.size() + " basins, one colour each");
      return;
    }
    int digits = NumberLabels.digitsToTellApart(points);
    for (int i = 0; i < points.size(); i++) {
      figure.explain(Mark.swatch(List.of(hues.get(i))), NumberLabels.of(points.get(i), digits));
    }
  }

  /** Marks each attractor in its basin's colour; the spectrum's come first. */
  private static void drawAttractors(
      ComplexPlanePanel plane,
      Window window,
      List<Complex> points,
      int[] colours,
      Spectrum spectrum) {
    double radius = 0.4 + SpectrumPlot.dotRadius(points.stream().filter(window::contains).count());
    for (int i = 0; i < points.size(); i++) {
      if (window.contains(points.get(i))) {
        boolean known = i < spectrum.eigenvalues().size();
        plane.mark(attractor(known, radius, colours[i]), radius, points.get(i));
        plane
            .panel()
            .figure()
            .explain(
                attractor(known, 3.6, Palette.WHITE),
                known ? Captions.noun(spectrum) : "limit that is not in the list");
      }
    }
  }

  private static Mark attractor(boolean known, double radius, int colour) {
    Style halo = Style.stroked(Palette.WHITE, 0.7 * radius);
    Style style =
        new Style(colour == Palette.NONE ? Palette.WHITE : colour, Palette.INK, radius / 3);
    return known
        ? Mark.circle(radius, halo).under(Mark.circle(radius, style))
        : Mark.polygon(4, 1.3 * radius, 0, halo).under(Mark.polygon(4, 1.3 * radius, 0, style));
  }

  private static Mark swatch(Status exit) {
    return exit == Status.CONTINUOUS ? Hatching.swatch() : Mark.swatch(List.of(colour(exit)));
  }

  private static boolean isAttracted(Status status) {
    return status == Status.ISOLATED || status == Status.ISOLATED_OVERDETERMINED;
  }

  /** Returns the colour of an exit. A continuous set is clear, and shows the hatching below. */
  static int colour(Status exit) {
    return switch (exit) {
      case ISOLATED, ISOLATED_OVERDETERMINED, CONTINUOUS -> Palette.NONE;
      case LEFT_REGION -> 0xffe8e8e8;
      case DIVERGED -> 0xffbdbdbd;
      case NOT_AN_EIGENVALUE -> 0xff8c8c8c;
      case MAX_ITERATIONS -> 0xff555555;
      case ON_CURVE -> 0xff000000;
    };
  }

  /** Says how a run ended, in a few words. */
  static String meaning(Status exit) {
    return switch (exit) {
      case ISOLATED, ISOLATED_OVERDETERMINED -> "isolated eigenvalue";
      case CONTINUOUS -> "continuous set";
      case LEFT_REGION -> "left its region";
      case DIVERGED -> "diverged";
      case NOT_AN_EIGENVALUE -> "not an eigenvalue";
      case MAX_ITERATIONS -> "out of iterations";
      case ON_CURVE -> "on the curve";
    };
  }
}
