package org.qteig.app.command;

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

/** {@code qteig all}. */
final class AllHandler implements CommandHandler {
  private final EigenvalueFields fields;
  private final @Nullable Window window;
  private final int sectionSize;

  AllHandler(Arguments arguments) {
    fields = SharedOptions.fields(arguments);
    window = SharedOptions.window(arguments);
    OptionValue size = arguments.get(Option.SECTION_SIZE);
    sectionSize = size == null ? 0 : size.count(InputLimits.MAX_SECTION_SIZE);
  }

  @Override
  public List<String> columns() {
    return SpectrumReport.columns(fields);
  }

  @Override
  public Answer answer(ParsedProblem problem, SolveResources resources) {
    Spectrum spectrum = resources.solver().all(problem.chain());
    EigenvalueFields shown = fields.forChain(problem.chain());
    SharedOptions.checkVolume(shown, spectrum.eigenvalues());
    return new Answer(
        new SpectrumReport(problem.chain(), spectrum, shown),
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
