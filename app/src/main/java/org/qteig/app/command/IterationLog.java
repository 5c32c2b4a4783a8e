package org.qteig.app.command;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import java.io.File;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.qteig.api.Iterate;
import org.qteig.api.IterationListener;
import org.qteig.app.options.RunSettings;
import org.qteig.app.output.Text;
import org.qteig.app.output.Version;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs each iteration. No other class touches SLF4J or Logback, so only {@code -v} loads them. */
final class IterationLog implements IterationListener {
  private static final String LAYOUT_PROPERTY = "logback.configurationFile";

  private final Logger log;

  private IterationLog(Logger log) {
    this.log = log;
  }

  static IterationListener to(Streams streams, RunSettings settings) {
    String layout = System.getProperty(LAYOUT_PROPERTY);
    if (layout != null && !exists(layout)) {
      streams.say(
          "warning: "
              + LAYOUT_PROPERTY
              + ": there is no file "
              + layout
              + ", so the log has its usual layout");
      layout = null;
    }
    if (layout == null && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      configure(context, streams.err());
    }
    Logger log = LoggerFactory.getLogger("org.qteig");
    log.info("qteig {}: {}", Version.get(), Text.inert(settings.summary()));
    return new IterationLog(log);
  }

  /** Logback takes a file, a resource or a URL. It reports a URL that fails by itself. */
  private static boolean exists(String layout) {
    return new File(layout).isFile()
        || layout.matches("(file|jar|https?):.*")
        || ClassLoader.getSystemResource(layout) != null;
  }

  private static void configure(LoggerContext context, OutputStream err) {
    context.reset();
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setCharset(StandardCharsets.UTF_8);
    encoder.setPattern("%6relative ms [%thread] %message%n");
    encoder.start();
    OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
    appender.setContext(context);
    appender.setEncoder(encoder);
    appender.setOutputStream(err);
    appender.start();
    ch.qos.logback.classic.Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.DEBUG);
    root.addAppender(appender);
  }

  @Override
  public void onIteration(Iterate iterate) {
    log.debug(
        "iteration {}: lambda = {}, winding number {}, step {}",
        iterate.number(),
        Text.number(iterate.lambda()),
        iterate.winding(),
        Text.brief(iterate.correction().abs()));
  }
}
