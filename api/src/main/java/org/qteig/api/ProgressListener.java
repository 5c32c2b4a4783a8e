package org.qteig.api;

/** Hears how far a long computation has come. It may be called from several threads. */
@FunctionalInterface
public interface ProgressListener {
  /** Reports that {@code done} of the {@code total} parts of the named stage are finished. */
  void onProgress(String stage, long done, long total);
}
