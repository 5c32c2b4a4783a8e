import org.jspecify.annotations.NullMarked;

/**
 * The basis {@code frobenius}, from the Wiener-Hopf factor.
 *
 * @provides org.qteig.api.spi.BasisProvider
 */
@NullMarked
module org.qteig.frobenius {
  requires org.qteig.api;
  requires org.qteig.numerics;

  provides org.qteig.api.spi.BasisProvider with
      org.qteig.frobenius.FrobeniusBasis;
}
