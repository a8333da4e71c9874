package org.bezoutian.basis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;

/** The antiderivative that is zero at x = 0. */
final class Integral {
  private Integral() {}

  static <T> Polynomial<T> of(Polynomial<T> p) {
    Domain<T> domain = p.domain();
    if (!domain.isExact() && p.basis().rules().isGraded()) {
      return inMembers(p);
    }
    List<T> coefficients = new ArrayList<>(List.of(domain.zero()));
    for (T c : p.monomialCoefficients()) {
      T power = domain.valueOf(coefficients.size());
      if (!domain.isZero(c) && domain.isZero(power)) {
        throw new InvalidInputException(
            "x^" + (coefficients.size() - 1) + " has no antiderivative over " + domain);
      }
      coefficients.add(domain.isZero(c) ? c : domain.divide(c, power));
    }
    return p.basis().fromMonomials(coefficients);
  }

  /**
   * Takes away multiples of φ_k′, the highest first. Where arithmetic rounds, the way through
   * monomials would lose every digit.
   */
  private static <T> Polynomial<T> inMembers(Polynomial<T> p) {
    Domain<T> domain = p.domain();
    BasisRules<T> rules = p.basis().rules();
    List<T> coefficients = new ArrayList<>(Collections.nCopies(p.degree() + 2, domain.zero()));
    Row<T> rest = p.row();
    for (int k = p.degree() + 1; k > 0; k--) {
      Row<T> slope = rules.derivative(rules.unit(k, k));
      coefficients.set(k, domain.divide(rest.get(k - 1), slope.get(k - 1)));
      rest = domain.sum(k - 1).plus(rest).minus(slope.times(coefficients.get(k))).toRow();
    }
    Polynomial<T> integral = p.basis().polynomial(coefficients);
    return integral.subtract(p.pow(0).scale(integral.evaluate(domain.zero())));
  }
}
