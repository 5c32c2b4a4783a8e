package org.qteig.app.output;

/** Whether a result stands alone, and what its number counts if it does not. */
public enum Series {
  NONE(""),
  BATCH("line"),
  SWEEP("point");

  private final String noun;

  Series(String noun) {
    this.noun = noun;
  }

  /** Returns text such as {@code line 3}. */
  public String place(long number) {
    return noun + " " + number;
  }
}
