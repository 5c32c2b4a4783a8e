package org.qteig.app.command;

import org.qteig.app.output.CsvRows;
import org.qteig.app.options.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.InputLimits;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Spectrum;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.output.EigenvalueFields;
import org.qteig.app.output.SpectrumReport;
import org.qteig.formats.ParsedProblem;
import org.qteig.plot.ImageFormat;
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
    sectionSize = size == null ? 0 : size.count(InputLimits.MAX_SECTION_SIZE);
  }

  @Override
  public List<String> columns() {
    return rows.columns(fields);
  }

  @Override
  public Answer answer(ParsedProblem problem, SolveResources resources) {
    Spectrum spectrum = resources.solver().all(problem.chain());
    EigenvalueFields shown = fields.forChain(problem.chain());
    SharedOptions.checkVolume(shown, spectrum.eigenvalues());
    return new Answer(
        new SpectrumReport(problem.chain(), spectrum, shown, rows),
        format -> draw(problem, resources, spectrum, format));
  }

  private byte[] draw(
      ParsedProblem problem, SolveResources resources, Spectrum spectrum, ImageFormat format) {
    SectionSpectrum section =
        sectionSize == 0
            ? new SectionSpectrum(List.of(), true)
            : resources.solver().section(problem.chain(), sectionSize);
    return Plots.spectrum(
        problem.name().orElse("")
            + (section.accurate() ? "" : " (the section is blurred by rounding)"),
        resources.curve(problem.chain()),
        spectrum,
        section.eigenvalues(),
        sectionSize,
        window,
        format);
  }
}
