package org.qteig.app.command;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ProgressListener;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.formats.BatchReader;
import org.qteig.formats.InputException;
import org.qteig.formats.ParameterFlags;
import org.qteig.formats.ParametricProblem;

/** Where the problems come from: a file, standard input, or flags. */
final class ProblemSource {
  private static final String STANDARD_INPUT = "standard input";

  private final Arguments arguments;
  private final ParameterFlags flags;
  private final @Nullable OptionValue file;
  private final @Nullable InputStream piped;
  private final boolean batch;

  /** Checks the flags, and looks at the beginning of standard input if that is the source. */
  ProblemSource(Arguments arguments, ParameterFlags flags, InputStream in) {
    this.flags = flags;
    this.arguments = arguments;
    file = arguments.file();
    checkFlags(arguments);
    boolean declared = arguments.has(Option.BATCH);
    if (file == null || !file.text().equals("-")) {
      piped = null;
      batch = file != null && (declared || isBatchName(file.text()));
    } else if (declared) {
      piped = in;
      batch = true;
    } else {
      BatchDetector lookahead = new BatchDetector(in);
      batch = lookahead.findsBatch();
      piped = lookahead.rewound();
    }
  }

  private static void checkFlags(Arguments arguments) {
    boolean hasFile = arguments.file() != null;
    boolean lists = arguments.has(Option.AM) || arguments.has(Option.AP);
    int sources = (hasFile ? 1 : 0) + (lists ? 1 : 0) + (arguments.has(Option.SYMBOL) ? 1 : 0);
    if (sources != 1) {
      throw new InputException(
          arguments.command().id()
              + (sources == 0 ? " needs a problem" : " takes only one problem")
              + ": a FILE, or --am with --ap, or --symbol");
    }
    if (arguments.has(Option.AM) != arguments.has(Option.AP)) {
      throw new InputException("--am and --ap go together, and both begin with a0");
    }
    if (hasFile && arguments.has(Option.CORRECTION)) {
      throw new InputException(
          "--correction goes with --am and --ap, or with --symbol; a problem file holds its own E");
    }
    if (!hasFile && arguments.has(Option.BATCH)) {
      throw new InputException("--batch needs a FILE, or - for standard input");
    }
  }

  static boolean isBatchName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".jsonl") || lower.endsWith(".ndjson");
  }

  boolean isBatch() {
    return batch;
  }

  Jobs openBatch() {
    if (piped != null) {
      return Jobs.lines(BatchReader.open(piped, STANDARD_INPUT), 0, flags);
    }
    Path path = Objects.requireNonNull(file).path();
    return Jobs.lines(BatchReader.open(path), path.toFile().length(), flags);
  }

  ParametricProblem read(ProgressListener progress) {
    ParameterFlags watched = flags.watchedBy(progress);
    if (piped != null) {
      return ParametricProblem.read(piped, STANDARD_INPUT, watched);
    }
    if (file != null) {
      return ParametricProblem.read(file.path(), watched);
    }
    OptionValue given = arguments.get(Option.CORRECTION);
    String correction = given == null ? null : given.text();
    return arguments.has(Option.SYMBOL)
        ? ParametricProblem.ofSymbol(arguments.require(Option.SYMBOL).text(), correction, watched)
        : ParametricProblem.ofLists(
            arguments.require(Option.AM).text(),
            arguments.require(Option.AP).text(),
            correction,
            watched);
  }
}
