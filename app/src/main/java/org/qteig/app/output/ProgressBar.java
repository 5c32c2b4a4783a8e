package org.qteig.app.output;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.qteig.api.ProgressListener;

/** One line on a terminal that appears when work has taken a while, and leaves no trace. */
public final class ProgressBar implements ProgressListener, AutoCloseable {
  /** Work that is done sooner than this shows no bar. */
  public static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final long REDRAW_MILLIS = 200;
  private static final int CELLS = 24;
  private static final int STAGE_WIDTH = 34;

  private final PrintStream terminal;
  private final long began = System.nanoTime();
  private String stage = "Working";
  private long done;
  private long total;
  private int drawn;
  private boolean closed;

  private ProgressBar(PrintStream terminal) {
    this.terminal = terminal;
  }

  /** Returns a bar that never shows. */
  public static ProgressBar hidden(PrintStream terminal) {
    return new ProgressBar(terminal);
  }

  /** Returns a bar that shows once {@code patience} has passed. */
  public static ProgressBar after(Duration patience, PrintStream terminal) {
    ProgressBar bar = new ProgressBar(terminal);
    Thread painter = new Thread(() -> bar.paint(patience), "qteig-progress");
    painter.setDaemon(true);
    painter.start();
    return bar;
  }

  /** Notes the progress. A total of 0 stands for one that is not known. */
  @Override
  public synchronized void onProgress(String stage, long done, long total) {
    this.stage = stage;
    this.done = done;
    this.total = total;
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
    StringBuilder line = new StringBuilder(Text.inert(stage));
    line.setLength(Math.min(line.length(), STAGE_WIDTH));
    if (total > 0) {
      double fraction = Math.max(0, Math.min(1, (double) done / total));
      int cells = (int) (CELLS * fraction);
      line.append(" [").append("#".repeat(cells)).append(".".repeat(CELLS - cells));
      line.append("] ").append((int) (100 * fraction)).append('%');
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
