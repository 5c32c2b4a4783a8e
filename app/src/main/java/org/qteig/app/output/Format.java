package org.qteig.app.output;

import java.util.List;

/** The forms of a result. */
public enum Format {
  TABLE,
  JSON,
  CSV;

  /** The names of the formats, in their order. */
  public static final List<String> IDS = List.of("table", "json", "csv");
}
