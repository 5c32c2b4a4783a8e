package org.qteig.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.InputLimits;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Spectrum;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.output.DistancesReport;
import org.qteig.formats.ParsedProblem;
import org.qteig.plot.Plots;

/** {@code qteig distances}. */
final class DistancesHandler implements CommandHandler {
  private static final int MAX_SIZES = 1000;

  private static final SectionSpectrum NONE = new SectionSpectrum(List.of(), false);

  private final List<Integer> sizes;

  DistancesHandler(Arguments arguments) {
    OptionValue given = arguments.require(Option.SIZES);
    sizes =
        given.parts().stream().map(n -> n.count(InputLimits.MAX_SECTION_SIZE)).distinct().toList();
    if (sizes.size() > MAX_SIZES) {
      throw given.fault(sizes.size() + " sizes pass the limit of " + MAX_SIZES);
    }
  }

  @Override
  public List<String> columns() {
    return DistancesReport.COLUMNS;
  }

  @Override
  public Answer answer(ParsedProblem problem, SolveResources resources) {
    sizes.forEach(size -> InputLimits.requireSection(problem.chain(), size));
    Spectrum spectrum = resources.solver().all(problem.chain());
    List<Complex> eigenvalues = spectrum.eigenvalues().stream().map(Eigenvalue::value).toList();
    SortedMap<Integer, SectionSpectrum> sections =
        eigenvalues.isEmpty() ? new TreeMap<>() : sections(problem.chain(), resources);
    List<Integer> done = new ArrayList<>();
    List<Integer> missed = new ArrayList<>();
    for (int size : sizes) {
      (eigenvalues.isEmpty() || sections.containsKey(size) ? done : missed).add(size);
    }
    double[][] distances = new double[eigenvalues.size()][done.size()];
    for (int i = 0; i < distances.length; i++) {
      for (int j = 0; j < done.size(); j++) {
        distances[i][j] =
            distance(eigenvalues.get(i), sections.getOrDefault(done.get(j), NONE).eigenvalues());
      }
    }
    List<Integer> rough =
        sections.entrySet().stream()
            .filter(section -> !section.getValue().accurate())
            .map(Map.Entry::getKey)
            .toList();
    return new Answer(
        new DistancesReport(spectrum, done, distances, missed, rough),
        format -> Plots.distances(problem.name().orElse(""), spectrum, done, distances, format));
  }

  /** Returns the spectra of the sections that are done in time, the small ones first. */
  private SortedMap<Integer, SectionSpectrum> sections(Chain chain, SolveResources resources) {
    SectionsProgress progress = new SectionsProgress(sizes, resources.lastStage());
    SortedMap<Integer, CompletableFuture<Optional<SectionSpectrum>>> pending = new TreeMap<>();
    for (int size : sizes.stream().sorted().toList()) {
      pending.put(
          size,
          CompletableFuture.supplyAsync(
              () -> resources.section(chain, size, progress.of(size)), resources.executor()));
    }
    SortedMap<Integer, SectionSpectrum> sections = new TreeMap<>();
    pending.forEach(
        (size, future) -> {
          future.join().ifPresent(values -> sections.put(size, values));
          progress.advance(size, 1);
        });
    return sections;
  }

  private static double distance(Complex point, List<Complex> set) {
    double least = Double.POSITIVE_INFINITY;
    for (Complex z : set) {
      least = Math.min(least, z.minus(point).abs());
    }
    return least;
  }
}
