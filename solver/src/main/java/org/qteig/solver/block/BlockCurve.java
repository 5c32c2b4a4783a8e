package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.numerics.BlockRoots;
import org.qteig.numerics.SymbolEigenvalues;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CurveRoots;
import org.qteig.solver.model.MovingRoot;

/** The curve of a chain: the branches of its half-lines, the right one's first. */
final class BlockCurve implements Boundary {
  /**
   * Tuned: two roots are one if they agree to this multiple of their errors. The scan of the curve
   * cannot follow a nearer pair one by one.
   */
  private static final double SAME_ROOT = 512;

  /** Tuned: they must also move alike, to this fraction. Roots that only meet do not. */
  private static final double SAME_RATE = 1e-2;

  private final Fold fold;
  private final List<BlockSymbol> symbols;
  private final boolean mirrored;
  final List<Branches> halves;

  BlockCurve(ScaledChain chain) {
    fold = chain.fold;
    symbols = chain.halfLines;
    mirrored = chain.real;
    halves = symbols.stream().map(Branches::new).toList();
  }

  @Override
  public boolean isMirrored() {
    return mirrored;
  }

  @Override
  public int innerCount() {
    return fold.innerCount();
  }

  @Override
  public int degree() {
    return symbols.stream()
        .mapToInt(a -> (fold.below() + Math.max(1, a.upperDegree())) * fold.blockSize())
        .sum();
  }

  @Override
  public int branches() {
    return halves.stream().mapToInt(Branches::count).sum();
  }

  @Override
  public List<Complex> points(double t) {
    return halves.stream()
        .flatMap(half -> half.at(t).stream())
        .map(SymbolEigenvalues.Value::at)
        .toList();
  }

  @Override
  public List<Complex> flatBands() {
    List<Complex> distinct = new ArrayList<>();
    for (Branches half : halves) {
      for (Complex point : half.flat()) {
        if (distinct.stream().allMatch(other -> other.minus(point).abs() > FLAT_RADIUS)
            && !(mirrored && point.im() < 0)) {
          distinct.add(point);
        }
      }
    }
    return distinct;
  }

  @Override
  public List<Complex> roots(Complex lambda) {
    return new FoldedRoots(fold, symbols).all(lambda);
  }

  @Override
  public List<List<Complex>> byHalfLine(Complex lambda, List<Complex> roots) {
    return symbols.size() == 1
        ? List.of(roots)
        : new FoldedRoots(fold, symbols).dealt(lambda, roots);
  }

  /**
   * Returns the distance of a point from the curve, to first order and erring on the small side.
   */
  double distance(Complex lambda) {
    double least = Double.POSITIVE_INFINITY;
    for (int side = 0; side < symbols.size(); side++) {
      for (Complex point : halves.get(side).flat()) {
        least = Math.min(least, point.minus(lambda).abs() - FLAT_RADIUS);
      }
      for (BlockRoots.Root root : new BlockRoots(symbols.get(side)).distinct(lambda)) {
        if (!root.rate().isZero()) {
          // Beside the end of a band the tangent overstates the distance by a factor of 2.
          least =
              Math.min(
                  least,
                  (Math.abs(Math.log(root.at().abs())) - root.error()) / (2 * root.rate().abs()));
        }
      }
    }
    return least;
  }

  @Override
  public Tracker tracker() {
    List<BlockRoots> finders = symbols.stream().map(BlockRoots::new).toList();
    return new Tracker() {
      @Override
      public CurveRoots at(int branch, double t, double @Nullable [] predicted) {
        int side = branch < halves.get(0).count() ? 0 : 1;
        return rootsAt(
            side,
            halves.get(side).at(t).get(branch - side * halves.get(0).count()),
            Complex.polar(1, t),
            finders);
      }

      @Override
      public List<MovingRoot> at(Complex lambda, List<Complex> predicted) {
        List<MovingRoot> roots = new ArrayList<>();
        for (BlockRoots finder : finders) {
          for (BlockRoots.Root root : finder.distinct(lambda, Double.POSITIVE_INFINITY)) {
            roots.addAll(
                Collections.nCopies(
                    root.multiplicity(), new MovingRoot(root.at(), root.rate(), root.error())));
          }
        }
        roots.addAll(
            Collections.nCopies(
                degree() - roots.size(), new MovingRoot(Complex.ZERO, Complex.ZERO, 1)));
        return roots;
      }

      @Override
      public List<Complex> roots(Complex lambda) {
        return BlockCurve.this.roots(lambda);
      }
    };
  }

  private CurveRoots rootsAt(
      int side, SymbolEigenvalues.Value point, Complex z, List<BlockRoots> finders) {
    List<BlockRoots.Root> roots = new ArrayList<>();
    finders.get(side).distinct(point.at()).forEach(root -> merge(roots, root));
    BlockRoots.Root own =
        Collections.min(roots, Comparator.comparingDouble(root -> root.at().minus(z).abs()));
    int ownPlace = roots.indexOf(own);
    if (finders.size() == 2) {
      finders.get(1 - side).distinct(point.at()).forEach(root -> merge(roots, root));
    }
    Complex turn = new Complex(0, 1);
    // Two estimates of the velocity. That from the root stays accurate where two branches meet.
    Complex velocity = turn.dividedBy(own.rate());
    double mismatch = point.velocity().dividedBy(velocity).minus(Complex.ONE).abs();
    List<Complex> others = new ArrayList<>();
    double[] errorRadii = new double[degree() - 1];
    Map<Complex, Complex> rates = new HashMap<>(Map.of(Complex.ZERO, Complex.ZERO));
    for (int k = 0; k < roots.size(); k++) {
      BlockRoots.Root root = roots.get(k);
      Complex at = k == ownPlace ? z : root.at();
      rates.put(at, k == ownPlace ? turn : root.rate().times(velocity));
      for (int copy = k == ownPlace ? 1 : 0; copy < root.multiplicity(); copy++) {
        errorRadii[others.size()] =
            Math.min(1, at.abs()) * (root.error() + root.rate().abs() * point.error());
        others.add(at);
      }
    }
    others.addAll(Collections.nCopies(errorRadii.length - others.size(), Complex.ZERO));
    return new CurveRoots(
        point.at(),
        point.velocity(),
        Math.max(mismatch, point.error() / point.velocity().abs()),
        z,
        others,
        errorRadii,
        // Where rounding errors merge z with a root that it meets, their mean does not turn as z
        // does.
        mismatch < SAME_RATE,
        /* merged= */ true,
        x -> rates.getOrDefault(x, Complex.ZERO));
  }

  /** Adds a root, as further copies of a known one if it is the same. */
  private static void merge(List<BlockRoots.Root> roots, BlockRoots.Root root) {
    for (int k = 0; k < roots.size(); k++) {
      BlockRoots.Root known = roots.get(k);
      if (!root.rate().isZero()
          && known.at().minus(root.at()).abs() <= SAME_ROOT * (known.error() + root.error())
          && known.rate().minus(root.rate()).abs() <= SAME_RATE * root.rate().abs()) {
        roots.set(
            k,
            new BlockRoots.Root(
                known.at(),
                known.multiplicity() + root.multiplicity(),
                known.rate(),
                known.error() + known.at().minus(root.at()).abs()));
        return;
      }
    }
    roots.add(root);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BlockCurve curve
        && mirrored == curve.mirrored
        && symbols.equals(curve.symbols);
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }
}
