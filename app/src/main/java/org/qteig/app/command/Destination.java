package org.qteig.app.command;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.options.RunSettings;
import org.qteig.app.output.ExitStatus;
import org.qteig.app.output.OutputFile;
import org.qteig.app.output.OutputFormat;
import org.qteig.app.output.Printer;
import org.qteig.app.output.ProgressBar;
import org.qteig.app.output.Report;
import org.qteig.app.output.Subject;
import org.qteig.plot.ImageFormat;

/** Where the result and the picture go. Making one checks that both can be written. */
final class Destination {
  private final Streams streams;
  private final @Nullable OutputFormat format;
  private final @Nullable OutputFile output;
  private final @Nullable OutputFile plot;
  private final @Nullable ImageFormat imageFormat;

  Destination(Arguments arguments, RunSettings settings, Streams streams) {
    this.streams = streams;
    OptionValue outputName = arguments.get(Option.OUTPUT);
    OptionValue plotName = arguments.get(Option.PLOT);
    OutputFormat named = format(arguments.get(Option.FORMAT), outputName);
    OptionValue rows = arguments.get(Option.ROWS);
    if (rows != null && named != null && named != OutputFormat.CSV) {
      throw rows.fault("it chooses the rows of CSV; the other formats hold every kind");
    }
    format = rows == null ? named : OutputFormat.CSV;
    output =
        outputName == null || outputName.text().equals("-")
            ? null
            : OutputFile.checked(outputName, inputs(arguments, settings));
    imageFormat = plotName == null ? null : ImageFormat.of(plotName.path());
    plot = plotName == null ? null : OutputFile.checked(plotName, inputs(arguments, settings));
    if (plot != null && output != null && plot.collidesWith(output)) {
      throw arguments.require(Option.PLOT).fault("--output names the same file");
    }
  }

  private static @Nullable OutputFormat format(
      @Nullable OptionValue flag, @Nullable OptionValue output) {
    if (flag != null) {
      return flag.choice(OutputFormat.class);
    }
    String name = output == null ? "" : output.text().toLowerCase(Locale.ROOT);
    if (name.endsWith(".json") || ProblemSource.isBatchName(name)) {
      return OutputFormat.JSON;
    }
    return name.endsWith(".csv") ? OutputFormat.CSV : null;
  }

  private static List<Path> inputs(Arguments arguments, RunSettings settings) {
    List<Path> inputs = new ArrayList<>();
    OptionValue file = arguments.file();
    if (file != null) {
      inputs.add(file.text().equals("-") ? Path.of("/dev/stdin") : file.path());
    }
    for (Option option : List.of(Option.CORRECTION, Option.CONFIG)) {
      // A correction may be a typed matrix, which is no valid path on Windows.
      if (arguments.has(option) && new File(arguments.require(option).text()).exists()) {
        inputs.add(arguments.require(option).path());
      }
    }
    for (Path folder : settings.plugins()) {
      File[] jars = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
      for (int k = 0; jars != null && k < jars.length; k++) {
        inputs.add(jars[k].toPath());
      }
    }
    return inputs;
  }

  /** Returns the format that the flags ask for, or else the default. */
  OutputFormat format(boolean batch) {
    return format != null ? format : batch ? OutputFormat.JSON : OutputFormat.TABLE;
  }

  /** Prints the result of a single problem, as opposed to a series. */
  ExitStatus print(Printer printer, Subject subject, Report report, ProgressBar bar)
      throws IOException {
    OutputFile.Content<ExitStatus> content =
        out -> {
          printer.header(out);
          printer.result(out, subject, report);
          return report.status();
        };
    if (goesToFile()) {
      write(false, out -> content.writeTo(bar.counting("writing", out)));
    } else {
      // The text may reach the terminal, directly or through a pipe, so the bar stays off.
      synchronized (bar) {
        bar.erase();
        write(false, content);
      }
    }
    if (!printer.printsWarnings()) {
      synchronized (bar) {
        bar.erase();
        Stream.concat(subject.warnings().stream(), report.warnings().stream())
            .forEach(warning -> streams.say("warning: " + warning));
      }
    }
    return report.status();
  }

  private boolean goesToFile() {
    int descriptor = output == null ? 1 : output.descriptor();
    return descriptor == 0 || (descriptor == 1 && new File("/dev/stdout").isFile());
  }

  ExitStatus write(boolean batch, OutputFile.Content<ExitStatus> content) throws IOException {
    return write(output, batch, content);
  }

  private <T> T write(@Nullable OutputFile file, boolean batch, OutputFile.Content<T> content)
      throws IOException {
    if (file != null && file.descriptor() == 0) {
      return file.write(batch, content);
    }
    OutputStream out = file == null || file.descriptor() == 1 ? streams.out() : streams.err();
    T result = content.writeTo(out);
    out.flush();
    return result;
  }

  /** Draws the picture and writes it, if one was asked for. */
  void draw(Function<ImageFormat, byte[]> picture, ProgressBar bar) throws IOException {
    if (plot != null && imageFormat != null) {
      bar.onProgress("drawing", 0, 0);
      byte[] bytes = picture.apply(imageFormat);
      write(
          plot,
          false,
          out -> {
            out.write(bytes);
            return bytes.length;
          });
    }
  }
}
