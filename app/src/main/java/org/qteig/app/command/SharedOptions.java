package org.qteig.app.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Eigenvalue;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.output.EigenvalueFields;
import org.qteig.formats.InputException;
import org.qteig.plot.Window;

/** Reads the options that several commands have. */
final class SharedOptions {
  private static final int MAX_ENTRIES = 1_000_000;
  private static final long MAX_ENTRIES_IN_ALL = 50_000_000;

  private SharedOptions() {}

  static EigenvalueFields fields(Arguments arguments) {
    OptionValue entries = arguments.get(Option.EIGENVECTOR);
    return new EigenvalueFields(
        arguments.has(Option.DIGITS), entries == null ? 0 : entries.count(MAX_ENTRIES));
  }

  /** Refuses eigenvectors that would fill gigabytes, before the first is printed. */
  static void checkVolume(EigenvalueFields fields, List<Eigenvalue> eigenvalues) {
    if ((long) fields.length() * eigenvalues.size() > MAX_ENTRIES_IN_ALL) {
      throw new InputException(
          "--eigenvector: "
              + fields.length()
              + " entries for each of "
              + eigenvalues.size()
              + " eigenvalues pass the limit of "
              + MAX_ENTRIES_IN_ALL
              + " entries in all");
    }
  }

  static @Nullable Window window(Arguments arguments) {
    OptionValue given = arguments.get(Option.WINDOW);
    if (given == null) {
      return null;
    }
    if (!arguments.has(Option.PLOT)) {
      throw given.fault("it frames a picture, so it needs --plot FILE");
    }
    double[] ends = given.parts().stream().mapToDouble(end -> end.real().doubleValue()).toArray();
    if (ends.length != 4 || !(ends[0] < ends[1] && ends[2] < ends[3])) {
      throw given.fault("'" + given.text() + "' is not X0,X1,Y0,Y1 with X0 < X1 and Y0 < Y1");
    }
    try {
      return new Window(ends[0], ends[1], ends[2], ends[3]);
    } catch (IllegalArgumentException e) {
      throw given.fault(String.valueOf(e.getMessage()));
    }
  }
}
