import org.jspecify.annotations.NullMarked;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.WindingCounter;

/** The benchmarks and the long random check. Nothing depends on this module. */
@NullMarked
@SuppressWarnings("requires-automatic") // JMH has no module descriptor.
module org.qteig.benchmarks {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires jmh.core;
  requires org.qteig.solver;

  opens org.qteig.benchmarks to
      info.picocli;
  opens org.qteig.benchmarks.jmh to
      info.picocli;
  opens org.qteig.benchmarks.peer to
      info.picocli;
  opens org.qteig.benchmarks.random to
      info.picocli;

  uses BasisProvider;
  uses WindingCounter;
}
