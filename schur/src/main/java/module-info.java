import org.jspecify.annotations.NullMarked;

/**
 * The basis {@code schur}, from an ordered Schur form, for blocks too.
 *
 * @provides org.qteig.api.spi.BasisProvider
 */
@NullMarked
module org.qteig.schur {
  requires org.qteig.api;
  requires org.qteig.numerics;

  provides org.qteig.api.spi.BasisProvider with
      org.qteig.schur.SchurBasis;
}
