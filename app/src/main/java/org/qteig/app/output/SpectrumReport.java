package org.qteig.app.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.qteig.api.Band;
import org.qteig.api.Chain;
import org.qteig.api.ContinuousSet;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Extent;
import org.qteig.api.LimitArc;
import org.qteig.api.Segment;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;

/** The answer of {@code all}, or of {@code asymptotic} if the fields have ends. */
public final class SpectrumReport extends Report {
  /** The names of the values of {@link #extents}. */
  static final List<String> EXTENTS =
      List.of("essentialRadius", "essentialAbscissa", "spectralRadius", "spectralAbscissa");

  private final Chain chain;
  private final Spectrum spectrum;
  private final EigenvalueFields fields;
  private final CsvRows rows;
  private final boolean sectionMissed;

  /** Makes the report. The time may not have sufficed for the section in its picture. */
  public SpectrumReport(
      Chain chain,
      Spectrum spectrum,
      EigenvalueFields fields,
      CsvRows rows,
      boolean sectionMissed) {
    this.chain = chain;
    this.spectrum = spectrum;
    this.fields = fields;
    this.rows = rows;
    this.sectionMissed = sectionMissed;
  }

  /** Returns the number of eigenvalues that were found, with multiplicity. */
  static int count(Spectrum spectrum) {
    return spectrum.eigenvalues().stream().mapToInt(Eigenvalue::multiplicity).sum();
  }

  /**
   * Returns the intervals of a real essential spectrum. A result may give a lone one as its band.
   */
  static List<Band> bands(Spectrum spectrum) {
    return spectrum.bands().isEmpty() ? spectrum.band().stream().toList() : spectrum.bands();
  }

  /** Returns the radius and abscissa of the essential and the whole spectrum, each maybe empty. */
  static List<Object> extents(Spectrum spectrum) {
    List<Object> values = new ArrayList<>();
    for (Optional<Extent> extent : List.of(spectrum.essentialExtent(), spectrum.extent())) {
      values.add(extent.isPresent() ? extent.get().radius() : OptionalInt.empty());
      values.add(extent.isPresent() ? extent.get().abscissa() : OptionalInt.empty());
    }
    return values;
  }

  @Override
  public ExitStatus status() {
    return spectrum.isComplete() && !sectionMissed ? ExitStatus.DONE : ExitStatus.UNCERTAIN;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(spectrum.warnings());
    if (sectionMissed) {
      warnings.add("The time ran out before the section was done, so the picture lacks it.");
    }
    return warnings;
  }

  @Override
  public Optional<Settings> settings() {
    return Optional.of(spectrum.settings());
  }

  @Override
  void json(JsonWriter json) throws IOException {
    json.field(CsvRows.COMPLETE, spectrum.isComplete());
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
    if (!bands(spectrum).isEmpty()) {
      json.field("bands", bands(spectrum).stream().map(b -> List.of(b.low(), b.high())).toList());
    }
    if (spectrum.segment().isPresent()) {
      Segment segment = spectrum.segment().get();
      json.field("segment", List.of(segment.from(), segment.to()));
    }
    if (fields.ends()) {
      json.field("arcs", spectrum.arcs().stream().map(LimitArc::points).toList());
    }
    List<Object> extents = extents(spectrum);
    for (int k = 0; k < extents.size(); k++) {
      json.field(EXTENTS.get(k), extents.get(k));
    }
  }

  @Override
  void csv(CsvWriter csv) throws IOException {
    rows.write(csv, spectrum, fields);
  }

  @Override
  void emptyCsv(CsvWriter csv) throws IOException {
    List<Object> cells = new ArrayList<>();
    for (String column : rows.columns(fields)) {
      cells.add(column.equals(CsvRows.COMPLETE) ? spectrum.isComplete() : "");
    }
    csv.row(cells);
  }

  @Override
  void table(Appendable out) throws IOException {
    new SpectrumTable(chain, spectrum, fields).print(out);
  }
}
