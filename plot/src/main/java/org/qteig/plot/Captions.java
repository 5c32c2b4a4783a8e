package org.qteig.plot;

import org.qteig.api.Eigenvalue;
import org.qteig.api.Reduction;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;

/** The words that several kinds of picture share. */
final class Captions {
  private Captions() {}

  /** Says how many points are listed, and how many of them are in view. */
  static String summary(Spectrum spectrum, String noun, Window view) {
    int all = spectrum.eigenvalues().size();
    int shown = SpectrumPlot.inView(spectrum, view).size();
    int onCurve = spectrum.curveZeros().size();
    return (all == 0 ? "No " + noun + "s" : NumberLabels.count(all, noun))
        + (spectrum.isComplete() ? "" : " found")
        + (found(spectrum) > all ? " (" + found(spectrum) + " with multiplicity)" : "")
        + (shown < all ? ", " + shown + " in view" : "")
        + (onCurve > 0 ? "; " + NumberLabels.count(onCurve, "zero") + " on the curve" : "");
  }

  /** Names a listed point. Those of the published reduction may lie in a continuous set. */
  static String noun(Spectrum spectrum) {
    boolean published = spectrum.settings().reduction() == Reduction.PUBLISHED;
    return published ? "eigenvalue" : "isolated eigenvalue";
  }

  /** Names the points of a finite section, and warns if they are not to be trusted. */
  static String section(Figure figure, SectionSpectrum section) {
    if (!section.accurate()) {
      figure.warn("The eigenvalues of the section are blurred by rounding.");
    }
    int size = section.eigenvalues().size();
    return "eigenvalue of the " + size + " × " + size + " section";
  }

  /** Names the settings that change which problem was solved. */
  static String variant(Settings settings) {
    return variant(settings, settings.weight().doubleValue(), settings.weight().doubleValue());
  }

  /** Does the same for a sweep, whose weight may vary. */
  static String variant(Settings settings, double leastWeight, double greatestWeight) {
    String weight =
        leastWeight < greatestWeight
            ? "; weights from "
                + NumberLabels.of(leastWeight, NumberLabels.DIGITS)
                + " to "
                + NumberLabels.of(greatestWeight, NumberLabels.DIGITS)
            : leastWeight == 1 ? "" : "; weight " + NumberLabels.of(leastWeight, 10);
    return (settings.transpose() ? "; transposed" : "")
        + weight
        + (settings.reduction() == Reduction.PUBLISHED ? "; published reduction" : "");
  }

  static void warnIfIncomplete(Figure figure, Spectrum spectrum) {
    if (spectrum.isComplete()) {
      return;
    }
    int expected = spectrum.expectedCount().orElse(0);
    figure.warn(
        expected > found(spectrum)
            ? "Incomplete: " + found(spectrum) + " of " + expected + " eigenvalues were found."
            : "The list of eigenvalues is not known to be complete.");
  }

  /** Returns the number of listed points, with multiplicity. */
  static int found(Spectrum spectrum) {
    return spectrum.eigenvalues().stream().mapToInt(Eigenvalue::multiplicity).sum();
  }
}
