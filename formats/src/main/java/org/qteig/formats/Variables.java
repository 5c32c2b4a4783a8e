package org.qteig.formats;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One scan of a file of named variables. It lists all, and reads only those that are wanted. */
final class Variables {
  private final Set<String> wanted;
  private final EntryCounter counter;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, MatlabValue> values = new HashMap<>();
  private @Nullable String cqt;

  private Variables(Set<String> wanted, EntryCounter counter) {
    this.wanted = wanted;
    this.counter = counter;
  }

  static Variables scan(InputSource source, FileKind kind, Set<String> wanted) {
    return EntryCounter.read(
        source.name(),
        counter -> {
          Variables variables = new Variables(wanted, counter);
          switch (kind) {
            case MAT -> MatFile.scan(source, variables);
            case NPZ -> NpzFile.scan(source, variables);
            default -> OctaveText.scan(source, variables);
          }
          return variables;
        });
  }

  /**
   * Notes a variable, and returns whether to read it and {@link #put} it.
   *
   * @param className that of an object, or else empty
   */
  boolean meet(String name, String className) {
    if (!names.add(name) && wanted.contains(name)) {
      throw new IllegalArgumentException("it is saved twice; save the file again without -append");
    }
    if (names.size() > FileLimits.MAX_VARIABLES) {
      throw new IllegalArgumentException(
          "the file passes the limit of " + FileLimits.MAX_VARIABLES + " variables");
    }
    cqt = cqt == null && className.equals("cqt") ? name : cqt;
    return wanted.contains(name);
  }

  EntryCounter.Entries newMatrix() {
    return counter.newMatrix();
  }

  void put(String name, MatlabValue value) {
    values.put(name, value);
  }

  Set<String> names() {
    return names;
  }

  /** Returns the name of the first object of cqt-toolbox. */
  @Nullable String cqt() {
    return cqt;
  }

  MatlabValue get(String name) {
    return values.getOrDefault(name, new MatlabValue.Unread("gone, as the file has changed"));
  }
}
