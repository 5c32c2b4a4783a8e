package org.qteig.app.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qteig.api.ProgressListener;

/**
 * Adds up the progress of finite sections that run side by side, each weighted by its cubic cost.
 */
final class SectionsProgress {
  /** Tuned: the share of a section's first stage, the QR algorithm. The rest is its refinement. */
  private static final double FIRST_STAGE = 0.8;

  private final ProgressListener whole;
  private final long total;
  private final Map<Integer, Long> doneBySize = new HashMap<>();

  SectionsProgress(List<Integer> sizes, ProgressListener whole) {
    this.whole = whole;
    total = sizes.stream().mapToLong(SectionsProgress::cost).sum();
  }

  private static long cost(int size) {
    return (long) size * size * size;
  }

  /** Returns the listener for the section of this size. */
  ProgressListener of(int size) {
    return (stage, done, parts) -> advance(size, FIRST_STAGE * done / parts);
  }

  /** Notes that at least this fraction of a section is done. */
  synchronized void advance(int size, double fraction) {
    doneBySize.merge(size, (long) (fraction * cost(size)), Math::max);
    long done = doneBySize.values().stream().mapToLong(Long::longValue).sum();
    whole.onProgress("finite sections", done, total);
  }
}
