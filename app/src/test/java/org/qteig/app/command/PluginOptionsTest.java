package org.qteig.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.app.Run;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.RunSettings;
import org.qteig.solver.Strategies;

class PluginOptionsTest {
  private record Ring(String id, String description) implements InitialGuessProvider {
    @Override
    public List<Complex> starts(QtMatrix matrix, Settings settings) {
      return List.of(
          Complex.of(Double.parseDouble(settings.options().getOrDefault("ring.radius", "2"))));
    }
  }

  @ParameterizedTest
  @CsvSource({"ring.radius=3,0", "ring.radius=2,0", "ring.radius=bad,0", "ring.raduis=3,1"})
  void onlyAKeyThatThePluginIgnoresIsTold(String option, int warnings) {
    Arguments arguments =
        Arguments.parse(List.of("all", "--initializer", "ring", "--option", option));
    Strategies strategies = Strategies.installed().with(new Ring("ring", "A ring"));
    assertEquals(
        warnings, PluginOptions.unread(RunSettings.of(arguments).settings(), strategies).size());
  }

  @Test
  void everyFormatTellsOfAKeyThatNoPluginIsThereToRead() {
    String command = "all - --option ring.radius=3 --format";
    String warning = "'auto' does not read the option 'ring.radius'";
    assertTrue(
        Run.of(Run.chain(5), command, "json")
            .expect(0)
            .at("warnings", 0)
            .toString()
            .contains(warning));
    assertTrue(Run.of(Run.chain(5), command, "table").expect(0).out().contains(warning));
    assertTrue(Run.of(Run.chain(5), command, "csv").err().contains(warning));
    assertTrue(Run.of("", "strategies --option ring.radius=3").expect(0).out().contains(warning));
  }
}
