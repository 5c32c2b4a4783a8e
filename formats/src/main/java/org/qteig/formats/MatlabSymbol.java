package org.qteig.formats;

import org.qteig.api.BlockSymbol;
import org.qteig.api.Correction;
import org.qteig.formats.MatlabValue.Cells;
import org.qteig.formats.MatlabValue.Numbers;
import org.qteig.formats.MatlabValue.Shape;

/**
 * The forms of {@code am} and {@code ap} in MATLAB: a vector, {@code a(:,:,k)} and {@code a{k}}.
 */
final class MatlabSymbol {
  private static final String FORMS =
      "a vector that begins with a0, or square blocks as cat(3, A0, ...) or {A0, ...}";

  private MatlabSymbol() {}

  /**
   * Returns the symbol of two values.
   *
   * @param prefix the place, up to the names
   */
  static BlockSymbol of(
      String prefix, String amName, MatlabValue am, String apName, MatlabValue ap) {
    Coefficients lower = list(prefix + amName, am);
    Coefficients upper = list(prefix + apName, ap);
    return InputException.at(
        prefix + amName + " and " + apName,
        () -> Coefficients.symbol(lower, upper).fixed("the symbol"));
  }

  private static Coefficients list(String place, MatlabValue value) {
    return InputException.at(
        place,
        () -> {
          if (value instanceof Numbers array) {
            return array.shape().isVector() ? vector(array) : pages(array);
          }
          if (value instanceof Cells cells && cells.shape().isVector()) {
            return cells(place, cells);
          }
          throw value.isNot(FORMS);
        });
  }

  private static Coefficients vector(Numbers vector) {
    Coefficients list = new Coefficients(1);
    for (Correction.Entry entry : vector.entries().entries()) {
      list.set(entry.row() + entry.column(), 0, 0, entry.exactValue());
    }
    return list;
  }

  /** A square matrix is a list of one block, as MATLAB drops a last dimension of size 1. */
  private static Coefficients pages(Numbers array) {
    Shape shape = array.shape();
    if (shape.sizes().size() > 3 || shape.rows() != shape.columns() || shape.count() == 0) {
      boolean indexFirst = shape.sizes().size() == 3 && shape.columns() == shape.sizes().get(2);
      throw array.isNot(
          FORMS + (indexFirst ? "; from NumPy, save numpy.moveaxis(a, 0, 2) for blocks a[k]" : ""));
    }
    Coefficients list = new Coefficients(shape.rows());
    copy(array, list, 0);
    return list;
  }

  private static Coefficients cells(String place, Cells cells) {
    Coefficients list =
        InputException.at(place + "{1}", () -> new Coefficients(size(cells.members().get(0))));
    for (int k = 0; k < cells.members().size(); k++) {
      MatlabValue member = cells.members().get(k);
      try {
        if (size(member) != list.size()) {
          throw member.isNot(list.size() + " x " + list.size() + " like the first block");
        }
        copy((Numbers) member, list, k);
      } catch (IllegalArgumentException e) {
        throw new InputException(place + "{" + (k + 1) + "}", e);
      }
    }
    return list;
  }

  private static long size(MatlabValue member) {
    if (member instanceof Numbers block
        && block.shape().isMatrix()
        && block.shape().rows() == block.shape().columns()) {
      return block.shape().rows();
    }
    throw member.isNot("a square numeric matrix");
  }

  /** Copies the pages of an array to the blocks from {@code first} on. */
  private static void copy(Numbers array, Coefficients list, int first) {
    int d = list.size();
    for (Correction.Entry entry : array.entries().entries()) {
      list.set(first + entry.column() / d, entry.row(), entry.column() % d, entry.exactValue());
    }
  }
}
