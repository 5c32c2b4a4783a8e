package org.qteig.app.options;

import static org.qteig.app.options.Option.Group.COMPUTATION;
import static org.qteig.app.options.Option.Group.GENERAL;
import static org.qteig.app.options.Option.Group.METHOD;
import static org.qteig.app.options.Option.Group.PROBLEM;
import static org.qteig.app.options.Option.Group.RESULT;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every flag, with its value's name in the help and its key in a configuration file. */
public enum Option {
  AM(PROBLEM, "LIST", null, "The coefficients a0,a-1,...,a-m, in place of FILE"),
  AP(PROBLEM, "LIST", null, "The coefficients a0,a1,...,an"),
  SYMBOL(PROBLEM, "EXPR", null, "The symbol, such as \"z**-2 - 1/z - z\", in place of FILE"),
  CORRECTION(PROBLEM, "FILE", null, "E for --am or --symbol: a file, or \"[[5, 1], [0, 2]]\""),
  BATCH(PROBLEM, "", null, "Read one problem a line, whatever FILE is called"),
  SET(PROBLEM, "NAME=VALUE", null, "Change a parameter; may be repeated"),
  SWEEP(PROBLEM, "NAME=FROM..TO", null, "Solve at evenly spaced values; twice for a grid"),
  POINTS(PROBLEM, "N[,M]", null, "The number of values of each sweep (default 201)"),

  START(COMPUTATION, "Z", "starts", "The start of single; for all, one more start each time"),
  AT(COMPUTATION, "Z", null, "The point at which to count"),
  SIZES(COMPUTATION, "N,N,...", null, "The orders of the sections"),
  GRID(COMPUTATION, "N", null, "Start from N x N points (default 400)"),
  DIGITS(COMPUTATION, "D", "digits", "Refine the eigenvalues to D decimal digits"),
  EIGENVECTOR(COMPUTATION, "N", null, "Give rows 1..N of eigenvectors; two-sided, 1-N..N"),
  TRANSPOSE(COMPUTATION, "", "transpose", "Solve for the transpose, for left eigenvectors"),
  NO_TRANSPOSE(COMPUTATION, "", null, "Do not, whatever the configuration says"),
  WEIGHT(COMPUTATION, "R", "weight", "Find the modes with v[j]/R^j square-summable"),

  FORMAT(RESULT, "FORMAT", null, "table (default), json (default for a batch) or csv"),
  ROWS(RESULT, "KIND", null, "CSV of eigenvalues (default), bands, arcs or a summary"),
  OUTPUT(RESULT, "FILE", null, "Write the result to FILE"),
  PLOT(RESULT, "FILE", null, "Draw a picture to FILE, which ends in .png or .svg"),
  WINDOW(RESULT, "X0,X1,Y0,Y1", null, "The part of the complex plane to draw"),
  SHOW(RESULT, "QUANTITY", null, "What a grid's picture shows: count, radius or abscissa"),

  BASIS(METHOD, "ID", "basis", "frobenius (default), vandermonde, or schur (for blocks)"),
  WINDING(METHOD, "ID", "winding", "graeffe (default), fft or roots"),
  NEWTON(METHOD, "ID", "newton", "trace (default); qteig strategies lists the others"),
  INITIALIZER(METHOD, "ID", "initializer", "auto (default), finite-section or user-seed"),
  SECTION_SIZE(
      METHOD, "N", "sectionSize", "The section for finite-section, or to draw with --plot"),
  REDUCTION(METHOD, "ID", "reduction", "exact (default) or published, the paper's W and q"),
  MAX_ITERATIONS(METHOD, "N", "maxIterations", "The budget of steps of one run"),
  STEP_TOLERANCE(METHOD, "X", "stepTolerance", "The relative step at which a run has converged"),
  RESIDUAL_TOLERANCE(METHOD, "X", "residualTolerance", "The largest residual that is accepted"),
  ACCURACY_TARGET(METHOD, "X", "accuracyTarget", "The relative error that raises the precision"),
  PLUGINS(METHOD, "DIR", "plugins", "Load strategies from the jars in DIR; may be repeated"),
  OPTION(METHOD, "KEY=VALUE", "options", "A setting of a plugin; may be repeated"),
  CONFIG(METHOD, "FILE", null, "Read settings from a JSON file; flags win"),

  THREADS(GENERAL, "T", "threads", "The number of threads (default: one for each core)"),
  TIME_LIMIT(GENERAL, "SECONDS", "timeLimit", "Give what was found after this time, per problem"),
  VERBOSE(GENERAL, "", null, "Log each iteration to standard error"),
  HELP(GENERAL, "", null, "Show the help"),
  VERSION(GENERAL, "", null, "Show the version");

  /** The headings of the help. */
  enum Group {
    PROBLEM("The problem"),
    COMPUTATION("What to compute"),
    RESULT("Where it goes"),
    METHOD("The method"),
    GENERAL("General");

    final String heading;

    Group(String heading) {
      this.heading = heading;
    }
  }

  final Group group;
  final String valueName;
  final @Nullable String key;
  final String summary;
  private final String flag;

  Option(Group group, String valueName, @Nullable String key, String summary) {
    this.group = group;
    this.valueName = valueName;
    this.key = key;
    this.summary = summary;
    this.flag = "--".concat(name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Returns the flag, such as {@code --section-size}. */
  public String flag() {
    return flag;
  }

  @Nullable String shortFlag() {
    return this == VERBOSE ? "-v" : this == HELP ? "-h" : this == VERSION ? "-V" : null;
  }

  boolean takesValue() {
    return !valueName.isEmpty();
  }

  boolean repeats() {
    return this == SET || this == SWEEP || this == START || this == PLUGINS || this == OPTION;
  }

  boolean appliesTo(Command command) {
    if (this == HELP || this == VERSION) {
      return true;
    }
    boolean solves = command.readsProblem() && command != Command.WINDING;
    return switch (this) {
      case AT -> command == Command.WINDING;
      case SIZES -> command == Command.DISTANCES;
      case GRID -> command == Command.BASINS;
      case EIGENVECTOR -> command.findsSpectrum() || command == Command.SINGLE;
      case ROWS, SHOW -> command.findsSpectrum();
      case WEIGHT -> command.readsProblem() && command != Command.ASYMPTOTIC;
      case PLOT, START, DIGITS -> solves;
      case WINDOW -> solves && command != Command.DISTANCES;
      case BATCH, SWEEP, POINTS -> command.readsProblem() && command != Command.BASINS;
      default ->
          (group == PROBLEM || group == COMPUTATION)
              ? command.readsProblem()
              : command != Command.COMPLETION;
    };
  }
}
