package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.MatrixC128;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064CSR;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.matrix.store.SparseStore;
import org.ojalgo.scalar.ComplexNumber;
import org.ojalgo.structure.Access2D;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;

class OjAlgoMatricesTest {
  @Test
  void realCorrectionsKeepTheirShapeAndTinyEntries() {
    RawStore rows = RawStore.wrap(new double[][] {{1, 0, 1e-200}, {4, 5, 0}});
    for (Access2D<?> matrix : List.of(rows, MatrixR064.FACTORY.copy(rows))) {
      Correction e = OjAlgoMatrices.correction(matrix);
      assertEquals(List.of(2, 3, 4), List.of(e.rows(), e.columns(), e.entries().size()));
      assertEquals(Complex.of(1e-200), e.get(0, 2));
      assertEquals(Complex.of(4), e.get(1, 0));
    }
  }

  @Test
  void complexCorrectionsKeepPurelyImaginaryEntries() {
    GenericStore<ComplexNumber> store = GenericStore.C128.make(2, 2);
    store.set(0, 1, ComplexNumber.I.multiply(3e-200));
    store.set(1, 0, ComplexNumber.of(1e-100, -2e-100));
    for (Access2D<?> matrix : List.of(store, MatrixC128.FACTORY.copy(store))) {
      Correction e = OjAlgoMatrices.correction(matrix);
      assertEquals(Complex.of(0, 3e-200), e.get(0, 1));
      assertEquals(Complex.of(1e-100, -2e-100), e.get(1, 0));
    }
  }

  @Test
  void sparseCorrectionsAreNotExpanded() {
    SparseStore<Double> real = SparseStore.R064.make(2000, 1_000_000);
    real.set(1999, 7, 2.5);
    assertEquals(Complex.of(2.5), OjAlgoMatrices.correction(real).get(1999, 7));
    SparseStore<ComplexNumber> complex = SparseStore.C128.make(2000, 1_000_000);
    complex.set(3, 999_999, ComplexNumber.of(0, 2));
    assertEquals(Complex.of(0, 2), OjAlgoMatrices.correction(complex).get(3, 999_999));
    SparseStore<Double> huge = SparseStore.R064.make(100_000, 100_000);
    assertThrows(IllegalArgumentException.class, () -> OjAlgoMatrices.correction(huge));
  }

  /** Each of these has 2e9 places: to read them all would take minutes. */
  @Test
  void viewsOfSparseStoresAreNotExpanded() {
    SparseStore<ComplexNumber> store = SparseStore.C128.make(2000, 1_000_000);
    store.set(3, 999_999, ComplexNumber.of(1, 2));
    assertOnly(store.transpose(), 999_999, 3, Complex.of(1, 2));
    assertOnly(store.conjugate(), 999_999, 3, Complex.of(1, -2));
    assertOnly(store.conjugate().transpose(), 3, 999_999, Complex.of(1, -2));
    assertOnly(store.transpose().conjugate().transpose().conjugate(), 3, 999_999, Complex.of(1, 2));
  }

  /** A matrix of this size is refused if it would be read place by place. */
  @Test
  void compressedStoresMayHaveAnyNumberOfPlaces() {
    R064CSR.Builder builder = R064CSR.newBuilder(1_000_000, 900_000);
    assertEquals(Correction.none(), OjAlgoMatrices.correction(R064CSR.newBuilder(9, 9).build()));
    builder.set(999_999, 888_888, 2.5);
    R064CSR rows = builder.build();
    assertOnly(rows, 999_999, 888_888, Complex.of(2.5));
    assertOnly(rows.transpose(), 888_888, 999_999, Complex.of(2.5));
    assertOnly(rows.conjugate(), 888_888, 999_999, Complex.of(2.5));
    assertOnly(rows.conjugate().transpose(), 999_999, 888_888, Complex.of(2.5));
  }

  @Test
  void storesThatAreTheirOwnTransposeAreRead() {
    assertOnly(R064Store.FACTORY.makeIdentity(1), 0, 0, Complex.ONE);
    assertOnly(
        GenericStore.C128.makeSingle(ComplexNumber.of(1, 2)).conjugate(), 0, 0, Complex.of(1, -2));
  }

  private static void assertOnly(Access2D<?> matrix, int row, int column, Complex entry) {
    assertEquals(
        Correction.builder().add(row, column, entry).build(), OjAlgoMatrices.correction(matrix));
  }

  @Test
  void entriesThatAreNotFiniteAreRefused() {
    RawStore real = RawStore.wrap(new double[][] {{Double.NaN}});
    assertThrows(IllegalArgumentException.class, () -> OjAlgoMatrices.correction(real));
  }

  @Test
  void aFactorThatEndsInZeroColumnsCountsAsPadded() {
    Correction u = OjAlgoMatrices.correction(RawStore.wrap(new double[][] {{1, 2}, {3, 4}}));
    Correction v = OjAlgoMatrices.correction(RawStore.wrap(new double[][] {{5, 0}}));
    assertEquals(List.of(2, 1), List.of(u.columns(), v.columns()));
    Correction e = Correction.lowRank(u, v);
    assertEquals(List.of(Complex.of(5), Complex.of(15)), List.of(e.get(0, 0), e.get(1, 0)));
  }

  @Test
  void sections() {
    MatrixStore<Double> real = OjAlgoMatrices.realSection(Chains.ONE_WAY, 3);
    assertEquals(List.of(4.0, 0.5, 2.0), List.of(real.get(0, 0), real.get(0, 1), real.get(2, 1)));
    Correction e = Correction.builder().add(0, 1, Complex.of(0, 1e-100)).build();
    QtMatrix matrix = QtMatrix.of(Chains.ONE_WAY.symbol(), e);
    MatrixStore<ComplexNumber> complex = OjAlgoMatrices.section(matrix, 2);
    assertEquals(1e-100, complex.get(0, 1).getImaginary());
    assertEquals(2, complex.get(1, 0).getReal());
    assertThrows(IllegalArgumentException.class, () -> OjAlgoMatrices.realSection(matrix, 2));
  }

  @Test
  void results() {
    Spectrum spectrum = QtSolver.create().all(Chains.ONE_WAY);
    assertEquals(4.25, OjAlgoMatrices.eigenvalues(spectrum).get(0, 0).getReal(), 1e-14);
    MatrixStore<ComplexNumber> v =
        OjAlgoMatrices.eigenvectors(spectrum.eigenvalues().get(0).eigenvectors(), 4);
    assertEquals(List.of(4, 1), List.of(v.getRowDim(), v.getColDim()));
    assertEquals(Math.sqrt(0.75) / 8, v.get(3, 0).getReal(), 1e-15);
  }

  @Test
  void anEmptySpectrum() {
    assertEquals(
        0, OjAlgoMatrices.eigenvalues(Spectrum.builder(Settings.defaults()).build()).countRows());
  }
}
