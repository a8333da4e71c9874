package org.bezoutian.kernel.divisors;

import java.math.BigInteger;
import java.util.List;
import org.bezoutian.LimitExceededException;
import org.bezoutian.internal.Heap;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.kernel.SparsePolynomial;
import org.bezoutian.modular.ModularSubresultants;
import org.bezoutian.modular.MonicPair;
import org.bezoutian.modular.Wanted;

/** Resultants and subresultants of polynomials over the integers, by the modular engine. */
public final class Eliminants {
  private Eliminants() {}

  /** Res(A, B), with the signs and the special cases of the public resultant. */
  public static BigInteger resultant(DensePolynomial a, DensePolynomial b) {
    return resultant(SparsePolynomial.of(1, 0, a), SparsePolynomial.of(1, 0, b), 0).constant();
  }

  /** Res(A, B) in one variable, as a polynomial in the others, which keep their order. */
  public static SparsePolynomial resultant(SparsePolynomial a, SparsePolynomial b, int variable) {
    List<SparsePolynomial> f = a.coefficientsIn(variable);
    List<SparsePolynomial> g = b.coefficientsIn(variable);
    if (a.isZero() || b.isZero()) {
      return SparsePolynomial.of(a.variables() - 1, BigInteger.ZERO);
    }
    if (f.size() == 1 || g.size() == 1) {
      return f.size() == 1 ? f.get(0).pow(g.size() - 1) : g.get(0).pow(f.size() - 1);
    }
    return subresultant(f, g, 0).get(0);
  }

  /**
   * The coefficients of x⁰, …, x^k in S_k(F, G), from those of F and G, for a k below both degrees.
   *
   * @throws LimitExceededException if the result, taken as dense, is out of reach
   */
  public static List<SparsePolynomial> subresultant(
      List<SparsePolynomial> f, List<SparsePolynomial> g, int k) {
    if (f.size() < g.size()) {
      List<SparsePolynomial> swapped = subresultant(g, f, k);
      boolean flips = (f.size() - 1 - k) % 2 == 1 && (g.size() - 1 - k) % 2 == 1;
      return flips ? swapped.stream().map(SparsePolynomial::negate).toList() : swapped;
    }
    ModularSubresultants engine =
        new ModularSubresultants(
            MonicPair.inMonomials(f, g),
            f,
            g,
            new Wanted(k, k + 1, true),
            j -> Double.POSITIVE_INFINITY);
    if (Double.isInfinite(engine.cost())) {
      throw new LimitExceededException(
          "a resultant is too large: it is past 4 million terms, 80 million bits, or "
              + Heap.describe());
    }
    return engine.compute();
  }
}
