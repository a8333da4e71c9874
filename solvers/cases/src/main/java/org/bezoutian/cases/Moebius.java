package org.bezoutian.cases;

import java.util.function.Function;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.kernel.DensePolynomial;

/** The change of variable s ↦ U(s) / W(s), for U and W of degree 1 at most. */
record Moebius(DensePolynomial above, DensePolynomial below) {
  private boolean isIdentity() {
    return above.equals(DensePolynomial.X) && below.equals(DensePolynomial.ONE);
  }

  /** Wⁿ P(U / W), for an n that is at least the degree of P. */
  DensePolynomial apply(DensePolynomial p, int n) {
    return isIdentity() || p.isZero()
        ? p
        : p.compose(above, below).multiply(below.pow(n - p.degree()));
  }

  /** W^(deg P) P(U / W), for P in monomials. */
  <T> Polynomial<T> apply(Polynomial<T> p) {
    Function<DensePolynomial, Polynomial<T>> lifted =
        line ->
            p.basis().polynomial(p.domain().row(2, k -> p.domain().valueOf(line.coefficient(k))));
    return isIdentity() ? p : ParametricInput.composed(p, lifted.apply(above), lifted.apply(below));
  }
}
