package org.qteig.benchmarks.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Spectrum;

/**
 * How a spectrum compares with an independent solution.
 *
 * @param faults what is wrong with it, in sentences; an omission is a fault only if the spectrum is
 *     called complete
 * @param omissions the eigenvalues that it lacks, in sentences
 * @param undecided how many of its eigenvalues the check can neither confirm nor refute
 */
public record SpectrumComparison(List<String> faults, List<String> omissions, int undecided) {

  /**
   * An error estimate excuses a distance of up to this many radii of the search's circle. Tuned.
   */
  private static final double MAX_EXCUSED = 100;

  /** Compares a spectrum with the search of the same problem. */
  public static SpectrumComparison of(Spectrum spectrum, IndependentSearch search) {
    List<EigenvalueDisc> zeros = search.zeros();
    int[] listed = new int[zeros.size()];
    List<String> faults = new ArrayList<>();
    int undecided = 0;
    for (Eigenvalue eigenvalue : spectrum.eigenvalues()) {
      Complex value = eigenvalue.value();
      int at =
          IntStream.range(0, zeros.size())
              .filter(k -> matches(eigenvalue, zeros.get(k)))
              .boxed()
              .min(Comparator.comparingDouble(k -> value.minus(zeros.get(k).centre()).abs()))
              .orElse(-1);
      if (at < 0 ? search.isBlindAt(value) : !zeros.get(at).certain()) {
        undecided++;
      } else if (at < 0) {
        faults.add(value + " is listed, but is not an isolated eigenvalue");
      } else if (zeros.get(at).winding() != eigenvalue.winding()) {
        faults.add(value + " has the winding number " + zeros.get(at).winding());
      }
      if (at >= 0) {
        listed[at] += eigenvalue.multiplicity();
      }
    }
    List<String> omissions = new ArrayList<>();
    for (int k = 0; k < listed.length; k++) {
      EigenvalueDisc zero = zeros.get(k);
      if (zero.certain() && listed[k] != zero.multiplicity()) {
        (listed[k] < zero.multiplicity() ? omissions : faults)
            .add(
                "%s (winding number %d) has multiplicity %d, but is listed with %d"
                    .formatted(zero.centre(), zero.winding(), zero.multiplicity(), listed[k]));
      }
    }
    for (ContinuousSet set : spectrum.continuous()) {
      if (search.refutes(set)) {
        faults.add(set.sample() + " is in no continuous set of winding number " + set.winding());
      }
    }
    search.windings().stream()
        .filter(w -> spectrum.continuous().stream().noneMatch(set -> set.winding() == w))
        .sorted()
        .forEach(
            w -> omissions.add("the continuous set of winding number " + w + " is not listed"));
    if (spectrum.isComplete()) {
      faults.addAll(omissions);
    }
    return new SpectrumComparison(List.copyOf(faults), List.copyOf(omissions), undecided);
  }

  private static boolean matches(Eigenvalue eigenvalue, EigenvalueDisc zero) {
    double excused = Math.min(eigenvalue.errorEstimate(), MAX_EXCUSED * zero.radius());
    return eigenvalue.value().minus(zero.centre()).abs() <= zero.radius() + excused;
  }
}
