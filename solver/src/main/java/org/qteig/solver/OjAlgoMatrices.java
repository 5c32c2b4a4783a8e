package org.qteig.solver;

import java.util.List;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.scalar.ComplexNumber;
import org.ojalgo.scalar.Quaternion;
import org.ojalgo.structure.Access2D;
import org.ojalgo.structure.ElementView2D;
import org.ojalgo.type.NumberDefinition;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Eigenvector;
import org.qteig.api.InputLimits;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;

/** Converts from and to ojAlgo's matrices. Every result is a copy. */
public final class OjAlgoMatrices {
  private OjAlgoMatrices() {}

  /**
   * Returns the correction with the entries of a real or complex matrix. Of a sparse matrix only
   * the stored entries are read.
   *
   * @throws IllegalArgumentException if an entry is not finite, a bound of {@link InputLimits} is
   *     passed, or the matrix has 2³¹ places or more
   */
  public static Correction correction(Access2D<?> matrix) {
    // Beyond this, ojAlgo's sparse store has already put its entries in the wrong places.
    if (matrix.countRows() * matrix.countColumns() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "ojAlgo cannot index a matrix of 2^31 places or more; use Correction.builder()");
    }
    Correction.Builder builder = Correction.builder();
    ElementView2D<?, ?> element = matrix.nonzeros();
    while (element.hasNext()) {
      element.next();
      builder.add((int) element.row(), (int) element.column(), complex(element.get()));
    }
    return builder.build();
  }

  /** Avoids {@code ComplexNumber.of}, which drops a small imaginary part. */
  private static ComplexNumber number(double re, double im) {
    return im == 0 ? ComplexNumber.valueOf(re) : ComplexNumber.I.multiply(im).add(re);
  }

  private static Complex complex(Comparable<?> entry) {
    if (entry instanceof ComplexNumber z) {
      return Complex.of(z.getReal(), z.getImaginary());
    }
    if (entry instanceof Quaternion) {
      throw new IllegalArgumentException("the entries must be real or complex, not quaternions");
    }
    return Complex.of(NumberDefinition.doubleValue(entry));
  }

  /**
   * Returns the leading {@code size x size} block.
   *
   * @throws IllegalArgumentException unless the size is from 1 to {@link
   *     InputLimits#MAX_SECTION_SIZE}
   */
  public static MatrixStore<ComplexNumber> section(QtMatrix matrix, int size) {
    double[] pairs = matrix.section(size);
    GenericStore<ComplexNumber> store = GenericStore.C128.make(size, size);
    for (int k = 0; k < size * size; k++) {
      if (pairs[2 * k] != 0 || pairs[2 * k + 1] != 0) {
        store.set(k / size, k % size, number(pairs[2 * k], pairs[2 * k + 1]));
      }
    }
    return store;
  }

  /**
   * Returns the leading {@code size x size} block of a real matrix.
   *
   * @throws IllegalArgumentException unless the matrix is real and the size is from 1 to {@link
   *     InputLimits#MAX_SECTION_SIZE}
   */
  public static MatrixStore<Double> realSection(QtMatrix matrix, int size) {
    if (!matrix.isReal()) {
      throw new IllegalArgumentException("the matrix is not real; take its complex section");
    }
    double[] pairs = matrix.section(size);
    R064Store store = R064Store.FACTORY.make(size, size);
    for (int k = 0; k < size * size; k++) {
      store.set(k / size, k % size, pairs[2 * k]);
    }
    return store;
  }

  /** Returns a column with the value of each of {@link Spectrum#eigenvalues}, once and in order. */
  public static MatrixStore<ComplexNumber> eigenvalues(Spectrum spectrum) {
    List<Complex> values = spectrum.eigenvalues().stream().map(Eigenvalue::value).toList();
    return columns(List.of(values), values.size());
  }

  /** Returns a column with the first {@code length} entries of each vector. */
  public static MatrixStore<ComplexNumber> eigenvectors(List<Eigenvector> vectors, int length) {
    return columns(vectors.stream().map(vector -> vector.prefix(length)).toList(), length);
  }

  private static MatrixStore<ComplexNumber> columns(List<List<Complex>> columns, int rows) {
    GenericStore<ComplexNumber> store = GenericStore.C128.make(rows, columns.size());
    for (int j = 0; j < columns.size(); j++) {
      for (int i = 0; i < rows; i++) {
        Complex z = columns.get(j).get(i);
        store.set(i, j, number(z.re(), z.im()));
      }
    }
    return store;
  }
}
