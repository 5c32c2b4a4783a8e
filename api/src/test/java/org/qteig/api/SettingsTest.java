package org.qteig.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.qteig.api.Checks.assertAllDiffer;
import static org.qteig.api.Checks.assertRefused;
import static org.qteig.api.Checks.assertSameValue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SettingsTest {
  /** One change for each setting. */
  private static final List<UnaryOperator<Settings.Builder>> CHANGES =
      List.of(
          b -> b.basis("b"),
          b -> b.winding("w"),
          b -> b.newton("n"),
          b -> b.initializer("i"),
          b -> b.reduction(Reduction.PUBLISHED),
          b -> b.starts(List.of(Complex.ONE)),
          b -> b.sectionSize(7),
          b -> b.digits(30),
          b -> b.weight(BigDecimal.TEN),
          b -> b.transpose(true),
          b -> b.maxIterations(9),
          b -> b.stepTolerance(0.1),
          b -> b.residualTolerance(0.2),
          b -> b.accuracyTarget(0.3),
          b -> b.options(Map.of("k", "v")));

  private static List<Object> read(Settings s) {
    return List.of(
        s.basis(),
        s.winding(),
        s.newton(),
        s.initializer(),
        s.reduction().id(),
        s.starts(),
        s.sectionSize().orElse(0),
        s.digits().orElse(0),
        s.weight(),
        s.transpose(),
        s.maxIterations(),
        s.stepTolerance(),
        s.residualTolerance(),
        s.accuracyTarget(),
        s.options());
  }

  private static Settings weight(String text) {
    return Settings.builder().weight(new BigDecimal(text)).build();
  }

  @Test
  void defaults() {
    assertEquals(
        "[frobenius, graeffe, trace, auto, exact, [], 0, 0, 1, false, 100, 4.0E-16, 1.0E-8, 5.0E-13, {}]",
        read(Settings.defaults()).toString());
  }

  @Test
  void aCopyKeepsEverySetting() {
    Settings.Builder builder = Settings.builder();
    for (UnaryOperator<Settings.Builder> change : CHANGES) {
      builder = change.apply(builder);
    }
    Settings copy = builder.build().toBuilder().build();
    assertEquals(
        "[b, w, n, i, published, [1.0], 7, 30, 10, true, 9, 0.1, 0.2, 0.3, {k=v}]",
        read(copy).toString());
    assertSameValue(builder.build(), copy);
  }

  @Test
  void everySettingCountsForEquality() {
    // Whether a strategy was named is no setting of its own.
    assertEquals(
        Arrays.stream(Settings.class.getDeclaredFields())
            .filter(field -> !field.getName().startsWith("names"))
            .count(),
        CHANGES.size(),
        "a setting is untested");
    List<Settings> all = new ArrayList<>(List.of(Settings.defaults()));
    CHANGES.forEach(change -> all.add(change.apply(Settings.builder()).build()));
    assertAllDiffer(all);
  }

  @Test
  void weightsAreComparedByValue() {
    assertSameValue(weight("1e1"), weight("10.00"));
    assertAllDiffer(List.of(weight("0.1"), weight("0.10000000000000000001")));
  }

  @Test
  void optionsAreCopiedAndSorted() {
    Map<String, String> options = new HashMap<>(Map.of("p", "1", "a", "2"));
    Settings settings = Settings.builder().options(options).build();
    options.clear();
    assertEquals("{a=2, p=1}", settings.options().toString());
    assertThrows(UnsupportedOperationException.class, () -> settings.options().clear());
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    assertRefused("digits is 10001", () -> Settings.builder().digits(10_001));
    assertRefused("sectionSize is 0", () -> Settings.builder().sectionSize(0));
    assertRefused("maxIterations is 0", () -> Settings.builder().maxIterations(0));
    assertRefused("stepTolerance is 0.0", () -> Settings.builder().stepTolerance(0));
    assertRefused("residualTolerance is 1.0", () -> Settings.builder().residualTolerance(1));
    assertRefused("accuracyTarget is NaN", () -> Settings.builder().accuracyTarget(Double.NaN));
    assertRefused(
        "the start NaN", () -> Settings.builder().starts(List.of(Complex.of(Double.NaN))));
    for (String bad : List.of("0", "-1", "1e400", "1e-400")) {
      assertRefused("positive number", () -> weight(bad));
    }
  }
}
