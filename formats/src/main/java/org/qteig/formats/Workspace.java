package org.qteig.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.formats.MatlabValue.Characters;
import org.qteig.formats.MatlabValue.Numbers;
import org.qteig.formats.MatlabValue.Struct;

/**
 * Finds a problem among the variables of a MAT-file, of Octave's text or of an .npz file. A first
 * scan lists their names, and later ones read only those that were chosen.
 *
 * <p>A saved workspace holds much that is about something else. So only {@code am}, {@code ap} and
 * {@code E} can make it fail. Any other variable is used, or is named in a warning.
 */
final class Workspace {
  private static final String SAME = "same";

  /** Names that someone may well have meant for the correction. */
  private static final Pattern LIKE_E =
      Pattern.compile("E.*|[eE_].|.[eE]|e[_0-9A-Z].*|.*_[eE]|.*[a-z]E|(?i:corr.*|emat.*)");

  private final InputSource source;
  private final FileKind kind;
  private final Warnings warnings;
  private final Variables listed;
  private final List<String> unread;

  Workspace(InputSource source, FileKind kind, Warnings warnings) {
    this.source = source;
    this.kind = kind;
    this.warnings = warnings;
    listed = Variables.scan(source, kind, Set.of());
    unread = new ArrayList<>(listed.names());
  }

  ProblemParts problem() {
    String am = require("am");
    String ap = require("ap");
    BlockSymbol right = symbol(am, ap);
    Optional<BlockSymbol> left = left(right);
    boolean twoSided = left.isPresent();
    String e = correctionName();
    MatlabCorrection correction =
        e == null ? MatlabCorrection.NONE : MatlabCorrection.of(place(e), take(e), twoSided);
    Chain chain =
        left.map(a -> Chain.twoSided(a, right, correction.matrix(), correction.firstIndex()))
            .orElseGet(() -> Chain.of(right, correction.matrix()));
    ProblemParts parts =
        new ProblemParts(
            Optional.empty(),
            Formula.of(chain),
            optional("F", f -> ProblemParts.checkedF(sized(f), twoSided)).flatMap(f -> f),
            setting("weight", x -> Formula.of(ProblemParts.checkedWeight(x))),
            setting("transpose", Workspace::truth),
            Optional.empty());
    warnOfUnread(e == null ? "there is no variable E, so E = 0; " : "");
    return parts;
  }

  /** Reads {@code E}, or the only variable. */
  Correction correction() {
    String e = unread.size() == 1 && listed.cqt() == null ? unread.get(0) : "E";
    if (!unread.contains(e)) {
      throw missing(e, "");
    }
    Correction matrix = MatlabCorrection.of(place(e), take(e), false).matrix();
    warnOfUnread("");
    return matrix;
  }

  private void warnOfUnread(String consequence) {
    if (!unread.isEmpty()) {
      warnings.add(
          source.name(), consequence + "variables left unread: " + InputException.list(unread));
    }
  }

  private MatlabValue take(String name) {
    unread.remove(name);
    return Variables.scan(source, kind, Set.of(name)).get(name);
  }

  private BlockSymbol symbol(String am, String ap) {
    return MatlabSymbol.of(place(""), am, take(am), ap, take(ap));
  }

  /** Returns what a variable gives, or nothing if it is absent or, with a warning, of no use. */
  private <T> Optional<T> optional(String name, Function<MatlabValue, T> meaning) {
    if (!unread.contains(name)) {
      return Optional.empty();
    }
    try {
      return Optional.of(InputException.at(place(name), () -> meaning.apply(take(name))));
    } catch (InputException e) {
      warnings.add(e.getMessage() + "; the problem is read without " + name);
      return Optional.empty();
    }
  }

  private Optional<BlockSymbol> left(BlockSymbol right) {
    Function<BlockSymbol, BlockSymbol> fitting =
        a -> Chain.twoSided(a, right, Correction.none(), 0).left().orElseThrow();
    // NumPy has no structs.
    if (kind == FileKind.NPZ && unread.containsAll(List.of("left_am", "left_ap"))) {
      BlockSymbol left = symbol("left_am", "left_ap");
      return Optional.of(InputException.at(place("left_am"), () -> fitting.apply(left)));
    }
    String name = spelling("left");
    return name == null
        ? Optional.empty()
        : optional(name, value -> fitting.apply(leftSymbol(name, value, right)));
  }

