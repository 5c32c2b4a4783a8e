package org.qteig.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Limit;
import org.qteig.api.Outcome;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;

/**
 * Draws results as the bytes of an image file. Nothing here needs a display or an installed font,
 * prints, or touches a file.
 *
 * <p>In every method, {@code title} is any text, and a null {@code window} asks for a view of
 * everything.
 */
public final class Plots {
  private Plots() {}

  /**
   * Draws the curve {@code a(T)}, the regions by winding number, the eigenvalues and the zeros on
   * the curve. A spectrum with a {@link Spectrum#band} is drawn on the real line.
   *
   * @param section the spectrum of a finite section, or null
   * @param entries up to which row the eigenvectors in view are drawn, or 0 for none
   */
  public static byte[] all(
      String title,
      ChainCurve curve,
      Spectrum spectrum,
      @Nullable SectionSpectrum section,
      int entries,
      @Nullable Window window,
      ImageFormat format) {
    Figure figure = new Figure(title);
    Window view = SpectrumPlot.draw(figure, curve, spectrum, orNone(section), window);
    return withStates(figure, curve, spectrum, view, entries, format);
  }

  /**
   * Draws the {@link Spectrum#arcs} and the outliers of each end over the faint curve {@code a(T)}.
   * The parameters are those of {@link #all}.
   */
  public static byte[] asymptotic(
      String title,
      ChainCurve curve,
      Spectrum limit,
      @Nullable SectionSpectrum section,
      int entries,
      @Nullable Window window,
      ImageFormat format) {
    Figure figure = new Figure(title);
    Window view = LimitPlot.draw(figure, curve, limit, orNone(section), window);
    return withStates(figure, curve, limit, view, entries, format);
  }

  private static SectionSpectrum orNone(@Nullable SectionSpectrum section) {
    return section == null ? new SectionSpectrum(List.of(), true) : section;
  }

  private static byte[] withStates(
      Figure figure,
      ChainCurve curve,
      Spectrum spectrum,
      Window view,
      int entries,
      ImageFormat format) {
    new StatesChart(figure, curve, entries).draw(SpectrumPlot.inView(spectrum, view));
    Captions.warnIfIncomplete(figure, spectrum);
    return encode(figure, format);
  }

  /**
   * Draws the basins of attraction.
   *
   * @param limits where the run from each point of {@code window.grid(grid)} ended
   * @throws IllegalArgumentException unless there is one limit for each point
   */
  public static byte[] basins(
      String title,
      ChainCurve curve,
      Spectrum spectrum,
      Window window,
      int grid,
      List<Limit> limits,
      ImageFormat format) {
    if (limits.size() != window.grid(grid).size()) {
      throw new IllegalArgumentException(
          limits.size() + " limits do not fill a grid of " + grid + " x " + grid);
    }
    Figure figure = new Figure(title);
    BasinsPlot.draw(figure, curve, spectrum, window, grid, limits);
    return encode(figure, format);
  }

  /**
   * Draws the path of one run, the lengths of its steps, and the moduli of the eigenvectors'
   * entries.
   *
   * @param eigenvectors the rows 1 to N of each eigenvector, or 1 - N to N for a two-sided chain;
   *     may be empty
   */
  public static byte[] single(
      String title,
      ChainCurve curve,
      Settings settings,
      Outcome outcome,
      List<List<Complex>> eigenvectors,
      @Nullable Window window,
      ImageFormat format) {
    Figure figure = new Figure(title);
    SinglePlot.draw(figure, curve, settings, outcome, eigenvectors, window);
    return encode(figure, format);
  }

  /**
   * Draws each eigenvalue's distance to the spectrum of the finite section against its order.
   *
   * @param distances one row for each eigenvalue, with one entry for each size
   * @throws IllegalArgumentException if {@code distances} has another shape
   */
  public static byte[] distances(
      String title,
      Spectrum spectrum,
      List<Integer> sizes,
      double[][] distances,
      ImageFormat format) {
    Figure figure = new Figure(title);
    DistancesPlot.draw(figure, spectrum, sizes, distances);
    return encode(figure, format);
  }

  static byte[] encode(Figure figure, ImageFormat format) {
    Scene scene = figure.finish();
    return switch (format) {
      case PNG -> PngWriter.write(scene);
      case SVG -> SvgWriter.write(scene);
    };
  }
}
