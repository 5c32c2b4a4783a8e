package org.qteig.app.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.qteig.app.output.Text;

/**
 * The standard streams of a run.
 *
 * @param terminal whether {@code err} is a terminal
 */
public record Streams(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  /** Prints a message for the user on one line. */
  void say(String message) {
    err.println("qteig: " + Text.inert(message));
  }
}
