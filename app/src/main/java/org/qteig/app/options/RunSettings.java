package org.qteig.app.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qteig.api.InputLimits;
import org.qteig.api.Reduction;
import org.qteig.api.Settings;

/**
 * Everything that a configuration can say, once the flags have been laid over it.
 *
 * @param settings what the solver is built with
 * @param plugins the folders of plugins, as absolute paths
 * @param timeLimit the time for one problem
 * @param threads the number of threads, which has no effect on a result
 */
public record RunSettings(
    Settings settings, List<Path> plugins, @Nullable Duration timeLimit, int threads) {
  /** The version of the format of configuration files. */
  public static final int FORMAT_VERSION = 1;

  private static final int LONG_WEIGHT = 40;
  private static final MathContext DOUBLE_DIGITS = new MathContext(17);
  private static final int MAX_THREADS = 1024;
  private static final int MAX_SECONDS = 100_000_000;

  /** Returns the settings that the arguments give. */
  public static RunSettings of(Arguments arguments) {
    Settings.Builder builder = Settings.builder();
    for (Option option : Option.values()) {
      OptionValue given = arguments.get(option);
      if (given != null && !(option == Option.WEIGHT && ProblemOptions.varies(arguments, option))) {
        set(builder, option, given);
      }
    }
    if (!ProblemOptions.varies(arguments, Option.START)) {
      builder.starts(arguments.all(Option.START).stream().map(OptionValue::complex).toList());
    }
    builder.options(pluginOptions(arguments));
    OptionValue size = arguments.get(Option.SECTION_SIZE);
    if (size != null && !sectionIsOnlyDrawn(arguments, builder.build())) {
      builder.sectionSize(size.count(InputLimits.MAX_SECTION_SIZE));
    }
    OptionValue threads = arguments.get(Option.THREADS);
    return new RunSettings(
        builder.build(),
        plugins(arguments),
        timeLimit(arguments.get(Option.TIME_LIMIT)),
        threads == null ? Runtime.getRuntime().availableProcessors() : threads.count(MAX_THREADS));
  }

  static void set(Settings.Builder builder, Option option, OptionValue given) {
    try {
      switch (option) {
        case BASIS -> builder.basis(given.text());
        case WINDING -> builder.winding(given.text());
        case NEWTON -> builder.newton(given.text());
        case INITIALIZER -> builder.initializer(given.text());
        case REDUCTION -> builder.reduction(given.choice(Reduction.class));
        case DIGITS -> builder.digits(given.count(InputLimits.MAX_DIGITS));
        case WEIGHT -> builder.weight(shortened(given.real(), given.text().length()));
        case TRANSPOSE -> builder.transpose(given.choice(List.of("true", "false")) == 0);
        case NO_TRANSPOSE -> builder.transpose(false);
        case MAX_ITERATIONS -> builder.maxIterations(given.count(100_000));
        case STEP_TOLERANCE -> builder.stepTolerance(given.real().doubleValue());
        case RESIDUAL_TOLERANCE -> builder.residualTolerance(given.real().doubleValue());
        case ACCURACY_TARGET -> builder.accuracyTarget(given.real().doubleValue());
        default -> {}
      }
    } catch (IllegalArgumentException e) {
      throw given.fault(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Rounds a weight whose many digits were computed, as those of 1/3 are, and not typed. A weight
   * moves no eigenvalue, and every result repeats it.
   */
  static BigDecimal shortened(BigDecimal weight, int typedLength) {
    return weight.precision() > Math.max(LONG_WEIGHT, typedLength)
        ? weight.round(DOUBLE_DIGITS).stripTrailingZeros()
        : weight;
  }

  private static boolean sectionIsOnlyDrawn(Arguments arguments, Settings settings) {
    return arguments.command().findsSpectrum()
        && arguments.has(Option.PLOT)
        && !arguments.has(Option.SWEEP)
        && settings.initializer().equals(Settings.defaults().initializer());
  }

  private static Map<String, String> pluginOptions(Arguments arguments) {
    Map<String, String> options = new LinkedHashMap<>();
    for (OptionValue option : arguments.all(Option.OPTION)) {
      int equals = option.text().indexOf('=');
      if (equals < 1) {
        throw option.fault("'" + option.text() + "' is not of the form KEY=VALUE");
      }
      options.put(option.text().substring(0, equals), option.text().substring(equals + 1));
    }
    return options;
  }

  private static List<Path> plugins(Arguments arguments) {
    Set<Path> folders = new LinkedHashSet<>();
    for (OptionValue folder : arguments.all(Option.PLUGINS)) {
      folders.add(folder.path().toAbsolutePath());
    }
    return List.copyOf(folders);
  }

  private static @Nullable Duration timeLimit(@Nullable OptionValue given) {
    if (given == null) {
      return null;
    }
    double seconds = given.real().doubleValue();
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw given.fault(
          given.text() + " is not a positive number of seconds up to the limit of " + MAX_SECONDS);
    }
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }

  /** Returns the same run with the solver's settings replaced. */
  public RunSettings with(Settings other) {
    return new RunSettings(other, plugins, timeLimit, threads);
  }

  /**
   * Returns the keys and values of a configuration that gives the same results. A value is a
   * string, a number, a boolean, a complex number, a list or a map.
   */
  public Map<String, Object> asConfiguration() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("formatVersion", FORMAT_VERSION);
    all.put(key(Option.BASIS), settings.basis());
    all.put(key(Option.WINDING), settings.winding());
    all.put(key(Option.NEWTON), settings.newton());
    all.put(key(Option.INITIALIZER), settings.initializer());
    all.put(key(Option.REDUCTION), settings.reduction().id());
    all.put(key(Option.TRANSPOSE), settings.transpose());
    all.put(key(Option.WEIGHT), settings.weight());
    all.put(key(Option.MAX_ITERATIONS), settings.maxIterations());
    all.put(key(Option.STEP_TOLERANCE), settings.stepTolerance());
    all.put(key(Option.RESIDUAL_TOLERANCE), settings.residualTolerance());
    all.put(key(Option.ACCURACY_TARGET), settings.accuracyTarget());
    if (settings.digits().isPresent()) {
      all.put(key(Option.DIGITS), settings.digits().getAsInt());
    }
    if (settings.sectionSize().isPresent()) {
      all.put(key(Option.SECTION_SIZE), settings.sectionSize().getAsInt());
    }
    if (!settings.starts().isEmpty()) {
      all.put(key(Option.START), settings.starts());
    }
    if (!settings.options().isEmpty()) {
      all.put(key(Option.OPTION), settings.options());
    }
    if (!plugins.isEmpty()) {
      all.put(key(Option.PLUGINS), plugins.stream().map(Path::toString).toList());
    }
    if (timeLimit != null) {
      all.put(key(Option.TIME_LIMIT), BigDecimal.valueOf(timeLimit.toNanos(), 9).doubleValue());
    }
    return all;
  }

  /** Returns one line with the strategies, and the other settings that are not the defaults. */
  public String summary() {
    Map<String, Object> defaults =
        new RunSettings(Settings.defaults(), List.of(), null, 1).asConfiguration();
    StringBuilder line = new StringBuilder();
    for (Map.Entry<String, Object> entry : asConfiguration().entrySet()) {
      Object value = entry.getValue();
      if (value instanceof String || !value.equals(defaults.get(entry.getKey()))) {
        line.append(line.isEmpty() ? "" : " ").append(entry.getKey()).append('=').append(value);
      }
    }
    return line.toString();
  }

  private static String key(Option option) {
    return Objects.requireNonNull(option.key);
  }
}
