package org.qteig.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Eigenvector;
import org.qteig.api.End;

/**
 * The eigenvectors of a spectrum, below its other panels: a line for each, or if there are many, a
 * row of a map. With blocks each cell is one point, since the rows of a cell often differ widely.
 */
final class StatesChart {
  private static final double HEIGHT = 260;

  /** The most columns of the map. Each shows the largest of the cells that it stands for. */
  private static final int MOST_COLUMNS = 1000;

  /** The powers of ten below a vector's largest cell that the colours of the map span. */
  private static final int DECADES = 8;

  private final Figure figure;
  private final Box box;
  private final int blockSize;
  private final int entries;

  /** The number of the first cell that is drawn, where cell 1 begins at row 1. */
  private final int firstCell;

  private final int cells;

  /** Prepares to draw the rows up to {@code entries}, and as many on a left side. */
  StatesChart(Figure figure, ChainCurve curve, int entries) {
    this.figure = figure;
    this.entries = entries;
    box = figure.below(HEIGHT);
    blockSize = curve.blockSize();
    int lastCell = (entries + blockSize - 1) / blockSize;
    firstCell = curve.isTwoSided() ? 1 - lastCell : 1;
    cells = lastCell + 1 - firstCell;
  }

  void draw(List<Eigenvalue> eigenvalues) {
    if (entries == 0 || eigenvalues.isEmpty()) {
      return;
    }
    boolean ends = eigenvalues.get(0).end().isPresent();
    String place = (blockSize == 1 ? "row" : "cell") + (ends ? ", counted from its end" : "");
    Axis places = Axis.counting(place, firstCell - 0.5, firstCell + cells - 0.5, box.width());
    if (eigenvalues.stream().mapToInt(Eigenvalue::multiplicity).sum() <= Palette.DISTINCT_COUNT) {
      drawLines(eigenvalues, places);
    } else {
      drawMap(eigenvalues, places);
    }
  }

  private double[] cellNorms(Eigenvector vector) {
    double[] norms = new double[cells];
    int left = (1 - firstCell) * blockSize;
    List<Complex> right = vector.prefix(cells * blockSize - left);
    for (int i = 0; i < cells * blockSize; i++) {
      Complex entry = i < left ? vector.entry(i - left) : right.get(i - left);
      norms[i / blockSize] = Math.hypot(norms[i / blockSize], entry.abs());
    }
    return norms;
  }

  private String measure() {
    return blockSize == 1 ? "modulus" : "norm in the cell";
  }

  private void drawLines(List<Eigenvalue> eigenvalues, Axis places) {
    int digits =
        NumberLabels.digitsToTellApart(eigenvalues.stream().map(Eigenvalue::value).toList());
    List<double[]> states = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Eigenvalue e : eigenvalues) {
      List<Eigenvector> vectors = e.eigenvectors();
      for (int k = 0; k < vectors.size(); k++) {
        states.add(cellNorms(vectors.get(k)));
        String name =
            (vectors.size() == 1 ? "eigenvector of " : "eigenvector " + (k + 1) + " of ")
                + NumberLabels.of(SpectrumParts.withoutNoise(e), digits)
                + e.end().map(end -> end == End.FIRST ? ", first end" : ", last end").orElse("");
        // The legend keeps one entry for each text.
        names.add(names.contains(name) ? name + " (" + states.size() + ")" : name);
      }
    }
    LogChart chart = new LogChart(figure, box, places, measure(), states);
    double[] x = IntStream.range(firstCell, firstCell + cells).asDoubleStream().toArray();
    List<Integer> colours = Palette.distinct(states.size());
    for (int k = 0; k < states.size(); k++) {
      Mark marker = LogChart.marker(k, colours.get(k));
      figure.explain(chart.draw(x, states.get(k), colours.get(k), marker), names.get(k));
    }
  }

  private void drawMap(List<Eigenvalue> eigenvalues, Axis places) {
    int columns = Math.min(cells, MOST_COLUMNS);
    List<int[]> rows = new ArrayList<>();
    for (Eigenvalue e : eigenvalues) {
      e.eigenvectors().forEach(vector -> rows.add(colours(cellNorms(vector), columns)));
    }
    if (rows.isEmpty()) {
      return;
    }
    int[] map = new int[rows.size() * columns];
    for (int k = 0; k < rows.size(); k++) {
      System.arraycopy(rows.get(k), 0, map, (rows.size() - 1 - k) * columns, columns);
    }
    figure.add(new Scene.Raster(map, columns, box));
    Axis order = Axis.counting("eigenvector, by rising Re λ", 0.5, rows.size() + 0.5, HEIGHT);
    Panel panel = new Panel(figure, box, places, order);
    panel.drawFrame();
    ColourBar.draw(
        panel, Axis.powers(measure() + " / its largest", -DECADES, 0, 2), Palette::depth);
  }

  private static int[] colours(double[] norms, int columns) {
    double[] peaks = new double[columns];
    for (int i = 0; i < norms.length; i++) {
      int column = (int) ((long) i * columns / norms.length);
      peaks[column] = Math.max(peaks[column], norms[i]);
    }
    double largest = Arrays.stream(peaks).filter(Double::isFinite).max().orElse(1);
    return Arrays.stream(peaks)
        .mapToInt(peak -> Palette.depth(1 + Math.log10(peak / largest) / DECADES))
        .toArray();
  }
}
