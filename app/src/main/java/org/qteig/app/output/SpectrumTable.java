package org.qteig.app.output;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.qteig.api.Band;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.CurveZero;
import org.qteig.api.Extent;
import org.qteig.api.LimitArc;
import org.qteig.api.Reduction;
import org.qteig.api.Segment;
import org.qteig.api.Spectrum;

/** A spectrum in words and columns, for people. */
record SpectrumTable(Chain chain, Spectrum spectrum, EigenvalueFields fields) {
  void print(Appendable out) throws IOException {
    out.append(verdict(spectrum, fields.ends())).append('\n');
    if (!spectrum.eigenvalues().isEmpty()) {
      fields.table(out.append('\n'), spectrum.eigenvalues());
    }
    if (!spectrum.curveZeros().isEmpty()) {
      curveZeroTable(out);
    }
    StringBuilder lines = new StringBuilder(fields.ends() ? limitSet() : essentialSpectrum());
    spectrum.continuous().forEach(set -> lines.append(describe(set)));
    lines.append(regions()).append(extents());
    if (!lines.isEmpty() || !spectrum.warnings().isEmpty()) {
      out.append('\n').append(lines);
    }
  }

  private String regions() {
    if (spectrum.windings().isEmpty()) {
      return "";
    }
    return "Regions of winding number %s belong to the spectrum whole, and modes that grow along the chain are not listed. %s\n"
        .formatted(
            spectrum.windings().stream().map(Object::toString).collect(Collectors.joining(", ")),
            chain.left().isPresent()
                ? "For those, use --weight."
                : "For those, use --weight; for long finite matrices, qteig asymptotic.");
  }

  private String extents() {
    if (spectrum.essentialExtent().isEmpty()) {
      return "";
    }
    return "Spectral %s; of the %s alone, %s.\n"
        .formatted(
            spectrum.extent().map(SpectrumTable::describe).orElse("radius and abscissa unknown"),
            fields.ends() ? "arcs" : "essential spectrum",
            describe(spectrum.essentialExtent().get()));
  }

  private static String describe(Extent extent) {
    return "radius "
        + Text.number(extent.radius())
        + " and abscissa "
        + Text.number(extent.abscissa());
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

  /** Returns the lines that give the set which the eigenvalues of finite matrices fill. */
  private String limitSet() {
    List<Band> bands = SpectrumReport.bands(spectrum);
    String subject =
        "As the matrix grows, all %seigenvalues gather on "
            .formatted(spectrum.eigenvalues().isEmpty() ? "" : "other ");
    if (bands.size() == 1) {
      Band band = bands.get(0);
      return subject
          + (band.low() == band.high()
              ? "the point " + Text.number(band.low())
              : "the band " + interval(band))
          + ".\n";
    } else if (!bands.isEmpty()) {
      return subject + list(bands);
    } else if (spectrum.arcs().isEmpty()) {
      return "";
    }
    return spectrum.arcs().stream()
        .map(arc -> "  " + describe(arc) + "\n")
        .collect(
            Collectors.joining(
                "", subject + Text.count(spectrum.arcs().size(), "arc") + ":\n", ""));
  }

  private static String describe(LimitArc arc) {
    Complex from = arc.points().get(0);
    Complex to = arc.points().get(arc.points().size() - 1);
    if (arc.points().stream().allMatch(from::equals)) {
      return "the point " + Text.number(from);
    }
    return from.equals(to)
        ? "a loop through " + Text.number(from)
        : "from " + Text.number(from) + " to " + Text.number(to);
  }

  /** Returns the lines that give the bands or the segment, or no text if there is neither. */
  private String essentialSpectrum() {
    List<Band> bands = SpectrumReport.bands(spectrum);
    String subject =
        spectrum.settings().weight().compareTo(BigDecimal.ONE) == 0
            ? "The spectrum"
            : "The spectrum of the weighted matrix";
    // The eigenvalues are known to be real too only if the result has a band.
    boolean real = spectrum.band().isPresent();
    if (real && bands.size() == 1) {
      return "%s is real. Its band, the essential spectrum, is %s.\n"
          .formatted(subject, interval(bands.get(0)));
    }
    if (!bands.isEmpty()) {
      return real
          ? subject + " is real. The essential spectrum has " + list(bands)
          : "The essential spectrum is real, and has " + list(bands);
    }
    if (spectrum.segment().isPresent()) {
      Segment segment = spectrum.segment().get();
      return "%s lies on a line. The essential spectrum %s the segment from %s to %s.\n"
          .formatted(
              subject,
              chain.scalar().isPresent() ? "is" : "lies in",
              Text.number(segment.from()),
              Text.number(segment.to()));
    }
    return "";
  }

  private static String list(List<Band> bands) {
    StringBuilder lines = new StringBuilder(Text.count(bands.size(), "band")).append(":\n");
    for (Band band : bands) {
      lines.append("  ").append(interval(band));
      lines.append(band.low() == band.high() ? ", a flat band\n" : "\n");
    }
    return lines.toString();
  }

  private static String interval(Band band) {
    return "[" + Text.number(band.low()) + ", " + Text.number(band.high()) + "]";
  }

  /** Returns a line that says how many eigenvalues were found, and whether they are all. */
  static String verdict(Spectrum spectrum, boolean outliers) {
    int found = SpectrumReport.count(spectrum);
    boolean exact = spectrum.settings().reduction() == Reduction.EXACT;
    String noun = outliers ? "outlier" : exact ? "isolated eigenvalue" : "eigenvalue";
    StringBuilder line = new StringBuilder(Text.count(found, noun));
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
