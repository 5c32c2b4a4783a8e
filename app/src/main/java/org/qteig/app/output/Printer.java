package org.qteig.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qteig.api.Settings;
import org.qteig.app.options.RunSettings;

/** Prints reports in one format, with the version and the settings. It is thread-safe. */
public final class Printer {
  /** The version of the format of JSON results. */
  private static final int FORMAT_VERSION = 1;

  private final OutputFormat format;
  private final List<String> columns;
  private final boolean batch;
  private final RunSettings settings;
  private final String version = Version.get();
  private final Map<String, Object> configuration;
  private final String summary;

  /**
   * Makes a printer.
   *
   * @param columns the CSV columns of the reports
   * @param batch whether results carry the number of their line
   */
  public Printer(OutputFormat format, List<String> columns, boolean batch, RunSettings settings) {
    this.format = format;
    this.columns = columns;
    this.batch = batch;
    this.settings = settings;
    this.configuration = settings.asConfiguration();
    this.summary = format == OutputFormat.JSON ? "" : settings.summary();
  }

  /** Returns a printer that records these settings: those with the strategies that really ran. */
  public Printer recording(Settings ran) {
    return ran.equals(settings.settings())
        ? this
        : new Printer(
            format,
            columns,
            batch,
            new RunSettings(ran, settings.plugins(), settings.timeLimit(), settings.threads()));
  }

  /** Returns whether the warnings of a report are part of what is printed. */
  public boolean printsWarnings() {
    return format != OutputFormat.CSV;
  }

  /** Prints what comes before the first result. */
  public void header(OutputStream out) throws IOException {
    if (format == OutputFormat.CSV) {
      Writer text = writer(out);
      csv(text, "line", "name", "error", List.of("version", "settings")).row(columns);
      text.flush();
    }
  }

  /** Prints the result of the problem of that name. The line is ignored outside a batch. */
  public void result(OutputStream out, long line, Optional<String> name, Report report)
      throws IOException {
    if (format == OutputFormat.JSON) {
      JsonWriter json = begin(out, line);
      if (name.isPresent()) {
        json.field("name", name.get());
      }
      report.json(json);
      json.field("warnings", report.warnings());
      json.field("version", version);
      json.field("settings", configuration);
      json.finish();
      return;
    }
    Writer text = writer(out);
    if (format == OutputFormat.CSV) {
      CsvWriter csv = csv(text, line, name.orElse(""), "", List.of(version, summary));
      report.csv(csv);
      if (batch && csv.isEmpty()) {
        report.emptyCsv(csv);
      }
    } else {
      table(text, line, name, report);
    }
    text.flush();
  }

  /** Prints why a line of a batch has no result. */
  public void error(OutputStream out, long line, String message) throws IOException {
    if (format == OutputFormat.JSON) {
      JsonWriter json = begin(out, line);
      json.field("error", message);
      json.finish();
      return;
    }
    Writer text = writer(out);
    if (format == OutputFormat.CSV) {
      csv(text, line, "", message, List.of(version, summary))
          .row(Collections.nCopies(columns.size(), ""));
    } else {
      text.append("Line " + line + "\nError: " + Text.inert(message) + "\n\n");
    }
    text.flush();
  }

  private JsonWriter begin(OutputStream out, long line) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.field("formatVersion", FORMAT_VERSION);
    if (batch) {
      json.field("line", line);
    }
    return json;
  }

  private CsvWriter csv(
      Writer text, Object line, String name, String error, List<String> provenance) {
    List<String> trailing = new ArrayList<>(batch ? List.of(error) : List.of());
    trailing.addAll(provenance);
    return new CsvWriter(text, batch ? List.of(line, name) : List.of(name), trailing);
  }

  private void table(Writer text, long line, Optional<String> name, Report report)
      throws IOException {
    if (batch) {
      text.append("Line ").append(Long.toString(line)).append(name.isPresent() ? ": " : "\n");
    }
    if (name.isPresent()) {
      text.append(Text.inert(name.get())).append('\n');
    }
    report.table(text);
    for (String warning : report.warnings()) {
      text.append("Warning: ").append(Text.inert(warning)).append('\n');
    }
    text.append("\nqteig ").append(version).append(": ").append(Text.inert(summary));
    text.append(batch ? "\n\n" : "\n");
  }

  private static Writer writer(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }
}
