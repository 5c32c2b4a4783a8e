package org.qteig.app.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Chain;
import org.qteig.api.InputLimits;
import org.qteig.api.ProgressListener;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Spectrum;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Command;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.output.CsvRows;
import org.qteig.app.output.EigenvalueFields;
import org.qteig.app.output.SpectrumReport;
import org.qteig.formats.InputException;
import org.qteig.formats.ParsedProblem;
import org.qteig.plot.ChainCurve;
import org.qteig.plot.Plots;
import org.qteig.plot.Window;

/** {@code qteig all} and {@code qteig asymptotic}. */
final class SpectrumHandler implements CommandHandler {
  private final boolean finite;
  private final EigenvalueFields fields;
  private final CsvRows rows;
  private final @Nullable Window window;
  private final int sectionSize;

  SpectrumHandler(Arguments arguments) {
    finite = arguments.command() == Command.ASYMPTOTIC;
    fields = finite ? SharedOptions.fields(arguments).withEnds() : SharedOptions.fields(arguments);
    OptionValue kind = arguments.get(Option.ROWS);
    rows = kind == null ? CsvRows.EIGENVALUES : kind.choice(CsvRows.class);
    if (rows == CsvRows.ARCS && !finite) {
      throw arguments.require(Option.ROWS).fault("only qteig asymptotic has arcs");
    }
    window = SharedOptions.window(arguments);
    OptionValue size = arguments.get(Option.SECTION_SIZE);
    boolean drawn = arguments.has(Option.PLOT) && !arguments.has(Option.SWEEP);
    sectionSize = size == null || !drawn ? 0 : size.count(InputLimits.MAX_SECTION_SIZE);
  }

  @Override
  public List<String> columns() {
    return rows.columns(fields);
  }

  @Override
  public Answer answer(ParsedProblem problem, SolveResources resources) {
    Chain chain = problem.chain();
    Chain section = sectionSize > 0 && finite ? cut(problem) : chain;
    if (sectionSize > 0) {
      InputLimits.requireSection(section, sectionSize);
    }
    Spectrum spectrum =
        finite ? resources.solver().asymptotic(problem.finite()) : resources.solver().all(chain);
    EigenvalueFields shown = fields.forChain(chain);
    SharedOptions.checkVolume(shown, spectrum.eigenvalues());
    SectionSpectrum values = drawn(section, resources);
    return new Answer(
        new SpectrumReport(chain, spectrum, shown, rows, sectionSize > 0 && values == null),
        format -> {
          String title = problem.name().orElse("");
          ChainCurve curve = resources.curve(chain);

          return finite
              ? Plots.asymptotic(title, curve, spectrum, values, fields.entries(), window, format)
              : Plots.all(title, curve, spectrum, values, fields.entries(), window, format);
        },
        (plot, index) -> plot.add(index, spectrum, () -> resources.curve(chain)));
  }

  /** Returns the eigenvalues of the section in the picture, if it has one and the time suffices. */
  private @Nullable SectionSpectrum drawn(Chain section, SolveResources resources) {
    if (sectionSize == 0) {
      return null;
    }
    ProgressListener progress =
        new SectionsProgress(List.of(sectionSize), resources.lastStage()).of(sectionSize);
    return resources.section(section, sectionSize, progress).orElse(null);
  }

  /** Returns the finite matrix to draw. It is cut first, so that a bad size costs no work. */
  private Chain cut(ParsedProblem problem) {
    try {
      return problem.finite().cutTo(sectionSize);
    } catch (IllegalArgumentException e) {
      throw new InputException("--section-size: " + e.getMessage());
    }
  }
}
