import org.jspecify.annotations.NullMarked;

/**
 * The values that qteig exchanges, and the four services that a plugin can provide: {@link
 * org.qteig.api.spi.WindingCounter}, {@link org.qteig.api.spi.BasisProvider}, {@link
 * org.qteig.api.spi.NewtonStep} and {@link org.qteig.api.spi.InitialGuessProvider}.
 */
@NullMarked
module org.qteig.api {
  requires transitive org.jspecify;

  exports org.qteig.api;
  exports org.qteig.api.spi;
}
