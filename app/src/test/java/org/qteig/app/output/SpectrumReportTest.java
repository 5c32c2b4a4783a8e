package org.qteig.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qteig.api.Band;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Correction;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Extent;
import org.qteig.api.Segment;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.api.Symbol;

class SpectrumReportTest {
  private static final List<CurveZero> ZEROS =
      List.of(new CurveZero(Complex.of(-0.5, 1), true), new CurveZero(Complex.of(2), false));

  private static final BlockSymbol SYMBOL =
      BlockSymbol.of(Symbol.of(new double[] {0, 1}, new double[] {0, 1}));
  private static final Chain SCALAR = Chain.of(SYMBOL, Correction.none());
  private static final Chain TWO_SIDED = Chain.twoSided(SYMBOL, SYMBOL, Correction.none(), 0);

  private static Spectrum.Builder none() {
    return Spectrum.builder(Settings.defaults()).complete(true).expectedCount(0);
  }

  private static SpectrumReport report(Spectrum.Builder spectrum) {
    return new SpectrumReport(
        SCALAR, spectrum.build(), new EigenvalueFields(false, 0), CsvRows.EIGENVALUES, false);
  }

  private static String table(Spectrum.Builder spectrum) throws IOException {
    StringBuilder out = new StringBuilder();
    report(spectrum).table(out);
    return out.toString();
  }

  private static String json(Spectrum.Builder spectrum) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonWriter json = new JsonWriter(out);
    report(spectrum).json(json);
    json.finish();
    return out.toString(UTF_8).replace('"', '\'');
  }

  @Test
  void anEmptyListWithZerosOnTheCurveDoesNotReadAsStable() throws IOException {
    assertEquals("0 isolated eigenvalues. The list is complete.\n", table(none()));
    assertEquals(
        """
        0 isolated eigenvalues, and 2 zeros on the curve. The list is complete.

        Zeros on the curve a(T), where the Kreiss-Lopatinskii condition fails:

          re    im  kind
          -0.5  1   embedded eigenvalue: it has a square-summable eigenvector
           2    0   generalised eigenvalue or threshold resonance: its solution does not decay
        """,
        table(none().curveZeros(ZEROS)));
    String missing = table(none().curveZeros(ZEROS).complete(false).expectedCount(1));
    assertTrue(missing.contains("the count expects 1 off the curve. The list is NOT"), missing);
  }

  @Test
  void jsonAlwaysHasTheZerosOnTheCurve() throws IOException {
    assertTrue(json(none()).contains("'continuous':[],'curveZeros':[],"));
    assertTrue(
        json(none().curveZeros(ZEROS))
            .contains(
                "'curveZeros':[{'re':-0.5,'im':1.0,'squareSummable':true},"
                    + "{'re':2.0,'im':0.0,'squareSummable':false}]"));
  }

  @Test
  void aRealSegmentIsABand() throws IOException {
    Spectrum.Builder real =
        none().band(new Band(-2, 2)).segment(new Segment(Complex.of(-2), Complex.of(2)));
    assertEquals(
        """
        0 isolated eigenvalues. The list is complete.

        The spectrum is real. Its band, the essential spectrum, is [-2, 2].
        """,
        table(real));
    assertTrue(
        json(real)
            .contains(
                "'band':[-2.0,2.0],'bands':[[-2.0,2.0]],'segment':[{'re':-2.0,'im':0.0},{'re':2.0,'im':0.0}]"));
  }

  @Test
  void everyBandIsListed() throws IOException {
    Spectrum.Builder gapped = none().bands(List.of(new Band(-2, -2), new Band(0, 4)));
    String list = "2 bands:\n  [-2, -2], a flat band\n  [0, 4]\n";
    assertTrue(json(gapped).contains("[],'bands':[[-2.0,-2.0],[0.0,4.0]],"));
    assertTrue(table(gapped).endsWith("\nThe essential spectrum is real, and has " + list));
    gapped.band(new Band(-2, 4));
    assertTrue(table(gapped).endsWith("The spectrum is real. The essential spectrum has " + list));
  }

  @Test
  void onlyAPositiveWindingNumberVouchesForAllItsRegions() throws IOException {
    String table =
        table(
            none()
                .continuous(
                    List.of(
                        new ContinuousSet(0, Complex.ONE), new ContinuousSet(2, Complex.ZERO))));
    assertTrue(table.contains("the region around 1 is an eigenvalue. Its winding number is 0;"));
    assertTrue(table.contains("every point of winding number 2 is an eigenvalue, such as 0."));
  }

  @Test
  void theSegmentOfAChainMayHaveGaps() throws IOException {
    Spectrum skew = none().segment(new Segment(Complex.of(1, -2), Complex.of(1, 2))).build();
    StringBuilder out = new StringBuilder();
    new SpectrumReport(TWO_SIDED, skew, new EigenvalueFields(false, 0), CsvRows.EIGENVALUES, false)
        .table(out);
    assertTrue(out.toString().contains("The essential spectrum lies in the segment"));
  }

  @Test
  void aRotatedSegmentIsNoBand() throws IOException {
    Spectrum.Builder skew = none().segment(new Segment(Complex.of(1, -2), Complex.of(1, 2)));
    assertTrue(table(skew).endsWith("The essential spectrum is the segment from 1-2i to 1+2i.\n"));
    assertTrue(json(skew).contains("[],'segment':[{'re':1.0,'im':-2.0},{'re':1.0,'im':2.0}],"));
  }

  @Test
  void theCurveMayReachFurtherThanTheList() throws IOException {
    Spectrum.Builder walk =
        none()
            .eigenvalues(List.of(Eigenvalue.builder(Complex.of(0.448), Status.ISOLATED).build()))
            .essentialExtent(new Extent(0.621, 0.25));
    assertTrue(
        table(walk)
            .endsWith(
                "Spectral radius 0.621 and abscissa 0.448; of the essential spectrum alone, radius 0.621 and abscissa 0.25.\n"));
    String essential = "'essentialRadius':0.621,'essentialAbscissa':0.25,";
    assertTrue(json(walk).contains(essential + "'spectralRadius':0.621,'spectralAbscissa':0.448"));
    walk.complete(false);
    assertTrue(json(walk).contains(essential + "'spectralRadius':null,'spectralAbscissa':null"));
    assertTrue(table(walk).contains("Spectral radius and abscissa unknown;"));
  }
}
