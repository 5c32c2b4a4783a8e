package org.example.cepstrum;

import java.util.Optional;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;

/** Row {@code j} of this basis holds the coefficients of {@code z^j mod s(z)}. */
final class CepstralEvaluator implements BasisEvaluator {
  /** A polynomial that depends on λ, with its derivative. */
  private record Dual(Polynomial value, Polynomial slope) {}

  private final Symbol symbol;
  private Dual factor = new Dual(Polynomial.ONE, Polynomial.ZERO);

  CepstralEvaluator(Symbol symbol) {
    this.symbol = symbol;
  }

  @Override
  public Move moveTo(double re, double im, int p) {
    Complex lambda = Complex.of(re, im);
    Polynomial product = product(lambda);
    Optional<Polynomial> warm =
        factor.value().degree() == p
            ? InnerFactor.refine(factor.value(), product)
            : Optional.empty();
    return warm.or(() -> InnerFactor.find(symbol, lambda, product, p))
        .map(s -> settle(s, product))
        .orElse(Move.UNRESOLVED);
  }

  @Override
  public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
    Polynomial s = Polynomial.ONE;
    for (int k = 0; k < p; k++) {
      Complex opposite = Complex.of(-innerRoots[2 * k], -innerRoots[2 * k + 1]);
      s = s.times(Polynomial.of(2, j -> j == 0 ? opposite : Complex.ONE));
    }
    return settle(s, product(Complex.of(re, im)));
  }

  /** Returns {@code z^m (a(z) - λ)}. */
  private Polynomial product(Complex lambda) {
    int m = symbol.lowerDegree();
    return Polynomial.of(
        m + symbol.upperDegree() + 1,
        k -> symbol.coefficient(k - m).minus(k == m ? lambda : Complex.ZERO));
  }

  /** From {@code s u = z^m (a - λ)} follows {@code s' u = -z^m} modulo {@code s}. */
  private Move settle(Polynomial s, Polynomial product) {
    Polynomial change = Polynomial.ZERO.minus(Polynomial.monomial(symbol.lowerDegree()));
    factor = new Dual(s, change.over(product.dividedBy(s).quotient(), s));
    return Double.isFinite(factor.slope().norm()) ? Move.READY : Move.UNRESOLVED;
  }

  @Override
  public void rows(int[] indices, double[] values, double[] derivatives) {
    int p = factor.value().degree();
    Dual row = new Dual(Polynomial.ONE, Polynomial.ZERO);
    for (int k = 0; k < indices.length; k++) {
      Dual square = new Dual(Polynomial.monomial(1), Polynomial.ZERO);
      for (int gap = indices[k] - (k == 0 ? 0 : indices[k - 1]); gap > 0; gap >>= 1) {
        row = (gap & 1) == 0 ? row : times(row, square);
        square = gap == 1 ? square : times(square, square);
      }
      write(row.value(), values, k * p, p);
      write(row.slope(), derivatives, k * p, p);
    }
  }

  /** If {@code f g = q s + r}, then {@code r' = f' g + f g' - q s'} modulo {@code s}. */
  private Dual times(Dual f, Dual g) {
    Polynomial.Division division = f.value().times(g.value()).dividedBy(factor.value());
    Polynomial slope =
        f.slope()
            .times(g.value())
            .plus(f.value().times(g.slope()))
            .minus(division.quotient().times(factor.slope()));
    return new Dual(division.remainder(), slope.mod(factor.value()));
  }

  private static void write(Polynomial row, double[] pairs, int at, int length) {
    for (int c = 0; c < length; c++) {
      pairs[2 * (at + c)] = row.get(c).re();
      pairs[2 * (at + c) + 1] = row.get(c).im();
    }
  }

  @Override
  public boolean isNormalised() {
    return true;
  }
}
