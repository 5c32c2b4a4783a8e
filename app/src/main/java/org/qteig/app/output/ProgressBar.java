package org.qteig.app.output;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.qteig.api.ProgressListener;

/**
 * One line on a terminal that appears when work has taken a while, and leaves no trace.
 *
 * <p>The bar only moves forward. Nobody knows how many stages a search will have, so each stage
 * that is seen fills half of what is left, and a stage that is known to be the last fills all.
 */
public final class ProgressBar implements ProgressListener, AutoCloseable {
  /** Work that is done sooner than this shows no bar. */
  public static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final long REDRAW_MILLIS = 200;
  private static final int CELLS = 24;
  private static final int STAGE_WIDTH = 20;
  private static final PrintStream NOWHERE =
      new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);

  private final PrintStream terminal;
  private final long began = System.nanoTime();
  private String stage = "working";
  private double fraction;
  private boolean measured;
  private boolean last;

  /** The stage at the last drawing, how far it had come, and where on the bar it began. */
  private String drawnStage = "";

  private double drawnFraction;
  private double origin;
  private double position;
  private int drawn;
  private boolean closed;

  /** Makes a bar that stays hidden until {@link #showAfter} is called. */
  public ProgressBar(PrintStream terminal) {
    this.terminal = terminal;
  }

  /** Returns a bar that never shows. */
  public static ProgressBar hidden() {
    return new ProgressBar(NOWHERE);
  }

  /** Shows the bar once {@code patience} has passed. */
  public void showAfter(Duration patience) {
    Thread painter = new Thread(() -> paint(patience), "qteig-progress");
    painter.setDaemon(true);
    painter.start();
  }

  /** Notes the progress. A total of 0 stands for one that is not known. */
  @Override
  public synchronized void onProgress(String stage, long done, long total) {
    this.stage = stage;
    measured |= total > 0;
    fraction = total > 0 ? Math.max(0, Math.min(1, (double) done / total)) : 0;
    last = false;
  }

  /** Notes the progress of the stage that ends the work. Its name may change as it goes. */
  public synchronized void onLastStage(String stage, long done, long total) {
    onProgress(stage, done, total);
    last = true;
  }

  /** Returns a stream that shows, after the name of its stage, how much has gone through it. */
  public OutputStream counting(String stage, OutputStream out) {
    return new FilterOutputStream(out) {
      private long bytes;

      @Override
      public void write(byte[] buffer, int offset, int length) throws IOException {
        out.write(buffer, offset, length);
        bytes += length;
        onProgress(stage + " " + (bytes >> 20) + " MB", 0, 0);
      }
    };
  }

  private void advance() {
    String current = last ? "" : stage;
    if (!current.equals(drawnStage) || (!last && fraction < drawnFraction)) {
      origin = position;
    }
    position = Math.max(position, origin + (1 - origin) * (last ? fraction : fraction / 2));
    drawnStage = current;
    drawnFraction = fraction;
  }

  private void paint(Duration patience) {
    try {
      TimeUnit.MILLISECONDS.sleep(patience.toMillis());
      while (draw()) {
        TimeUnit.MILLISECONDS.sleep(REDRAW_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Puts the bar on the screen now, and returns false if it is closed. */
  public synchronized boolean draw() {
    if (closed) {
      return false;
    }
    // The name has a fixed width, so that the bar stays in its place.
    StringBuilder line = new StringBuilder(Text.inert(stage) + " ".repeat(STAGE_WIDTH));
    line.setLength(STAGE_WIDTH);
    advance();
    if (measured) {
      int cells = (int) (CELLS * position);
      line.append(" [").append("#".repeat(cells)).append(".".repeat(CELLS - cells));
      line.append("] ").append((int) (100 * position)).append('%');
    }
    line.append("  ").append(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began));
    line.append(" s");
    terminal.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    terminal.flush();
    drawn = line.length();
    return true;
  }

  /**
   * Takes the bar off the screen, and returns whether it was there. To keep it off while printing,
   * hold this object's monitor.
   */
  public synchronized boolean erase() {
    boolean shown = drawn > 0;
    if (shown) {
      terminal.print("\r" + " ".repeat(drawn) + "\r");
      terminal.flush();
      drawn = 0;
    }
    return shown;
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
  }
}
