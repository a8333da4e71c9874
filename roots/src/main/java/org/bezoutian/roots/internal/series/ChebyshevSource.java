package org.bezoutian.roots.internal.series;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.numbers.Domains;

/** A series whose Chebyshev coefficients are known exactly. The last is not zero. */
record ChebyshevSource(List<BigFraction> coefficients) implements Source {
  /** From the coefficients of U_k = 2 (T_k + T_(k−2) + …), where T_0 counts only once. */
  static ChebyshevSource ofSecondKind(List<BigFraction> b) {
    DensePolynomial whole = DensePolynomial.cleared(Domains.rationals().row(b));
    int n = whole.degree();
    BigInteger[] a = new BigInteger[n + 1];
    for (int k = n; k >= 0; k--) {
      a[k] = k + 2 > n ? whole.coefficient(k) : whole.coefficient(k).add(a[k + 2]);
    }
    return of(DensePolynomial.make(2 * n, k -> a[Math.abs(k - n)]));
  }

  /** From Bernstein's coefficients, where t = (z + 1)² / 4z and 1 − t = −(z − 1)² / 4z. */
  static ChebyshevSource ofBernstein(List<BigFraction> b) {
    DensePolynomial whole = DensePolynomial.cleared(Domains.rationals().row(b));
    int n = b.size() - 1;
    BigInteger[] scaled = new BigInteger[whole.degree() + 1];
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = whole.coefficient(k).multiply(binomial);
      binomial =
          binomial.multiply(BigInteger.valueOf(n - (long) k)).divide(BigInteger.valueOf(k + 1L));
    }
    DensePolynomial rest = DensePolynomial.of(-1, 2, -1);
    DensePolynomial p =
        new DensePolynomial(scaled)
            .compose(DensePolynomial.of(1, 2, 1), rest)
            .multiply(rest.pow(n - whole.degree()));
    return of(p.slice(2 * n - p.degree(), p.degree() + 1));
  }

  /** From {@link Laurent}'s form. */
  static ChebyshevSource of(DensePolynomial laurent) {
    return new ChebyshevSource(Laurent.coefficients(laurent));
  }

  @Override
  public int degree() {
    return coefficients.size() - 1;
  }

  @Override
  public Optional<RoundedSeries> rounded(int bits) {
    return Optional.of(RoundedSeries.of(coefficients, bits + Integer.SIZE));
  }

  @Override
  public DensePolynomial exact() {
    return Laurent.of(coefficients);
  }
}
