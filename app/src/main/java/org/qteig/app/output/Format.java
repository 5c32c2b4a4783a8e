package org.qteig.app.output;

/** The forms of a result. */
public enum Format {
  TABLE,
  JSON,
  CSV
}
