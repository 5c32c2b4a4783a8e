package org.qteig.app.output;

import java.util.ArrayList;
import java.util.List;
import org.qteig.api.ExactComplex;

/**
 * The columns that surround those of a report.
 *
 * @param parameters the names of those that get a column each. The lines of a batch may differ in
 *     theirs, so there all share the last column
 */
record CsvLayout(Series series, List<String> parameters, List<String> columns) {
  private static final List<String> OWN = List.of("line", "name", "error", "version", "settings");

  /** Returns a writer whose one row is the header, if it is given {@link #columns}. */
  CsvWriter header(Appendable out) {
    List<String> names =
        parameters.stream()
            .map(name -> OWN.contains(name) || columns.contains(name) ? "parameter." + name : name)
            .toList();
    return writer(
        out, "line", "name", names, "error", List.of("version", "settings", "parameters"));
  }

  CsvWriter rows(Appendable out, Subject subject, String error, String settings) {
    List<Object> values = new ArrayList<>();
    for (String name : parameters) {
      ExactComplex value = subject.parameters().get(name);
      values.add(value == null ? "" : value.toComplex());
    }
    String joined =
        series == Series.BATCH ? ProblemSummary.assignments(subject.parameters(), "=", " ") : "";
    return writer(
        out,
        subject.number(),
        subject.name().orElse(""),
        values,
        error,
        List.of(Version.get(), settings, joined));
  }

  private CsvWriter writer(
      Appendable out, Object line, String name, List<?> values, String error, List<String> last) {
    boolean numbered = series != Series.NONE;
    List<Object> leading = new ArrayList<>(numbered ? List.of(line, name) : List.of(name));
    leading.addAll(values);
    List<String> trailing = new ArrayList<>(numbered ? List.of(error) : List.of());
    trailing.addAll(series == Series.BATCH ? last : last.subList(0, 2));
    return new CsvWriter(out, leading, trailing);
  }
}
