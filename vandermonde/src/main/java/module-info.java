import org.jspecify.annotations.NullMarked;

/**
 * The basis {@code vandermonde}, from the roots.
 *
 * @provides org.qteig.api.spi.BasisProvider
 */
@NullMarked
module org.qteig.vandermonde {
  requires org.qteig.api;
  requires org.qteig.numerics;

  provides org.qteig.api.spi.BasisProvider with
      org.qteig.vandermonde.VandermondeBasis;
}
