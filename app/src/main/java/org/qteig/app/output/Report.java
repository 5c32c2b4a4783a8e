package org.qteig.app.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.qteig.api.Settings;

/** The answer of a command for one problem, which a {@link Printer} prints in any format. */
public abstract class Report {
  Report() {}

  /** Returns the exit status that this answer calls for. */
  public abstract ExitStatus status();

  /** Returns what a reader of the answer must know. */
  public List<String> warnings() {
    return List.of();
  }

  /** Returns the settings that really ran, if the answer knows them. */
  public Optional<Settings> settings() {
    return Optional.empty();
  }

  /** Writes the fields that are particular to this answer. */
  abstract void json(JsonWriter json) throws IOException;

  abstract void csv(CsvWriter csv) throws IOException;

  /** Writes the one row that stands for an answer without rows in a batch. */
  void emptyCsv(CsvWriter csv) throws IOException {}

  abstract void table(Appendable out) throws IOException;
}
