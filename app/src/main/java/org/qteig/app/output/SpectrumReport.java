package org.qteig.app.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Band;
import org.qteig.api.Chain;
import org.qteig.api.ContinuousSet;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Reduction;
import org.qteig.api.Segment;
import org.qteig.api.Spectrum;

/** The answer of {@code all}. */
public final class SpectrumReport extends Report {
  private static final String COMPLETE = "complete";

  private final Chain chain;
  private final Spectrum spectrum;
  private final EigenvalueFields fields;

  /** Makes the report. */
  public SpectrumReport(Chain chain, Spectrum spectrum, EigenvalueFields fields) {
    this.chain = chain;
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
  void json(JsonWriter json) throws IOException {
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
    json.beginList("curveZeros");
    for (CurveZero zero : spectrum.curveZeros()) {
      json.beginObject();
      json.field("re", zero.value().re());
      json.field("im", zero.value().im());
      json.field("squareSummable", zero.squareSummable());
      json.end();
    }
    json.end();
    if (spectrum.band().isPresent()) {
      json.field("band", List.of(spectrum.band().get().low(), spectrum.band().get().high()));
    }
    if (!bands().isEmpty()) {
      json.field("bands", bands().stream().map(b -> List.of(b.low(), b.high())).toList());
    }
    if (spectrum.segment().isPresent()) {
      Segment segment = spectrum.segment().get();
      json.field("segment", List.of(segment.from(), segment.to()));
    }
  }

  @Override
  void csv(CsvWriter csv) throws IOException {
    for (Eigenvalue eigenvalue : spectrum.eigenvalues()) {
      fields.csv(csv, eigenvalue, spectrum.isComplete());
    }
  }

  @Override
  void emptyCsv(CsvWriter csv) throws IOException {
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
    if (!spectrum.curveZeros().isEmpty()) {
      curveZeroTable(out);
    }
    String essential = essentialSpectrum();
    if (!essential.isEmpty() || !spectrum.continuous().isEmpty() || !warnings().isEmpty()) {
      out.append('\n').append(essential);
    }
    for (ContinuousSet set : spectrum.continuous()) {
      out.append(describe(set));
    }
  }

  /** Only a positive winding number makes a continuous set of each region that has it. */
  private static String describe(ContinuousSet set) {
    String sample = Text.number(set.sample());
    return set.winding() > 0
        ? "Continuous set: every point of winding number %s is an eigenvalue, such as %s.\n"
            .formatted(set.winding(), sample)
        : "Continuous set: every point of the region around %s is an eigenvalue. Its winding number is %s; other regions of that number may or may not be such sets.\n"
            .formatted(sample, set.winding());
  }

  private void curveZeroTable(Appendable out) throws IOException {
    out.append("\nZeros on the curve a(T), where the Kreiss-Lopatinskii condition fails:\n\n");
    TextTable table = new TextTable(List.of("re", "im", "kind"));
    for (CurveZero zero : spectrum.curveZeros()) {
      table.add(
          List.of(
              Text.number(zero.value().re()),
              Text.number(zero.value().im()),
              zero.squareSummable()
                  ? "embedded eigenvalue: it has a square-summable eigenvector"
                  : "generalised eigenvalue or threshold resonance: its solution does not decay"));
    }
    table.print(out);
  }

  /**
   * Returns the intervals of a real essential spectrum. A result may give a lone one as its band.
   */
  private List<Band> bands() {
    return spectrum.bands().isEmpty() ? spectrum.band().stream().toList() : spectrum.bands();
  }

  /** Returns the lines that give the bands or the segment, or no text if there is neither. */
  private String essentialSpectrum() {
    List<Band> bands = bands();
    // The eigenvalues are known to be real too only if the result has a band.
    boolean real = spectrum.band().isPresent();
    if (real && bands.size() == 1) {
      return "The spectrum is real. Its band, the essential spectrum, is %s.\n"
          .formatted(interval(bands.get(0)));
    }
    if (!bands.isEmpty()) {
      StringBuilder lines =
          new StringBuilder(
              real
                  ? "The spectrum is real. The essential spectrum has "
                  : "The essential spectrum is real, and has ");
      lines.append(Text.count(bands.size(), "band")).append(":\n");
      for (Band band : bands) {
        lines.append("  ").append(interval(band));
        lines.append(band.low() == band.high() ? ", a flat band\n" : "\n");
      }
      return lines.toString();
    }
    if (spectrum.segment().isPresent()) {
      Segment segment = spectrum.segment().get();
      return "The spectrum lies on a line. The essential spectrum %s the segment from %s to %s.\n"
          .formatted(
              chain.scalar().isPresent() ? "is" : "lies in",
              Text.number(segment.from()),
              Text.number(segment.to()));
    }
    return "";
  }

  private static String interval(Band band) {
    return "[" + Text.number(band.low()) + ", " + Text.number(band.high()) + "]";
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
    if (!spectrum.curveZeros().isEmpty()) {
      line.append(", and ").append(Text.count(spectrum.curveZeros().size(), "zero"));
      line.append(" on the curve");
    }
    if (spectrum.isComplete()) {
      return line.append(". The list is complete.").toString();
    }
    if (spectrum.expectedCount().isPresent()) {
      line.append("; the count expects ").append(spectrum.expectedCount().getAsInt());
      line.append(spectrum.curveZeros().isEmpty() ? "" : " off the curve");
    }
    return line.append(". The list is NOT known to be complete.").toString();
  }
}
