import org.jspecify.annotations.NullMarked;

/**
 * The winding counters {@code graeffe}, {@code fft} and {@code roots}.
 *
 * @provides org.qteig.api.spi.WindingCounter
 */
@NullMarked
module org.qteig.winding {
  requires org.qteig.api;
  requires org.qteig.numerics;

  provides org.qteig.api.spi.WindingCounter with
      org.qteig.winding.GraeffeCounter,
      org.qteig.winding.FftCounter,
      org.qteig.winding.RootsCounter;
}
