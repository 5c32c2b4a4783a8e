package org.qteig.solver.scalar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;
import org.qteig.solver.model.Exposed;
import org.qteig.solver.model.Scaling;

/**
 * Finds the columns of A that hold, beside their diagonal entry, only entries in the rows of
 * earlier such columns. They span an invariant subspace on which A is triangular. All tests are
 * exact.
 */
final class ExposedColumns {
  private ExposedColumns() {}

  /** Returns their eigenvalues, by rising column. */
  static List<Exposed> of(QtMatrix matrix, Scaling scaling) {
    Symbol a = matrix.symbol();
    Correction e = matrix.correction();
    int m = a.lowerDegree();
    if (e.isLowRank() || m == 0) {
      return List.of();
    }
    // Only a column whose lowest entry of T(a) is cancelled can qualify.
    List<Integer> candidates =
        e.entries().stream()
            .filter(
                x ->
                    x.row() == x.column() + m
                        && sum(a.exactCoefficient(-m), x.exactValue()).isZero())
            .map(Correction.Entry::column)
            .toList();
    Map<Integer, Map<Integer, ExactComplex>> columns = new HashMap<>();
    candidates.forEach(j -> columns.put(j, new HashMap<>()));
    for (Correction.Entry x : e.entries()) {
      Map<Integer, ExactComplex> column = columns.get(x.column());
      if (column != null) {
        column.put(x.row(), x.exactValue());
      }
    }
    List<Exposed> found = new ArrayList<>();
    BitSet exposed = new BitSet();
    for (int j : candidates) {
      Map<Integer, ExactComplex> column = columns.getOrDefault(j, Map.of());
      IntStream band = IntStream.rangeClosed(Math.max(0, j - a.upperDegree()), j + m);
      if (IntStream.concat(band, column.keySet().stream().mapToInt(i -> i))
          .allMatch(i -> i == j || exposed.get(i) || entry(a, column, i, j).isZero())) {
        exposed.set(j);
        found.add(new Exposed(j, scaling.scaled(e.get(j, j)), entry(a, column, j, j).toComplex()));
      }
    }
    return found;
  }

  private static ExactComplex entry(Symbol a, Map<Integer, ExactComplex> column, int i, int j) {
    return sum(a.exactCoefficient(j - i), column.getOrDefault(i, ExactComplex.ZERO));
  }

  private static ExactComplex sum(ExactComplex x, ExactComplex y) {
    return new ExactComplex(x.re().add(y.re()), x.im().add(y.im()));
  }
}
