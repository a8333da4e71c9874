package org.bezoutian.cases;

import static org.bezoutian.cases.ParametricInput.E;
import static org.bezoutian.cases.ParametricInput.MONOMIALS;

import java.util.List;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.symbolic.Expression;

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

  /** W^(deg P) P(U / W). */
  Polynomial<Expression> apply(Polynomial<Expression> p) {
    return isIdentity() ? p : ParametricInput.composed(p, lifted(above), lifted(below));
  }

  private static Polynomial<Expression> lifted(DensePolynomial line) {
    return MONOMIALS.polynomial(
        List.of(E.valueOf(line.coefficient(0)), E.valueOf(line.coefficient(1))));
  }
}
