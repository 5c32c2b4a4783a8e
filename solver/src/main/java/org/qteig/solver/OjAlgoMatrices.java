package org.qteig.solver;

import java.util.List;
import java.util.function.Supplier;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064CSC;
import org.ojalgo.matrix.store.R064CSR;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.SparseStore;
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
   * Returns the correction with the entries of a real or complex matrix. Only the stored entries
   * are read of a {@link SparseStore}, an {@link R064CSR} or an {@link R064CSC}, and of their
   * transposes and conjugates. Other matrices, among them a sparse {@code MatrixR064}, do not tell
   * which entries they store, so every place is read.
   *
   * @throws IllegalArgumentException if an entry is not finite, a bound of {@link InputLimits} is
   *     passed, or a matrix other than CSR or CSC has 2³¹ places or more
   */
  public static Correction correction(Access2D<?> matrix) {
    return correction(matrix, false);
  }

  private static Correction correction(Access2D<?> matrix, boolean conjugated) {
    boolean compressed = matrix instanceof R064CSR || matrix instanceof R064CSC;
    if (!compressed && matrix instanceof MatrixStore<?> store) {
      // A view would be read place by place, so read what it shows. ojAlgo's conjugate transposes.
      if (isUndoneBy(store, store::transpose)) {
        return correction(store.transpose(), conjugated).transpose();
      }
      if (isUndoneBy(store, store::conjugate)) {
        return correction(store.conjugate(), !conjugated).transpose();
      }
    }
    // Beyond this, ojAlgo's sparse store has already put its entries in the wrong places.
    if (!compressed && matrix.countRows() * matrix.countColumns() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "ojAlgo cannot index this matrix, which has 2^31 places or more; use R064CSR, R064CSC or"
              + " Correction.builder()");
    }
    Correction.Builder builder = Correction.builder();
    ElementView2D<?, ?> element = matrix.nonzeros();
    while (element.hasNext()) {
      element.next();
      Complex entry = complex(element.get());
      builder.add(
          (int) element.row(), (int) element.column(), conjugated ? entry.conjugate() : entry);
    }
    return builder.build();
  }

  /**
   * Returns whether a store is a view of another, which the operation gives back. The classes of
   * views are not public, but any other store returns itself or a new object at each call.
   */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isUndoneBy(MatrixStore<?> store, Supplier<MatrixStore<?>> operation) {
    MatrixStore<?> result = operation.get();
    return result != store && result == operation.get();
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
