package org.bezoutian.systems;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.LimitExceededException;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.internal.Fractions;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.kernel.SparsePolynomial;
import org.bezoutian.kernel.Yun;
import org.bezoutian.kernel.divisors.SparseGcd;
import org.bezoutian.kernel.divisors.SquareFreeParts;
import org.bezoutian.modular.FractionField;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.resultant.Resultants;
import org.bezoutian.resultant.Subresultants;
import org.bezoutian.symbolic.Expression;

/**
 * A polynomial of the kernel in x and y, of which only the zeros matter.
 *
 * @param terms with x as the variable 0 and y as the variable 1
 */
record Bivariate(SparsePolynomial terms) {
  static final Bivariate ONE = new Bivariate(SparsePolynomial.of(2, BigInteger.ONE));

  private static final FractionField<Expression> FIELD =
      (FractionField<Expression>) Expression.domain();
  private static final List<String> X_ALONE = List.of("x");

  /** The most coefficients of a polynomial, taken as dense. */
  private static final long MAX_ENTRIES = 1 << 22;

  /** The numerator of an expression in the two names, without its integer content. */
  static Bivariate of(Expression value, String x, String y) {
    List<String> names = ordered(x, y);
    SparsePolynomial terms =
        FIELD
            .clear(List.of(value), names)
            .numerators()
            .get(0)
            .select(names.indexOf(x), names.indexOf(y));
    requireInReach(terms.degree(0), terms.degree(1));
    return new Bivariate(terms);
  }

  /** P(x) Q(y). */
  static Bivariate product(DensePolynomial p, DensePolynomial q) {
    return new Bivariate(SparsePolynomial.of(2, 0, p).multiply(SparsePolynomial.of(2, 1, q)));
  }

  static void requireInReach(int degreeX, int degreeY) {
    if ((degreeX + 1L) * (degreeY + 1L) > MAX_ENTRIES) {
      throw new LimitExceededException(
          "the product of the degrees in the two variables is past the limit of " + MAX_ENTRIES);
    }
  }

  /** Two names in the order in which the field wants them. */
  private static List<String> ordered(String x, String y) {
    return FIELD.variables(List.of(Expression.parameter(x), Expression.parameter(y)));
  }

  /** With coprime coefficients, of which the first that is printed is positive. */
  Expression normalized(String x, String y) {
    List<String> names = ordered(x, y);
    return FIELD.valueOf(terms.select(names.indexOf(x), names.indexOf(y)), names).primitivePart();
  }

  /** The degree in y; −1 for zero. */
  int degree() {
    return terms.isZero() ? -1 : terms.degree(1);
  }

  boolean isConstant() {
    return terms.isConstant();
  }

  /** The coefficients of the powers of y. */
  List<DensePolynomial> rows() {
    return terms.coefficientsIn(1).stream().map(row -> row.toDense(0)).toList();
  }

  /** With x and y exchanged. */
  Bivariate transposed() {
    return new Bivariate(terms.select(1, 0));
  }

  Bivariate derivativeInX() {
    return new Bivariate(terms.derivative(0));
  }

  Bivariate derivativeInY() {
    return new Bivariate(terms.derivative(1));
  }

  /** F(x + c y, y). */
  Bivariate sheared(long c) {
    SparsePolynomial slant = SparsePolynomial.power(2, 1, 1).scale(BigInteger.valueOf(c));
    return new Bivariate(terms.substitute(0, SparsePolynomial.power(2, 0, 1).add(slant)));
  }

  /** A positive multiple of F(x, y) for this y, as a polynomial in x. */
  DensePolynomial atY(BigFraction y) {
    DensePolynomial total = DensePolynomial.ZERO;
    BigInteger power = BigInteger.ONE;
    for (DensePolynomial row : Lists.reverse(rows())) {
      total = total.scale(Fractions.numerator(y)).add(row.scale(power));
      power = power.multiply(Fractions.denominator(y));
    }
    return total;
  }

  /** A multiple of the resultant in y. */
  DensePolynomial resultant(Bivariate other) {
    return inX(List.of(Resultants.resultant(inY(), other.inY()))).get(0);
  }

  /** The same as a power, which it plainly is where one of the two is free of y. */
  Yun.Power<DensePolynomial> resultantAsPower(Bivariate other) {
    Bivariate lower = degree() < other.degree() ? this : other;
    int exponent = Math.max(degree(), other.degree());
    return lower.degree() == 0 && exponent > 0
        ? new Yun.Power<>(lower.rows().get(0), exponent)
        : new Yun.Power<>(resultant(other), 1);
  }

  /** A multiple of the coefficients of y⁰, …, y^k in the subresultant S_k. */
  List<DensePolynomial> subresultant(Bivariate other, int k) {
    return inX(Subresultants.at(inY(), other.inY(), k).polynomial().rowAt(k).toList());
  }

  /** With x for a parameter, so that the library picks its method for dense or sparse input. */
  private Polynomial<Expression> inY() {
    return Monomials.basis(FIELD)
        .polynomial(
            terms.coefficientsIn(1).stream().map(row -> FIELD.valueOf(row, X_ALONE)).toList());
  }

  private static List<DensePolynomial> inX(List<Expression> values) {
    return FIELD.clear(values, X_ALONE).numerators().stream().map(p -> p.toDense(0)).toList();
  }

  Bivariate gcd(Bivariate other) {
    return new Bivariate(SparseGcd.of(terms, other.terms));
  }

  /** The quotient by a factor with coprime coefficients. */
  Bivariate over(Bivariate factor) {
    return factor.terms.isOne() ? this : new Bivariate(terms.exactQuotient(factor.terms));
  }

  /** The product of the distinct factors. */
  Bivariate radical() {
    return new Bivariate(SquareFreeParts.radical(terms));
  }
}
