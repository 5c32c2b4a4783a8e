package org.qteig.numerics;

/**
 * An invariant pair of a symbol, made from one of its {@link BalancedBlocks}. If V is the balanced
 * basis, then the QR factorisation {@code W V = U R} gives U, and R is the change of basis.
 */
final class UnbalancedPair implements InvariantPair {
  private final InvariantPair balanced;
  private final BalancedBlocks blocks;
  private final ComplexMatrix basis;
  private final SplitRows triangle;

  UnbalancedPair(InvariantPair balanced, BalancedBlocks blocks) {
    this.balanced = balanced;
    this.blocks = blocks;
    SplitRows weighted = SplitRows.of(blocks.stateWeights(1).times(balanced.basis()));
    int p = weighted.columns;
    // Rotations, unlike reflections, keep small rows accurate without pivoting.
    SplitRows adjoint = SplitRows.identity(weighted.rows);
    Rotation rotation = new Rotation();
    for (int j = 0; j < p; j++) {
      for (int k = weighted.rows - 2; k >= j; k--) {
        rotation.aimDownColumn(weighted, k, j);
        rotation.rotateRows(weighted, k, j);
        rotation.rotateRows(adjoint, k, 0);
        weighted.clear(k + 1, j);
      }
    }
    basis = adjoint.part(0, 0, p, adjoint.columns).adjoint().toMatrix();
    triangle = weighted.part(0, 0, p, p);
  }

  @Override
  public ComplexMatrix basis() {
    return basis;
  }

  @Override
  public ComplexMatrix shift() {
    return overTriangle(triangle.toMatrix().times(balanced.shift()));
  }

  /** Removing {@code U G} from U' to restore the gauge adds {@code G S - S G} to S'. */
  @Override
  public Derivatives derivatives() {
    Derivatives given = balanced.derivatives();
    ComplexMatrix moved = overTriangle(blocks.stateWeights(1).times(given.basis()));
    ComplexMatrix gauge = basis.adjoint().times(moved);
    ComplexMatrix shift = shift();
    return new Derivatives(
        moved.minus(basis.times(gauge)),
        overTriangle(triangle.toMatrix().times(given.shift()))
            .plus(gauge.times(shift))
            .minus(shift.times(gauge)));
  }

  @Override
  public ComplexMatrix dual() {
    return triangle.toMatrix().times(balanced.dual()).times(blocks.stateWeights(-1));
  }

  private ComplexMatrix overTriangle(ComplexMatrix x) {
    return SplitRows.of(x).divideFromRight(triangle).toMatrix();
  }
}
