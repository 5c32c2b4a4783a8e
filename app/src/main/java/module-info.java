import org.jspecify.annotations.NullMarked;

/** The {@code qteig} command. It exports nothing: applications embed {@code org.qteig.solver}. */
@NullMarked
@SuppressWarnings("requires-automatic") // The MAT-file library names its module in its manifest.
module org.qteig.app {
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires com.fasterxml.jackson.core;
  requires java.desktop;
  requires org.qteig.solver;
  requires org.slf4j;
  requires us.hebi.matlab.mat.mfl.core;
}
