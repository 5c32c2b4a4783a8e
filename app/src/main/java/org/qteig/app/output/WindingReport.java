package org.qteig.app.output;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.qteig.api.Chain;
import org.qteig.api.Complex;

/** The answer of {@code winding}. */
public final class WindingReport extends Report {
  /** The CSV columns. */
  public static final List<String> COLUMNS = List.of("re", "im", "winding", "onCurve", "message");

  private final Chain chain;
  private final Complex point;
  private final OptionalInt winding;

  /** Makes the report. The winding number is empty on the curve. */
  public WindingReport(Chain chain, Complex point, OptionalInt winding) {
    this.chain = chain;
    this.point = point;
    this.winding = winding;
  }

  @Override
  public ExitStatus status() {
    return ExitStatus.DONE;
  }

  private String meaning() {
    if (winding.isEmpty()) {
      return "The point lies on the curve a(T), to working precision. It is in the essential spectrum and has no winding number.";
    }
    int w = winding.getAsInt();
    if (w > 0) {
      return "Every point of this region is an eigenvalue, with at least "
          + Text.count(w, "independent eigenvector")
          + ", whatever the correction.";
    }
    if (chain.scalar().isEmpty()) {
      return (w == 0
              ? "The point is in the spectrum only if it is an eigenvalue."
              : "The point is in the spectrum, as every point of this region is an eigenvalue of the transpose.")
          + " With blocks or two sides, the eigenvalues of the matrix in this region may be isolated or fill it, even with no correction; qteig all tells which.";
    }
    return w == 0
        ? "The point is in the spectrum only if the correction makes it an eigenvalue. Such eigenvalues are isolated as a rule."
        : "The point is in the spectrum, as every point of this region is an eigenvalue of the transpose. It is an eigenvalue of the matrix itself only by exception.";
  }

  @Override
  void json(JsonWriter json) throws IOException {
    json.field("at", point);
    json.field("winding", winding);
    json.field("onCurve", winding.isEmpty());
    json.field("message", meaning());
  }

  @Override
  void csv(CsvWriter csv) throws IOException {
    csv.row(List.of(point.re(), point.im(), winding, winding.isEmpty(), meaning()));
  }

  @Override
  void table(Appendable out) throws IOException {
    out.append("Winding number at ").append(Text.number(point)).append(": ");
    out.append(winding.isPresent() ? Integer.toString(winding.getAsInt()) : "none").append('\n');
    out.append(meaning()).append('\n');
  }
}