  private BlockSymbol leftSymbol(String name, MatlabValue value, BlockSymbol right) {
    if (value instanceof Characters word && TextFiles.strip(word.text()).equalsIgnoreCase(SAME)) {
      return right;
    }
    if (!(value instanceof Struct struct)) {
      throw value.isNot(
          kind == FileKind.NPZ
              ? "'same'; another symbol goes in left_am and left_ap"
              : "'same', in single quotation marks, or a struct with am and ap");
    }
    MatlabValue am = struct.fields().get("am");
    MatlabValue ap = struct.fields().get("ap");
    if (am == null || ap == null) {
      throw new InputException(place(name + (am == null ? ".am" : ".ap")), "it is missing");
    }
    BlockSymbol left = MatlabSymbol.of(place(name + "."), "am", am, "ap", ap);
    struct.fields().keySet().stream()
        .filter(field -> !field.equals("am") && !field.equals("ap"))
        .sorted()
        .forEach(field -> unread.add(name + "." + field));
    return left;
  }

  private static SizedMatrix sized(MatlabValue value) {
    if (value instanceof Numbers array && array.shape().isMatrix()) {
      return new SizedMatrix(
          Formula.of(array.entries()), array.shape().rows(), array.shape().columns());
    }
    throw value.isNot("a numeric matrix");
  }

  /**
   * Reads a number that stands for a flag. MATLAB and Octave files have always been solved whatever
   * {@code weight} they happened to hold, so there it is not used.
   */
  private <T> Optional<T> setting(String name, Function<BigDecimal, T> meaning) {
    if (kind != FileKind.NPZ && unread.remove(name)) {
      warnings.add(place(name), "it is not read from such a file; give --" + name + " for that");
    }
    return optional(
        name,
        value -> {
          if (!(value instanceof Numbers array) || array.shape().count() != 1) {
            throw value.isNot("one number");
          }
          return meaning.apply(NumberParser.real(ExactComplex.of(array.entries().get(0, 0))));
        });
  }

  private static boolean truth(BigDecimal value) {
    if (value.signum() != 0 && value.compareTo(BigDecimal.ONE) != 0) {
      throw new IllegalArgumentException("it must be True or False");
    }
    return value.signum() != 0;
  }

  /** Returns the name, or its only spelling in another letter case, or null. */
  private @Nullable String spelling(String name) {
    List<String> found = unread.stream().filter(name::equalsIgnoreCase).toList();
    return found.contains(name) ? name : found.size() == 1 ? found.get(0) : null;
  }

  private String require(String name) {
    String found = spelling(name);
    if (found != null) {
      return found;
    }
    List<String> others = unread.stream().filter(n -> !n.equals("am") && !n.equals("ap")).toList();
    throw missing(
        name,
        Suggestions.closest(name, others).map(n -> "; rename " + n + " if it is meant").orElse(""));
  }

  /**
   * Returns the name of the correction. A lower-case {@code e} counts only if the file holds
   * nothing else beside the symbol, as it often names a list of eigenvalues.
   */
  private @Nullable String correctionName() {
    if (unread.contains("E")) {
      return "E";
    }
    if (unread.equals(List.of("e"))) {
      return "e";
    }
    String orNone = ", or save E = [] for no correction";
    if (unread.contains("U") && unread.contains("V")) {
      throw missing("E", "; save E = U*V.' if that is meant" + orNone);
    }
    for (String name : listed.names()) {
      if (name.equals("e") || LIKE_E.matcher(name).matches()) {
        throw missing("E", "; rename " + name + " if it is meant" + orNone);
      }
    }
    return null;
  }

  private InputException missing(String name, String advice) {
    String cqt = listed.cqt();
    return new InputException(
        place(name),
        "it is missing (the file holds "
            + (listed.names().isEmpty() ? "nothing" : InputException.list(listed.names()))
            + ")"
            + (cqt == null
                ? advice
                : "; to get the matrix out of the cqt object, run [am, ap] = symbol(%s); E = correction(%s); save('-v7', 'problem.mat', 'am', 'ap', 'E')"
                    .formatted(cqt, cqt)));
  }

  private String place(String name) {
    return source.name() + ", variable " + name;
  }
}
