package org.bezoutian.kernel.divisors;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.kernel.SparsePolynomial;
import org.bezoutian.kernel.Yun;

/**
 * Square-free decompositions over the integers. Each part has coprime coefficients and a positive
 * leading one, and the lowest multiplicity comes first. The polynomial must not be zero.
 */
public final class SquareFreeParts {
  private SquareFreeParts() {}

  /** The P_m in F = c · Π P_m^m. */
  public static List<Yun.Power<DensePolynomial>> of(DensePolynomial f) {
    return new Yun<>(
            DensePolynomial::degree,
            DensePolynomial::derivative,
            DensePolynomial::subtract,
            DenseGcd::of,
            DensePolynomial::exactQuotient)
        .parts(f.primitive());
  }

  /** The P_m in F = c · Π P_m^m. */
  public static List<Yun.Power<SparsePolynomial>> of(SparsePolynomial f) {
    SortedMap<Integer, SparsePolynomial> parts = new TreeMap<>();
    SparsePolynomial rest = f.primitive();
    for (int v = 0; v < f.variables() && !rest.isConstant(); v++) {
      SparsePolynomial content = SparseGcd.content(rest, v);
      for (Yun.Power<SparsePolynomial> part : in(v).parts(rest.exactQuotient(content))) {
        parts.merge(part.multiplicity(), part.factor(), SparsePolynomial::multiply);
      }
      rest = content;
    }
    return parts.entrySet().stream()
        .map(entry -> new Yun.Power<>(entry.getValue(), entry.getKey()))
        .toList();
  }

  /** The product of the distinct factors. */
  public static DensePolynomial radical(DensePolynomial f) {
    return f.exactQuotient(DenseGcd.of(f, f.derivative())).primitive();
  }

  /** The product of the distinct factors. */
  public static SparsePolynomial radical(SparsePolynomial f) {
    return of(f).stream()
        .map(Yun.Power::factor)
        .reduce(SparsePolynomial.of(f.variables(), BigInteger.ONE), SparsePolynomial::multiply);
  }

  /** For polynomials that have no content in the variable. */
  private static Yun<SparsePolynomial> in(int variable) {
    return new Yun<>(
        a -> a.isZero() ? -1 : a.degree(variable),
        a -> a.derivative(variable),
        SparsePolynomial::subtract,
        SparseGcd::of,
        SparsePolynomial::exactQuotient);
  }
}
