package org.qteig.solver.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.InputLimits;
import org.qteig.api.Segment;
import org.qteig.numerics.DenseEigenvalues;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Exposed;
import org.qteig.solver.model.HermitianStructure;
import org.qteig.solver.model.Lead;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.precise.Refiner;
import org.qteig.solver.task.Lazy;

/** A matrix {@code T(a) + E} with a scalar symbol, as the pipeline sees it. */
public class ScalarProblem implements SpectralProblem {
  /**
   * The limit on the order of the section that supplies starts by default, since its cost is cubic.
   */
  private static final int MAX_SECTION = 400;

  /**
   * The limit on the multiplications for one precise determinant at each of K zeros, up to which
   * high precision serves as a witness.
   */
  private static final double MAX_WITNESS_WORK = 5e5;

  private final ScalarInput input;

  private final ScaledMatrix matrix;

  private final FormFamily forms;
  private final Supplier<Refiner> refiner;
  private final Lazy<Residuals> residuals;
  private final Lazy<List<Exposed>> exposed;
  private final Lazy<Optional<HermitianImage>> image;

  /** Takes the forms of a matrix, and what refines their zeros when that is first needed. */
  protected ScalarProblem(ScalarInput input, FormFamily forms, Supplier<Refiner> refiner) {
    this.input = input;
    this.forms = forms;

    this.refiner = refiner;
    matrix = forms.matrix();
    residuals = new Lazy<>(() -> new Residuals(forms.matrix()));
    exposed = new Lazy<>(() -> ExposedColumns.of(input.typed(), forms.matrix().scaling()));
    image = new Lazy<>(() -> HermitianImage.of(forms.matrix()));
  }

  /**
   * Poses the eigenproblem with the exact reduction.
   *
   * @param stop ends any work in high precision once it is true
   * @throws IllegalArgumentException if every route needs too much memory
   */
  public static SpectralProblem of(ScalarInput input, BooleanSupplier stop) {
    return new ScalarProblem(
        input,
        RouteForms.of(input.scaled()),
        new Lazy<>(() -> new Refiner(new ScalarExactProblem(input.typed(), input.weight()), stop)));
  }

  @Override
  public Scaling scaling() {
    return matrix.scaling();
  }

  @Override
  public boolean isReal() {
    return matrix.isReal();
  }

  @Override
  public boolean isGraded() {
    return matrix.isGraded();
  }

  @Override
  public double norm() {
    return matrix.norm();
  }

  @Override
  public double unshiftedNorm() {
    return residuals.get().norm;
  }

  @Override
  public int size() {
    return matrix.size();
  }

  @Override
  public Lead lead() {
    return input.lead();
  }

  @Override
  public Treatment treatment(int winding) {
    return winding <= 0 && canVanish(winding) ? Treatment.COUNT : Treatment.SKIP;
  }

  /**
   * Returns whether Φ can lose rank. For {@code w <= 0} that takes a correction of more than {@code
   * -w} rows.
   */
  protected final boolean canVanish(int winding) {
    return matrix.rows() > -Math.min(winding, 0);
  }

  @Override
  public List<Projection> projections(int winding) {
    return winding >= 0 ? List.of(Projection.GENERIC) : forms.projections(winding);
  }

  @Override
  public CharacteristicFunction function(int winding, Projection projection) {
    return new ScalarFunction(
        forms, winding, projection, input.lead().bases(), () -> witnesses(winding), residuals);
  }

  private List<FormFamily> witnesses(int winding) {
    List<FormFamily> witnesses = new ArrayList<>(forms.perturbed());
    if (winding == 0 && forms.mayAbsorb() && size() * refiner().cost() <= MAX_WITNESS_WORK) {
      witnesses.add(new PreciseForms(matrix, refiner));
    }
    return witnesses;
  }

  @Override
  public Optional<Segment> segment() {
    return image.get().map(HermitianImage::segment);
  }

  @Override
  public Optional<HermitianStructure> hermitian() {
    return image.get().map(this::structure);
  }

  private HermitianStructure structure(HermitianImage h) {
    ScaledMatrix hermitian = h.hermitian();
    RouteForms routes =
        forms instanceof RouteForms own && hermitian.equals(matrix)
            ? own
            : RouteForms.of(hermitian);
    // In an irreducible tridiagonal matrix, an eigenvector that vanishes beyond the correction
    // vanishes everywhere, so none is embedded in the band. Leading columns that are exposed
    // add only their own eigenvalues.
    int cutOff =
        (int)
            IntStream.range(0, exposed().size())
                .filter(j -> exposed().get(j).column() == j)
                .count();
    Optional<List<Double>> embeddable =
        Symmetry.isUnbrokenChain(matrix, cutOff) ? Optional.of(List.of()) : Optional.empty();
    return new HermitianStructure(
        h.direction(),
        h.unit(),
        List.of(h.band()),
        hermitian.norm(),
        hermitian.size(),
        () -> embeddable,
        routes.inertia());
  }

  @Override
  public OptionalInt exactCount(BooleanSupplier stop) {
    // The weight rounds the entries of the correction, and changes none of its eigenvalues.
    return ExactCount.of(input.typed().correction(), stop);
  }

  @Override
  public List<Complex> sectionEigenvalues() {
    // Where each value of f costs as much as a dense row does, a section of the whole core pays.
    int limit =
        function(0).cost() > (double) size() * size()
            ? Math.min(InputLimits.MAX_SECTION_SIZE, Math.max(MAX_SECTION, size() + matrix.n()))
            : MAX_SECTION;
    int size =
        matrix.m() + matrix.n() == 0
            ? Math.min(Math.min(matrix.rows(), matrix.columns()), InputLimits.MAX_SECTION_SIZE)
            : Math.min(limit, size() + Math.min(matrix.columns(), MAX_SECTION / 4) + matrix.n());
    double[] pairs =
        size == 0 ? new double[0] : DenseEigenvalues.of(matrix.matrix().section(size), size);
    return Pairs.toList(pairs, size).stream().map(scaling()::fromOriginal).toList();
  }

  @Override
  public List<Exposed> exposed() {
    return exposed.get();
  }

  @Override
  public Refiner refiner() {
    return refiner.get();
  }

  @Override
  public Optional<SpectralProblem> precise() {
    // The basis only starts the iteration for the inner factor, so the solver's own serves.
    return Optional.of(
        new ScalarProblem(input.withReferenceBasis(), new PreciseForms(matrix, refiner), refiner));
  }
}
