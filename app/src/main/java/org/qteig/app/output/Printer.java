package org.qteig.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Settings;
import org.qteig.app.options.RunSettings;

/** Prints reports in one format, with the version and the settings. It is thread-safe. */
public final class Printer {
  /** The version of the format of JSON results. */
  private static final int FORMAT_VERSION = 1;

  private final OutputFormat format;
  private final CsvLayout layout;
  private final RunSettings settings;
  private final String version = Version.get();
  private final Map<String, Object> configuration;
  private final String summary;

  /** The last answer of {@link #recording}, since the problems of a series mostly ask the same. */
  private volatile @Nullable Printer recorder;

  /**
   * Makes a printer.
   *
   * @param parameters the names of the parameters that get CSV columns
   * @param columns the CSV columns of the reports
   */
  public Printer(
      OutputFormat format,
      Series series,
      List<String> parameters,
      List<String> columns,
      RunSettings settings) {
    this(format, new CsvLayout(series, parameters, columns), settings);
  }

  private Printer(OutputFormat format, CsvLayout layout, RunSettings settings) {
    this.format = format;
    this.layout = layout;
    this.settings = settings;
    this.configuration = settings.asConfiguration();
    this.summary = format == OutputFormat.JSON ? "" : settings.summary();
  }

  /** Returns a printer that records these settings: those that really ran. */
  public Printer recording(Settings ran) {
    Printer last = recorder;
    if (last == null || !last.settings.settings().equals(ran)) {
      last = new Printer(format, layout, settings.with(ran));
      recorder = last;
    }
    return last;
  }

  /** Returns whether warnings are part of what is printed. */
  public boolean printsWarnings() {
    return format != OutputFormat.CSV;
  }

  /** Prints what comes before the first result. */
  public void header(OutputStream out) throws IOException {
    if (format == OutputFormat.CSV) {
      Writer text = writer(out);
      layout.header(text).row(layout.columns());
      text.flush();
    }
  }

  /** Prints a result. */
  public void result(OutputStream out, Subject subject, Report report) throws IOException {
    List<String> warnings = new ArrayList<>(subject.warnings());
    warnings.addAll(report.warnings());
    if (format == OutputFormat.JSON) {
      JsonWriter json = begin(out, subject);
      report.json(json);
      json.field("warnings", warnings);
      json.field("version", version);
      json.field("settings", configuration);
      json.finish();
      return;
    }
    Writer text = writer(out);
    if (format == OutputFormat.CSV) {
      CsvWriter csv = layout.rows(text, subject, "", summary);
      report.csv(csv);
      if (inSeries() && csv.isEmpty()) {
        report.emptyCsv(csv);
      }
    } else {
      heading(text, subject);
      report.table(text);
      for (String warning : warnings) {
        text.append("Warning: ").append(Text.inert(warning)).append('\n');
      }
      text.append("\nqteig ").append(version).append(": ").append(Text.inert(summary));
      text.append(inSeries() ? "\n\n" : "\n");
    }
    text.flush();
  }

  /** Prints why one problem of a series has no result. */
  public void error(OutputStream out, Subject subject, String message) throws IOException {
    if (format == OutputFormat.JSON) {
      JsonWriter json = begin(out, subject);
      json.field("error", message);
      json.finish();
      return;
    }
    Writer text = writer(out);
    if (format == OutputFormat.CSV) {
      layout
          .rows(text, subject, message, summary)
          .row(Collections.nCopies(layout.columns().size(), ""));
    } else {
      heading(text, subject);
      text.append("Error: " + Text.inert(message) + "\n\n");
    }
    text.flush();
  }

  private boolean inSeries() {
    return layout.series() != Series.NONE;
  }

  private JsonWriter begin(OutputStream out, Subject subject) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.field("formatVersion", FORMAT_VERSION);
    if (inSeries()) {
      json.field("line", subject.number());
    }
    if (subject.name().isPresent()) {
      json.field("name", subject.name().get());
    }
    if (subject.metadata().isPresent()) {
      json.rawField("metadata", subject.metadata().get());
    }
    if (!subject.parameters().isEmpty()) {
      Map<String, Object> values = new LinkedHashMap<>();
      subject
          .parameters()
          .forEach(
              (name, exact) -> {
                Complex value = exact.toComplex();
                values.put(name, value.im() == 0 ? (Object) value.re() : value);
              });
      json.field("parameters", values);
    }
    if (subject.problem() != null) {
      json.field("problem", ProblemSummary.fields(subject.problem()));
    }
    return json;
  }

  private void heading(Writer text, Subject subject) throws IOException {
    if (inSeries()) {
      String place = layout.series().place(subject.number());
      text.append(Character.toUpperCase(place.charAt(0))).append(place.substring(1));
      text.append(subject.name().isPresent() ? ": " : "\n");
    }
    if (subject.name().isPresent()) {
      text.append(Text.inert(subject.name().get())).append('\n');
    }
    text.append(ProblemSummary.lines(subject, settings.settings()));
  }

  private static Writer writer(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }
}
