package org.qteig.app.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Spectrum;

/** What each row of CSV stands for. A spectrum has parts of several shapes, and a file has one. */
public enum CsvRows {
  EIGENVALUES,
  BANDS,
  ARCS,
  SUMMARY;

  static final String COMPLETE = "complete";

  /** Returns the columns. */
  public List<String> columns(EigenvalueFields fields) {
    return switch (this) {
      case EIGENVALUES -> fields.columns(COMPLETE);
      case BANDS -> List.of("band", "low", "high", COMPLETE);
      case ARCS -> List.of("arc", "re", "im", COMPLETE);
      case SUMMARY -> {
        List<String> columns = new ArrayList<>(List.of("count", "expectedCount"));
        columns.addAll(SpectrumReport.EXTENTS);
        columns.add(COMPLETE);
        yield columns;
      }
    };
  }

  void write(CsvWriter csv, Spectrum spectrum, EigenvalueFields fields) throws IOException {
    boolean complete = spectrum.isComplete();
    switch (this) {
      case EIGENVALUES -> {
        for (Eigenvalue eigenvalue : spectrum.eigenvalues()) {
          fields.csv(csv, eigenvalue, complete);
        }
      }
      case BANDS -> {
        int number = 0;
        for (Band band : SpectrumReport.bands(spectrum)) {
          csv.row(List.of(++number, band.low(), band.high(), complete));
        }
      }
      case ARCS -> {
        for (int k = 0; k < spectrum.arcs().size(); k++) {
          for (Complex z : spectrum.arcs().get(k).points()) {
            csv.row(List.of(k + 1, z.re(), z.im(), complete));
          }
        }
      }
      case SUMMARY -> {
        List<Object> cells =
            new ArrayList<>(List.of(SpectrumReport.count(spectrum), spectrum.expectedCount()));
        cells.addAll(SpectrumReport.extents(spectrum));
        cells.add(complete);
        csv.row(cells);
      }
    }
  }
}
