package org.qteig.initializers;

import java.util.List;
import java.util.Optional;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;

/** The starts that the user gave, and no others. */
public final class UserSeedStarts implements InitialGuessProvider {

  /** Creates the provider. */
  public UserSeedStarts() {}

  @Override
  public String id() {
    return "user-seed";
  }

  @Override
  public String description() {
    return "Only the starting points that you give";
  }

  @Override
  public List<Complex> starts(QtMatrix matrix, Settings settings) {
    return seeds(settings);
  }

  @Override
  public Optional<List<Complex>> chainStarts(Chain chain, Settings settings) {
    return Optional.of(seeds(settings));
  }

  private static List<Complex> seeds(Settings settings) {
    if (settings.starts().isEmpty()) {
      throw new IllegalArgumentException(
          "the initializer user-seed needs at least one starting point, but none was given");
    }
    return settings.starts();
  }
}
