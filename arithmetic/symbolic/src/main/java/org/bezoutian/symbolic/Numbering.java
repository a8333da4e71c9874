package org.bezoutian.symbolic;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.bezoutian.internal.Limbs;
import org.bezoutian.kernel.SparsePolynomial;

/**
 * Numbers some parameters in their own order, to pass polynomials to modular arithmetic and back.
 */
final class Numbering {
  private final Variable[] variables;

  /** For parameters in their order. */
  Numbering(Collection<Variable> variables) {
    this.variables = variables.toArray(new Variable[0]);
  }

  static Numbering ofNames(List<String> names) {
    return new Numbering(Lists.transform(names, Variable::new));
  }

  SparsePolynomial numbered(Terms terms) {
    int[] exponents = new int[Math.multiplyExact(terms.size(), variables.length)];
    BigInteger[] coefficients = new BigInteger[terms.size()];
    for (int term = 0; term < coefficients.length; term++) {
      coefficients[term] = terms.coefficient(term);
      Monomial monomial = terms.monomials[term];
      for (int i = 0, v = 0; i < monomial.size(); i++) {
        while (!variables[v].equals(monomial.variable(i))) {
          v++;
        }
        exponents[term * variables.length + v] = monomial.exponent(i);
      }
    }
    return new SparsePolynomial(variables.length, exponents, coefficients);
  }

  Terms named(SparsePolynomial polynomial) {
    Monomial[] monomials = new Monomial[polynomial.size()];
    BigInteger[] coefficients = new BigInteger[monomials.length];
    for (int term = 0; term < monomials.length; term++) {
      coefficients[term] = polynomial.coefficient(term);
      monomials[term] = Monomial.ONE;
      for (int v = 0; v < variables.length; v++) {
        monomials[term] =
            monomials[term].times(Monomial.of(variables[v], polynomial.exponent(term, v)));
      }
    }
    return new Terms(monomials, Limbs.of(coefficients));
  }
}
