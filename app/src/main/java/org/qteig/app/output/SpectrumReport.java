package org.qteig.app.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Band;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Reduction;
import org.qteig.api.Spectrum;

/** The answer of {@code all}. */
public final class SpectrumReport extends Report {
  private static final String COMPLETE = "complete";

  private final Spectrum spectrum;
  private final EigenvalueFields fields;

  /** Makes the report. */
  public SpectrumReport(Spectrum spectrum, EigenvalueFields fields) {
    this.spectrum = spectrum;
    this.fields = fields;
  }

  /** Returns the CSV columns. */
  public static List<String> columns(EigenvalueFields fields) {
    return fields.columns(COMPLETE);
  }

  @Override
  public ExitStatus status() {
    return spectrum.isComplete() ? ExitStatus.DONE : ExitStatus.UNCERTAIN;
  }

  @Override
  public List<String> warnings() {
    return spectrum.warnings();
  }

  @Override
  void json(Json json) throws IOException {
    json.field(COMPLETE, spectrum.isComplete());
    json.field("expectedCount", spectrum.expectedCount());
    json.beginList("eigenvalues");
    for (Eigenvalue eigenvalue : spectrum.eigenvalues()) {
      json.beginObject();
      fields.json(json, eigenvalue);
      json.end();
    }
    json.end();
    json.beginList("continuous");
    for (ContinuousSet set : spectrum.continuous()) {
      json.beginObject();
      json.field("winding", set.winding());
      json.field("sample", set.sample());
      json.end();
    }
    json.end();
    if (spectrum.band().isPresent()) {
      json.field("band", List.of(spectrum.band().get().low(), spectrum.band().get().high()));
    }
  }

  @Override
  void csv(Csv csv) throws IOException {
    for (Eigenvalue eigenvalue : spectrum.eigenvalues()) {
      fields.csv(csv, eigenvalue, spectrum.isComplete());
    }
  }

  @Override
  void emptyCsv(Csv csv) throws IOException {
    List<Object> cells = new ArrayList<>();
    for (String column : columns(fields)) {
      cells.add(column.equals(COMPLETE) ? spectrum.isComplete() : "");
    }
    csv.row(cells);
  }

  @Override
  void table(Appendable out) throws IOException {
    out.append(verdict(spectrum)).append('\n');
    if (!spectrum.eigenvalues().isEmpty()) {
      fields.table(out.append('\n'), spectrum.eigenvalues());
    }
    if (spectrum.band().isPresent() || !spectrum.continuous().isEmpty() || !warnings().isEmpty()) {
      out.append('\n');
    }
    if (spectrum.band().isPresent()) {
      Band band = spectrum.band().get();
      out.append("The matrix is Hermitian. Its band, the essential spectrum, is [")
          .append(Text.number(band.low()))
          .append(", ")
          .append(Text.number(band.high()))
          .append("].\n");
    }
    for (ContinuousSet set : spectrum.continuous()) {
      out.append("Continuous set: every point of winding number ")
          .append(Integer.toString(set.winding()))
          .append(" is an eigenvalue, such as ")
          .append(Text.number(set.sample()))
          .append(".\n");
    }
  }

  /** Returns a line that says how many eigenvalues were found, and whether they are all. */
  static String verdict(Spectrum spectrum) {
    int found = 0;
    for (Eigenvalue eigenvalue : spectrum.eigenvalues()) {
      found += eigenvalue.multiplicity();
    }
    boolean exact = spectrum.settings().reduction() == Reduction.EXACT;
    StringBuilder line =
        new StringBuilder(Text.count(found, exact ? "isolated eigenvalue" : "eigenvalue"));
    line.append(found > spectrum.eigenvalues().size() ? ", with multiplicity" : "");
    if (spectrum.isComplete()) {
      return line.append(". The list is complete.").toString();
    }
    if (spectrum.expectedCount().isPresent()) {
      line.append("; the count expects ").append(spectrum.expectedCount().getAsInt());
    }
    return line.append(". The list is NOT known to be complete.").toString();
  }
}
