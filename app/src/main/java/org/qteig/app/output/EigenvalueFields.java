package org.qteig.app.output;

import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Eigenvector;
import org.qteig.api.PreciseValue;

/**
 * What is printed of an eigenvalue, in each format.
 *
 * @param refined whether more digits were asked for
 * @param ends whether the eigenvalues are outliers of finite matrices, each of which has an end
 * @param entries the last row of each eigenvector that is printed, counted from 1, or 0 for none
 * @param firstIndex the first row that is printed: 1, or less for a two-sided chain
 */
public record EigenvalueFields(boolean refined, boolean ends, int entries, int firstIndex) {
  private static final List<String> NAMES =
      List.of(
          "re",
          "im",
          "multiplicity",
          "winding",
          "status",
          "iterations",
          "residual",
          "errorEstimate",
          "decayRate");
  private static final List<SerializedString> KEYS =
      NAMES.stream().map(SerializedString::new).toList();
  private static final List<String> ENTRY_COLUMNS = List.of("vector", "index", "vRe", "vIm");

  /** Makes the fields for a one-sided chain. */
  public EigenvalueFields(boolean refined, int entries) {
    this(refined, false, entries, 1);
  }

  /** Returns the fields for this chain. A two-sided one shows as many rows on its left side. */
  public EigenvalueFields forChain(Chain chain) {
    return new EigenvalueFields(refined, ends, entries, chain.left().isPresent() ? 1 - entries : 1);
  }

  /** Returns the fields for outliers. */
  public EigenvalueFields withEnds() {
    return new EigenvalueFields(refined, true, entries, firstIndex);
  }

  /** Returns how many entries of each eigenvector are printed. */
  public int length() {
    return entries + 1 - firstIndex;
  }

  /**
   * Returns the entries that are printed. The library counts rows from 0, and the command from 1.
   */
  public List<Complex> printed(Eigenvector vector) {
    List<Complex> printed = new ArrayList<>(length());
    for (int row = firstIndex; row < 1; row++) {
      printed.add(vector.entry(row - 1));
    }
    printed.addAll(vector.prefix(entries));
    return printed;
  }

  /** Returns the CSV columns: those of the eigenvalue, one more, and those of its vectors. */
  List<String> columns(String more) {
    List<String> columns = new ArrayList<>(NAMES);
    if (ends) {
      columns.add("end");
    }
    if (refined) {
      columns.add("digits");
    }
    columns.add(more);
    if (entries > 0) {
      columns.addAll(ENTRY_COLUMNS);
    }
    return columns;
  }

  /** Returns the values of {@link #NAMES}. */
  private static List<Object> values(Eigenvalue e) {
    PreciseValue precise = e.precise().orElse(null);
    return List.of(
        precise == null ? e.value().re() : precise.value().re(),
        precise == null ? e.value().im() : precise.value().im(),
        e.multiplicity(),
        e.winding(),
        e.status().id(),
        e.iterations(),
        e.residual(),
        precise == null ? e.errorEstimate() : precise.errorEstimate(),
        e.decayRate());
  }

  private static String end(Eigenvalue e) {
    return e.end().map(end -> end.name().toLowerCase(Locale.ROOT)).orElse("");
  }

  void json(JsonWriter json, Eigenvalue e) throws IOException {
    List<Object> values = values(e);
    for (int k = 0; k < values.size(); k++) {
      json.field(KEYS.get(k), values.get(k));
    }
    if (ends) {
      json.field("end", end(e));
    }
    if (e.precise().isPresent()) {
      json.field("digits", e.precise().get().digits());
    }
    if (entries > 0) {
      if (firstIndex < 1) {
        json.field("firstIndex", firstIndex);
      }
      json.beginList("eigenvectors");
      for (Eigenvector vector : e.eigenvectors()) {
        json.value(printed(vector));
      }
      json.end();
    }
  }

  /** Writes one row, or one for each entry of each eigenvector. */
  void csv(CsvWriter csv, Eigenvalue e, Object more) throws IOException {
    List<Object> cells = new ArrayList<>(values(e));
    if (ends) {
      cells.add(end(e));
    }
    if (refined) {
      cells.add(e.precise().isPresent() ? e.precise().get().digits() : "");
    }
    cells.add(more);
    List<Eigenvector> vectors = entries > 0 ? e.eigenvectors() : List.of();
    if (vectors.isEmpty()) {
      cells.addAll(Collections.nCopies(entries > 0 ? ENTRY_COLUMNS.size() : 0, ""));
      csv.row(cells);
    }
    for (int k = 0; k < vectors.size(); k++) {
      int index = firstIndex;
      for (Complex entry : printed(vectors.get(k))) {
        List<Object> row = new ArrayList<>(cells);
        Collections.addAll(row, k + 1, index++, entry.re(), entry.im());
        csv.row(row);
      }
    }
  }

  void table(Appendable out, List<Eigenvalue> eigenvalues) throws IOException {
    TextTable table =
        new TextTable(
            List.of(
                "#",
                "re",
                "im",
                "mult",
                ends ? "end" : "winding",
                "error",
                "residual",
                "decay",
                "steps"));
    int number = 0;
    for (Eigenvalue e : eigenvalues) {
      PreciseValue precise = e.precise().orElse(null);
      table.add(
          List.of(
              Integer.toString(++number),
              precise == null ? Text.number(e.value().re()) : Text.number(precise.value().re()),
              precise == null ? Text.number(e.value().im()) : Text.number(precise.value().im()),
              Integer.toString(e.multiplicity()),
              ends ? end(e) : Integer.toString(e.winding()),
              precise == null ? Text.bound(e.errorEstimate()) : Text.bound(precise.errorEstimate()),
              Text.bound(e.residual()),
              Text.rate(e.decayRate()),
              Integer.toString(e.iterations())));
    }
    table.print(out);
    for (int k = 0; entries > 0 && k < eigenvalues.size(); k++) {
      vectorTables(out, k + 1, eigenvalues.get(k));
    }
  }

  private void vectorTables(Appendable out, int number, Eigenvalue e) throws IOException {
    List<Eigenvector> vectors = e.eigenvectors();
    String from = ends ? ", with j counted from the " + end(e) + " row" : "";
    for (int k = 0; k < vectors.size(); k++) {
      String which = vectors.size() == 1 ? "" : " " + (k + 1) + " of " + vectors.size();
      out.append("\nEigenvector" + which + " for eigenvalue " + number + from + ":\n");
      TextTable table = new TextTable(List.of("j", "re", "im"));
      int index = firstIndex;
      for (Complex entry : printed(vectors.get(k))) {
        table.add(
            List.of(Integer.toString(index++), Text.number(entry.re()), Text.number(entry.im())));
      }
      table.print(out);
    }
  }
}
