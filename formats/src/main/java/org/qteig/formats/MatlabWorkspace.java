package org.qteig.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.formats.MatlabValue.Characters;
import org.qteig.formats.MatlabValue.Struct;
import org.qteig.formats.MatlabValue.Unread;

/**
 * The variables of a MATLAB or Octave file. A first scan lists their names, and a second reads only
 * those that were chosen, so the others may be of any kind.
 */
final class MatlabWorkspace {
  private static final String LEFT = "left";
  private static final String SAME = "same";
  private static final int NAMES_SHOWN = 12;

  /** Names that someone may well have meant for the correction. */
  private static final Pattern LIKE_E =
      Pattern.compile("E.*|[eE_].|.[eE]|e[_0-9A-Z].*|.*_[eE]|.*[a-z]E|(?i:corr.*|emat.*)");

  private final String file;
  private final Set<String> wanted;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, MatlabValue> variables = new HashMap<>();
  private final EntryCounter counter;

  /** The name {@code left}, in any letter case, of a variable that may make the chain two-sided. */
  private @Nullable String left;

  private MatlabWorkspace(String file, Set<String> wanted, EntryCounter counter) {
    this.file = file;
    this.wanted = wanted;
    this.counter = counter;
  }

  static ParsedProblem problem(InputSource source, BiConsumer<InputSource, MatlabWorkspace> scan) {
    MatlabWorkspace listed = load(source, scan, Set.of());
    String am = listed.require("am");
    String ap = listed.require("ap");
    String left = listed.left;
    Set<String> wanted = new HashSet<>(List.of(am, ap));
    if (left != null) {
      wanted.add(left);
    }
    String e = listed.correctionName(wanted);
    if (e != null) {
      wanted.add(e);
    }
    MatlabWorkspace read = load(source, scan, wanted);
    BlockSymbol right =
        MatlabSymbol.of(read.place(""), am, read.variable(am), ap, read.variable(ap));
    BlockSymbol other = left == null ? null : read.leftSymbol(left, right);
    MatlabCorrection correction =
        e == null
            ? MatlabCorrection.NONE
            : MatlabCorrection.of(read.place(e), read.variable(e), other != null);
    return new ParsedProblem(
        Optional.empty(),
        other == null
            ? Chain.of(right, correction.matrix())
            : InputException.at(
                read.place(LEFT),
                () -> Chain.twoSided(other, right, correction.matrix(), correction.firstIndex())));
  }

  /**
   * Returns the left symbol, or null if the variable is about something else. A saved workspace may
   * well have such a one, so only what looks meant for a symbol is refused.
   */
  private @Nullable BlockSymbol leftSymbol(String name, BlockSymbol right) {
    MatlabValue value = variable(name);
    if (value instanceof Struct struct) {
      MatlabValue am = struct.fields().get("am");
      MatlabValue ap = struct.fields().get("ap");
      if (am != null && ap != null) {
        return MatlabSymbol.of(place(name + "."), "am", am, "ap", ap);
      }
      if (am != null || ap != null) {
        throw new InputException(place(name + (am == null ? ".am" : ".ap")), "it is missing");
      }
    } else if (value instanceof Characters word) {
      String text = TextFiles.strip(word.text());
      if (text.equalsIgnoreCase(SAME)) {
        return right;
      }
      if (Suggestions.closest(text, List.of(SAME)).isPresent()) {
        throw new InputException(
            place(name), "it is " + InputException.quote(text) + "; did you mean 'same'?");
      }
    } else if (value.equals(Unread.STRING_OBJECT)) {
      throw new InputException(place(name), value.isNot("'same', in single ones, or a struct"));
    }
    return null;
  }

  /** Reads {@code E}, or the only variable. */
  static Correction correction(InputSource source, BiConsumer<InputSource, MatlabWorkspace> scan) {
    MatlabWorkspace listed = load(source, scan, Set.of());
    String e = listed.names.size() == 1 ? listed.names.iterator().next() : "E";
    if (!listed.names.contains(e)) {
      throw listed.missing(e, "");
    }
    return MatlabCorrection.of(listed.place(e), load(source, scan, Set.of(e)).variable(e), false)
        .matrix();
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

  /**
   * Notes a variable, and returns whether to read it and {@link #put} it.
   *
   * @param textOrStruct whether it is of a kind that {@code left} can be
   */
  boolean meet(String name, boolean textOrStruct) {
    if (textOrStruct && name.equalsIgnoreCase(LEFT) && !LEFT.equals(left)) {
      left = name;
    }
    if (!names.add(name) && wanted.contains(name)) {
      throw new IllegalArgumentException("it is saved twice; save the file again without -append");
    }
    if (names.size() > FileLimits.MAX_VARIABLES) {
      throw new IllegalArgumentException(
          "the file passes the limit of " + FileLimits.MAX_VARIABLES + " variables");
    }
    return wanted.contains(name);
  }

  EntryCounter.Entries newMatrix() {
    return counter.newMatrix();
  }

  void put(String name, MatlabValue value) {
    variables.put(name, value);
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

  private MatlabValue variable(String name) {
    MatlabValue variable = variables.get(name);
    if (variable == null) {
      throw new InputException(place(name), "the file changed while it was read");
    }
    return variable;
  }

  private String place(String name) {
    return file + ", variable " + name;
  }
}
