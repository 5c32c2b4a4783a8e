package org.qteig.app.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.Complex;
import org.qteig.api.Settings;
import org.qteig.app.Run;
import org.qteig.formats.InputException;

class ConfigurationTest {
  private static final String EVERYTHING =
      """
      {"formatVersion": 1, "basis": "vandermonde", "winding": "fft", "newton": "schroeder",
       "initializer": "user-seed", "reduction": "published", "transpose": true,
       "weight": 1.00000000000000000000000001, "maxIterations": 7, "stepTolerance": 1e-12,
       "residualTolerance": 1e-6, "accuracyTarget": 1e-9, "digits": 20, "sectionSize": 9,
       "starts": [3, "-1+2i", {"re": 1e-20, "im": -2}], "options": {"a": "x=y", "b": 2},
       "plugins": ["more"], "timeLimit": 60.5, "threads": 3}
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    Files.createDirectories(folder.resolve("more"));
    return Files.writeString(folder.resolve("qteig.json"), text);
  }

  private static RunSettings settings(String... words) {
    return RunSettings.of(Arguments.parse(List.of(words)));
  }

  @Test
  void everySettingHasAKeyAndIsRecorded() throws Exception {
    RunSettings run = settings("all", "--config", file(EVERYTHING).toString());
    for (Method setter : Settings.Builder.class.getDeclaredMethods()) {
      if (Modifier.isPublic(setter.getModifiers()) && setter.getParameterCount() == 1) {
        Method getter = Settings.class.getMethod(setter.getName());
        assertTrue(
            !getter.invoke(run.settings()).equals(getter.invoke(Settings.defaults()))
                && run.asConfiguration().containsKey(setter.getName()),
            setter.getName());
      }
    }
    assertEquals(
        List.of(Complex.of(3), Complex.of(-1, 2), Complex.of(1e-20, -2)), run.settings().starts());
    assertEquals(List.of(folder.resolve("more")), run.plugins());
    assertEquals(3, run.threads());
  }

  @Test
  void flagsWin() throws IOException {
    String config = file(EVERYTHING).toString();
    Settings settings =
        settings(
                "all",
                "--basis",
                "frobenius",
                "--no-transpose",
                "--start",
                "7",
                "--option",
                "b=3",
                "--config",
                config)
            .settings();
    assertEquals("frobenius", settings.basis());
    assertEquals("fft", settings.winding());
    assertEquals(false, settings.transpose());
    assertEquals(List.of(Complex.of(7)), settings.starts());
    assertEquals(Map.of("a", "x=y", "b", "3"), settings.options());
  }

  @Test
  void aResultAndItsSettingsServeAsConfigurations() throws IOException {
    String command = "winding - --at 3 --format json --config";
    String result = Run.of(Run.chain(5), command, file(EVERYTHING)).expect(0).out();
    assertTrue(
        result.contains("\"weight\":1.00000000000000000000000001") && !result.contains("threads"),
        result);
    String settings =
        result.substring(result.indexOf("\"settings\":") + 11, result.lastIndexOf('}'));
    assertEquals(result, Run.of(Run.chain(5), command, file(settings)).out());
    assertEquals(result, Run.of(Run.chain(5), command, file(result)).out());
  }

  @Test
  void filesAsPeopleSaveThem() throws IOException {
    Path file = folder.resolve("windows.json");
    Files.writeString(
        file,
        "// Mine\r\n{\"Basis\": \"vandermonde\", \"DIGITS\": \"2D1\",}\r\n",
        StandardCharsets.UTF_16);
    Settings settings = settings("all", "--config", file.toString()).settings();
    assertEquals("vandermonde", settings.basis());
    assertEquals(20, settings.digits().getAsInt());
  }

  @Test
  void settingsThatDoNotSuitTheProblemNameTheirFile() throws IOException {
    Run.of("", "all ../examples/ssh.json --config", file("{\"basis\": \"frobenius\"}"))
        .refused("qteig.json");
    Run.of(Run.chain(5), "all - --config", file("{\"initializer\": \"user-seed\"}"))
        .refused("qteig.json");
  }

  @Test
  void aLegacyCodePageIsNotGuessed() throws IOException {
    Path file = folder.resolve("legacy.json");
    Files.writeString(file, "{\"options\": {\"town\": \"Zürich\"}}", StandardCharsets.ISO_8859_1);
    Run.of("", "strategies --config", file).refused("UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"bassis": "x"}                | line 1: unknown key 'bassis'; did you mean 'basis'?
          {"section-size": 5}            | did you mean 'sectionSize'?
          {"colour": 1}                  | the keys are formatVersion,
          {"formatVersion": 2}           | reads format 1, not 2
          {"digits": 5, "Digits": 6}     | given twice
          {"digits": 1e9}                | line 1, digits: 1e9 is not from 1 to the limit of 10000
          {"digits": [5]}                | digits needs a single value
          {"transpose": "perhaps"}       | true, false
          {"stepTolerance": 2}           | between 0 and 1
          {"starts": [{"real": 1}]}      | 'real' is not one of re, im
          {"basis": "vandermond"}        | qteig.json, line 1, basis: 'vandermond' is not one of
          {"plugins": ["none"]}          | qteig.json, line 1, plugins:
          {"weight": "t"}                | qteig.json, line 1, weight:
          {"options": 3}                 | must be an object
          {"basis": "vandermonde"        | ends before
          {} {}                          | more text
          basis = vandermonde            | must be valid JSON
          []                             | is a JSON object
          ``                             | qteig.json
          """)
  void aBadFileIsRefused(String text, String message) throws IOException {
    Run.of("", "strategies --config", file(text)).refused(message);
  }

  @Property(tries = 500, seed = "1")
  void damageGivesValuesOrALocatedError(
      @ForAll @IntRange(max = 400) int from,
      @ForAll @IntRange(max = 20) int cut,
      @ForAll
          @StringLength(max = 3)
          @Chars({'{', '}', '[', ']', '"', ',', ':', '\\', '0', 'e', '/'})
          String insert) {
    int end = Math.min(from + cut, EVERYTHING.length());
    String damaged =
        EVERYTHING.substring(0, Math.min(from, end)) + insert + EVERYTHING.substring(end);
    try {
      Configuration.parse(damaged, Path.of("c.json"))
          .values()
          .forEach(list -> list.forEach(v -> assertTrue(v.place().startsWith("c.json, line "))));
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith("c.json, line "), e.getMessage());
    }
  }
}
