package org.qteig.solver.limit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.Segment;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.HermitianStructure;
import org.qteig.solver.model.Lead;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.precise.Refiner;

/**
 * One end of a long finite chain, whose eigenvalues are the outliers of that end. It is the problem
 * of the semi-infinite chain, but with the q smallest roots for its inner ones.
 */
public record EndProblem(SpectralProblem chain) implements SpectralProblem {
  @Override
  public Scaling scaling() {
    return chain.scaling();
  }

  @Override
  public boolean isReal() {
    return chain.isReal();
  }

  @Override
  public boolean isGraded() {
    return chain.isGraded();
  }

  @Override
  public double norm() {
    return chain.norm();
  }

  @Override
  public double unshiftedNorm() {
    return chain.unshiftedNorm();
  }

  @Override
  public int size() {
    return chain.size();
  }

  @Override
  public List<Complex> sectionEigenvalues() {
    return chain.sectionEigenvalues();
  }

  @Override
  public Refiner refiner() {
    return chain.refiner();
  }

  @Override
  public Lead lead() {
    return new RankedLead(chain.lead());
  }

  @Override
  public Treatment treatment(int winding) {
    return chain.treatment(winding);
  }

  @Override
  public List<Projection> projections(int winding) {
    return chain.projections(winding);
  }

  @Override
  public CharacteristicFunction function(int winding, Projection projection) {
    return new RankedFunction(
        chain.function(winding, projection), chain.lead().boundary().orElseThrow());
  }

  @Override
  public Optional<Segment> segment() {
    return Optional.empty();
  }

  @Override
  public Optional<HermitianStructure> hermitian() {
    return Optional.empty();
  }

  @Override
  public OptionalInt exactCount(BooleanSupplier stop) {
    return OptionalInt.empty();
  }

  @Override
  public Optional<SpectralProblem> precise() {
    return chain.precise().map(EndProblem::new);
  }

  private record RankedLead(Lead lead) implements Lead {
    @Override
    public boolean ranksRoots() {
      return true;
    }

    @Override
    public boolean isScalar() {
      return lead.isScalar();
    }

    @Override
    public List<Band> bands() {
      return List.of();
    }

    @Override
    public Optional<Boundary> boundary() {
      return lead.boundary();
    }

    @Override
    public WindingEvaluator counter() {
      return (re, im) -> OptionalInt.of(0);
    }

    @Override
    public Predicate<Complex> interior(int winding) {
      return point -> winding == 0;
    }

    @Override
    public String basisId() {
      return lead.basisId();
    }
  }
}
