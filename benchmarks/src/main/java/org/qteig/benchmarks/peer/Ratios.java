package org.qteig.benchmarks.peer;

import static org.qteig.benchmarks.files.MarkdownTable.figure;
import static org.qteig.benchmarks.files.MarkdownTable.time;

import org.qteig.benchmarks.files.MarkdownTable;
import org.qteig.benchmarks.peer.QteigTimer.CheckedTiming;

/** A table of qteig's times over others, each with a threshold. */
final class Ratios {
  private final MarkdownTable table = new MarkdownTable("Work", "qteig", "Against", "Measured");
  private boolean passed = true;

  void add(String work, CheckedTiming ours, String other, double theirs, double most) {
    double ratio = ours.seconds() / theirs;
    table.add(
        work,
        time(ours.seconds()),
        other + ", " + time(theirs),
        ours.fault().orElse(figure(ratio) + " times the time"));
    passed &= ours.report(work, ratio <= most);
  }

  /** Returns whether every result was right, and no ratio passed its threshold. */
  boolean passed() {
    return passed;
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
