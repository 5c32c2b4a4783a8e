package org.qteig.solver.curve;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.solver.form.Form;
import org.qteig.solver.form.Pairs;
import org.qteig.solver.form.Value;

/** Evaluates a form on the sides of arcs, for one thread. */
public final class Boundary {
  /** Roots this near to each other or to the circle are taken to meet at the end of an arc. */
  private static final double NEAR = 1e-5;

  private final CurveRoots roots;
  private final BasisEvaluator basis;
  private final Form.Workspace workspace;
  private final double[] inner;
  private final double[] sizes;
  private final int[] order;
  private int others;

  /** Uses a normalised basis and a workspace, which the caller may share between calls. */
  public Boundary(Symbol symbol, BasisEvaluator basis, Form.Workspace workspace) {
    this.basis = basis;
    this.workspace = workspace;
    roots = new CurveRoots(symbol);
    inner = new double[2 * roots.degree + 2];
    sizes = new double[roots.degree];
    order = new int[roots.degree];
  }

  /** Returns the determinant at t, or null if it has no finite logarithm there. */
  public @Nullable Sample at(Side side, double t) {
    if (!roots.moveTo(t, side.arc.nearest(t)) || !chooseInnerRoots(side)) {
      return null;
    }
    Complex lambda = roots.lambda();
    if (basis.moveToBoundary(lambda.re(), lambda.im(), side.innerCount(), inner)
        != BasisEvaluator.Move.READY) {
      return null;
    }
    Value value = workspace.evaluate(lambda, basis);
    return value.isFinite() && !value.singular()
        ? new Sample(t, lambda, value, value.logDerivative().times(roots.velocity()))
        : null;
  }

  /** Returns the point of the last sample. */
  Complex lambda() {
    return roots.lambda();
  }

  /** Returns whether another branch of the curve passes through the last sample's point. */
  boolean isOnOtherBranch() {
    return IntStream.range(0, roots.degree)
        .mapToObj(roots::root)
        .anyMatch(root -> Math.abs(root.abs() - 1) < NEAR && root.minus(roots.z()).abs() > NEAR);
  }

  /** Returns the inner roots of the last sample, without {@code e^{it}} itself. */
  List<Complex> otherInnerRoots() {
    return Pairs.toList(inner, others);
  }

  /** Takes the smallest roots, then those on the circle that move inside on this side. */
  private boolean chooseInnerRoots(Side side) {
    for (int j = 0; j < order.length; j++) {
      double size = Knot.squaredDistance(roots.root(j), Complex.ZERO);
      int at = j;
      for (; at > 0 && sizes[at - 1] > size; at--) {
        sizes[at] = sizes[at - 1];
        order[at] = order[at - 1];
      }
      sizes[at] = size;
      order[at] = j;
    }
    int inside = side.arc.count(Knot.Place.INSIDE);
    others = 0;
    for (int k = 0; k < order.length - side.arc.count(Knot.Place.OUTSIDE); k++) {
      Complex root = roots.root(order[k]);
      if (k < inside || (roots.rate(root).im() > 0) == side.left) {
        put(others++, root);
      }
    }
    put(others, roots.z());
    return others + (side.left ? 1 : 0) == side.innerCount();
  }

  private void put(int place, Complex root) {
    inner[2 * place] = root.re();
    inner[2 * place + 1] = root.im();
  }
}
