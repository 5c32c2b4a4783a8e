package org.qteig.app.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.Spectrum;

/** The answer of {@code distances}. */
public final class DistancesReport extends Report {
  /** The CSV columns. */
  public static final List<String> COLUMNS = List.of("re", "im", "size", "distance", "complete");

  private final Spectrum spectrum;
  private final List<Integer> sizes;
  private final double[][] distances;
  private final List<Integer> missed;
  private final List<Integer> rough;

  /**
   * Makes the report from the distances by eigenvalue and then by size.
   *
   * @param missed the sizes for which the time did not suffice
   * @param rough the sizes whose eigenvalues rounding errors may have moved far
   */
  public DistancesReport(
      Spectrum spectrum,
      List<Integer> sizes,
      double[][] distances,
      List<Integer> missed,
      List<Integer> rough) {
    this.rough = rough;
    this.missed = missed;
    this.spectrum = spectrum;
    this.sizes = sizes;
    this.distances = distances;
  }

  @Override
  public ExitStatus status() {
    return spectrum.isComplete() && missed.isEmpty() && rough.isEmpty()
        ? ExitStatus.DONE
        : ExitStatus.UNCERTAIN;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(spectrum.warnings());
    if (!missed.isEmpty()) {
      warnings.add("The time ran out before the sections of these sizes were done: " + missed);
    }
    if (!rough.isEmpty()) {
      warnings.add(
          "Rounding errors may have moved the eigenvalues of the sections of these sizes: "
              + rough);
    }
    return warnings;
  }

  @Override
  void json(JsonWriter json) throws IOException {
    json.field("complete", spectrum.isComplete());
    json.field("expectedCount", spectrum.expectedCount());
    json.field("sizes", sizes);
    json.beginList("eigenvalues");
    for (int i = 0; i < distances.length; i++) {
      json.beginObject();
      new EigenvalueFields(false, 0).json(json, spectrum.eigenvalues().get(i));
      json.beginList("distances");
      for (double distance : distances[i]) {
        json.value(distance);
      }
      json.end();
      json.end();
    }
    json.end();
  }

  @Override
  void csv(CsvWriter csv) throws IOException {
    for (int i = 0; i < distances.length; i++) {
      Complex z = spectrum.eigenvalues().get(i).value();
      for (int j = 0; j < sizes.size(); j++) {
        csv.row(List.of(z.re(), z.im(), sizes.get(j), distances[i][j], spectrum.isComplete()));
      }
    }
  }

  @Override
  void emptyCsv(CsvWriter csv) throws IOException {
    csv.row(List.of("", "", "", "", spectrum.isComplete()));
  }

  @Override
  void table(Appendable out) throws IOException {
    out.append(SpectrumTable.verdict(spectrum, false)).append('\n');
    if (distances.length == 0) {
      return;
    }
    List<String> headings = new ArrayList<>(List.of("re", "im"));
    for (int size : sizes) {
      headings.add("N=" + size);
    }
    TextTable table = new TextTable(headings);
    for (int i = 0; i < distances.length; i++) {
      Complex z = spectrum.eigenvalues().get(i).value();
      List<String> row = new ArrayList<>(List.of(Text.number(z.re()), Text.number(z.im())));
      for (double distance : distances[i]) {
        row.add(Text.brief(distance));
      }
      table.add(row);
    }
    table.print(out.append("Distance to the nearest eigenvalue of the N x N section:\n\n"));
  }
}
