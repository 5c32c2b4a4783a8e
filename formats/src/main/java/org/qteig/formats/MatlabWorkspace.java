package org.qteig.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;

/**
 * The variables of a MATLAB or Octave file. A first scan lists their names, and a second reads only
 * those that were chosen, so the others may be of any kind.
 */
final class MatlabWorkspace {
  private static final int MAX_VARIABLES = 10_000;
  private static final int NAMES_SHOWN = 12;

  /** Names that someone may well have meant for the correction. */
  private static final Pattern LIKE_E =
      Pattern.compile("E.*|[eE_].|.[eE]|e[_0-9A-Z].*|.*_[eE]|.*[a-z]E|(?i:corr.*|emat.*)");

  private record Variable(long rows, long columns, Correction entries) {}

  private final String file;
  private final Set<String> wanted;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, Variable> variables = new HashMap<>();
  private final EntryCounter counter;

  private MatlabWorkspace(String file, Set<String> wanted, EntryCounter counter) {
    this.file = file;
    this.wanted = wanted;
    this.counter = counter;
  }

  static ParsedProblem problem(InputSource source, BiConsumer<InputSource, MatlabWorkspace> scan) {
    MatlabWorkspace listed = load(source, scan, Set.of());
    String am = listed.require("am");
    String ap = listed.require("ap");
    String e = listed.correctionName(Set.of(am, ap));
    MatlabWorkspace read = load(source, scan, e == null ? Set.of(am, ap) : Set.of(am, ap, e));
    try {
      Symbol symbol = Symbol.exact(read.coefficients(am), read.coefficients(ap));
      Correction correction = e == null ? Correction.none() : read.variable(e).entries();
      return new ParsedProblem(Optional.empty(), Chain.of(QtMatrix.of(symbol, correction)));
    } catch (IllegalArgumentException fault) {
      throw new InputException(listed.place(am + " and " + ap), fault);
    }
  }

  /** Reads {@code E}, or the only variable. */
  static Correction correction(InputSource source, BiConsumer<InputSource, MatlabWorkspace> scan) {
    MatlabWorkspace listed = load(source, scan, Set.of());
    String e = listed.names.size() == 1 ? listed.names.iterator().next() : "E";
    if (!listed.names.contains(e)) {
      throw listed.missing(e, "");
    }
    return load(source, scan, Set.of(e)).variable(e).entries();
  }

  private static MatlabWorkspace load(
      InputSource source, BiConsumer<InputSource, MatlabWorkspace> scan, Set<String> wanted) {
    return EntryCounter.read(
        source.name(),
        counter -> {
          MatlabWorkspace workspace = new MatlabWorkspace(source.name(), wanted, counter);
          scan.accept(source, workspace);
          return workspace;
        });
  }

  /** Notes a variable, and returns whether to read it and {@link #put} it. */
  boolean meet(String name) {
    if (!names.add(name) && wanted.contains(name)) {
      throw new IllegalArgumentException("it is saved twice; save the file again without -append");
    }
    if (names.size() > MAX_VARIABLES) {
      throw new IllegalArgumentException(
          "the file passes the limit of " + MAX_VARIABLES + " variables");
    }
    return wanted.contains(name);
  }

  EntryCounter.Entries newMatrix() {
    return counter.newMatrix();
  }

  void put(String name, long rows, long columns, EntryCounter.Entries entries) {
    variables.put(name, new Variable(rows, columns, entries.build()));
  }

  private String require(String name) {
    if (names.contains(name)) {
      return name;
    }
    List<String> found = names.stream().filter(name::equalsIgnoreCase).toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    List<String> others = names.stream().filter(n -> !n.equals("am") && !n.equals("ap")).toList();
    throw missing(
        name,
        Suggestions.closest(name, others).map(n -> "; rename " + n + " if it is meant").orElse(""));
  }

  /**
   * Returns the name of the correction. A lower-case {@code e} counts only if the file holds
   * nothing else beside the symbol, as it often names a list of eigenvalues.
   */
  private @Nullable String correctionName(Set<String> symbol) {
    List<String> others = names.stream().filter(name -> !symbol.contains(name)).toList();
    if (others.contains("E")) {
      return "E";
    }
    if (others.equals(List.of("e"))) {
      return "e";
    }
    String orNone = ", or save E = [] for no correction";
    if (others.contains("U") && others.contains("V")) {
      throw missing("E", "; save E = U*V.' if that is meant" + orNone);
    }
    for (String name : others) {
      if (name.equals("e") || LIKE_E.matcher(name).matches()) {
        throw missing("E", "; rename " + name + " if it is meant" + orNone);
      }
    }
    return null;
  }

  private InputException missing(String name, String advice) {
    String listed = String.join(", ", names.stream().limit(NAMES_SHOWN).toList());
    return new InputException(
        place(name),
        "it is missing (the file holds "
            + (names.isEmpty() ? "nothing" : listed)
            + (names.size() > NAMES_SHOWN ? ", ...)" : ")")
            + advice);
  }

  private Variable variable(String name) {
    Variable variable = variables.get(name);
    if (variable == null) {
      throw new InputException(place(name), "the file changed while it was read");
    }
    return variable;
  }

  private List<ExactComplex> coefficients(String name) {
    Variable v = variable(name);
    if (Math.min(v.rows(), v.columns()) != 1) {
      throw new InputException(
          place(name),
          "it is " + v.rows() + " x " + v.columns() + ", but must be a vector that begins with a0");
    }
    int length = Math.max(1, Math.max(v.entries().rows(), v.entries().columns()));
    List<ExactComplex> values = new ArrayList<>(Collections.nCopies(length, ExactComplex.ZERO));
    for (Correction.Entry entry : v.entries().entries()) {
      values.set(entry.row() + entry.column(), entry.exactValue());
    }
    return values;
  }

  private String place(String name) {
    return file + ", variable " + name;
  }
}
