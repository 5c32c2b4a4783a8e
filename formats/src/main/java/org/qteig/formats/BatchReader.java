package org.qteig.formats;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lines of a batch, one JSON problem each, in bounded memory. One thread calls {@link
 * #next}; any thread may parse the lines and ask for {@link #bytesRead}.
 */
public final class BatchReader implements AutoCloseable {
  private final Counting in;
  private final String name;
  private final LineReader lines;

  private BatchReader(InputStream in, String name) {
    this.in = new Counting(in);
    this.name = name;
    this.lines = new LineReader(this.in, name);
  }

  /**
   * Opens a file.
   *
   * @throws InputException if it cannot be read
   */
  public static BatchReader open(Path path) {
    try {
      return new BatchReader(InputSource.openFile(path), path.toString());
    } catch (IOException e) {
      throw InputSource.unreadable(path.toString(), e);
    }
  }

  /** Reads a stream, which messages call {@code sourceName} and {@link #close} closes. */
  public static BatchReader open(InputStream in, String sourceName) {
    return new BatchReader(in, sourceName);
  }

  /**
   * Returns the next line that is neither blank nor a comment, as soon as it has ended, or null at
   * the end of the input.
   *
   * @throws InputException if reading fails
   */
  public @Nullable Line next() {
    for (String text = lines.nextOrCut(); text != null; text = lines.nextOrCut()) {
      if (lines.wasCut() || !TextFiles.isBlankOrComment(text)) {
        return new Line(name, lines.number(), lines.wasCut() ? null : text);
      }
    }
    return null;
  }

  /**
   * Returns the bytes taken from the input so far, which run a few kilobytes ahead of the lines.
   */
  public long bytesRead() {
    return in.count.get();
  }

  @Override
  public void close() {
    lines.close();
  }

  /** One line, not yet parsed. It is immutable. */
  public static final class Line {
    private final String name;
    private final long number;
    private final @Nullable String text;

    private Line(String name, long number, @Nullable String text) {
      this.name = name;
      this.number = number;
      this.text = text;
    }

    /** Returns the number of the line in its file, counted from 1. */
    public long number() {
      return number;
    }

    /** Returns the characters that the line holds in memory. */
    public int length() {
      return text == null ? 0 : text.length();
    }

    /**
     * Returns the problem.
     *
     * @throws InputException if the line is bad, which does not affect the other lines
     */
    public ParametricProblem read(ParameterFlags flags) {
      if (text == null) {
        throw new InputException(name + ", line " + number, LineReader.TOO_LONG);
      }
      Scope scope = new Scope(flags);
      return new ParametricProblem(
          JsonProblem.problem(JsonText.of(text, name, number), scope), scope);
    }
  }

  private static final class Counting extends FilterInputStream {
    private final AtomicLong count = new AtomicLong();

    Counting(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int b = in.read();
      count.addAndGet(b < 0 ? 0 : 1);
      return b;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count.addAndGet(Math.max(0, read));
      return read;
    }
  }
}
