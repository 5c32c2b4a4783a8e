import org.jspecify.annotations.NullMarked;

/**
 * The initializers {@code auto}, {@code finite-section} and {@code user-seed}.
 *
 * @provides org.qteig.api.spi.InitialGuessProvider
 */
@NullMarked
module org.qteig.initializers {
  requires org.qteig.api;
  requires org.qteig.numerics;

  provides org.qteig.api.spi.InitialGuessProvider with
      org.qteig.initializers.AutoStarts,
      org.qteig.initializers.FiniteSectionStarts,
      org.qteig.initializers.UserSeedStarts;
}
