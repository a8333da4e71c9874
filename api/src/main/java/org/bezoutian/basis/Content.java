package org.bezoutian.basis;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;

/** What a polynomial is divided by to give its primitive part. */
final class Content {
  private Content() {}

  /** For a polynomial that is not zero. */
  static <T> T of(Polynomial<T> p) {
    Domain<T> domain = p.domain();
    T lead = p.leadingCoefficient();
    if (!List.of(Domains.integers(), Domains.rationals(), Expression.domain()).contains(domain)) {
      return lead;
    }
    Domain<Expression> e = Expression.domain();
    Expression gcd =
        p.coefficients().stream().map(Content::expression).reduce(e.zero(), Expression::gcd);
    boolean positive = expression(lead).gcd(e.zero()).equals(expression(lead));
    return (positive ? gcd : e.negate(gcd)).evaluate(domain, domain::symbol);
  }

  private static Expression expression(Object value) {
    return value instanceof BigInteger whole
        ? Expression.domain().valueOf(whole)
        : value instanceof BigFraction fraction ? Expression.of(fraction) : (Expression) value;
  }
}
