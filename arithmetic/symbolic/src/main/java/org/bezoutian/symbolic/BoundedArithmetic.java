package org.bezoutian.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.bezoutian.Execution;
import org.bezoutian.LimitExceededException;
import org.bezoutian.internal.TextLimits;

/** The parser's arithmetic, which prices each step before taking it and stops at a budget. */
final class BoundedArithmetic {
  private static final Expressions E = Expressions.INSTANCE;
  private static final int DIGITS_PER_LIMB = 14;

  /** A common factor is sought only with a denominator of at most this degree in each name. */
  private static final int GCD_DEGREE = 1000;

  private double budget;

  BoundedArithmetic(int textLength) {
    budget = TextLimits.WORK + 16.0 * textLength;
  }

  Expression sum(List<Expression> terms, List<Expression> signs) {
    Factored common = Factored.ONE;
    for (Expression term : terms) {
      common = common.commonMultiple(term.denominator);
      checkDenominator(common);
    }
    double widening = expansionSize(common) * (1 + common.integer().bitLength() / 512.0);
    for (Expression term : terms) {
      spend(weight(term.numerator) * widening);
    }
    return Expressions.sumOfProducts(terms, signs);
  }

  Expression multiply(Expression a, Expression b) {
    checkDenominator(a.denominator.times(b.denominator));
    int limbs = a.numerator.coefficients.longest() + b.numerator.coefficients.longest();
    if (limbs > TextLimits.DIGITS / DIGITS_PER_LIMB) {
      throw tooLong();
    }
    double products = (double) a.termCount() * b.termCount();
    spend(products * (1 + Math.pow(limbs / 24.0, 1.5)));
    if (!a.denominator.powers().isEmpty() || !b.denominator.powers().isEmpty()) {
      spend(products * (degree(a) + degree(b) + 1));
    }
    Expression product = E.multiply(a, b);
    if (degree(product) > TextLimits.EXPONENT) {
      throw new LimitExceededException(
          "the degree is past the limit of " + TextLimits.EXPONENT + "; check the exponents");
    }
    return product;
  }

  Expression divide(Expression a, Expression b) {
    return multiply(a, reciprocal(b));
  }

  private Expression reciprocal(Expression a) {
    spend(expansionSize(a.denominator) * expansionSize(a.denominator));
    return Expressions.reciprocal(a);
  }

  Expression power(Expression a, int exponent) {
    if (exponent < 0) {
      return power(reciprocal(a), -exponent);
    }
    if (exponent <= 1) {
      return exponent == 0 ? Expression.ONE : a;
    }
    Expression half = power(a, exponent / 2);
    return multiply(half, exponent % 2 == 0 ? half : multiply(half, a));
  }

  Expression substitute(Terms terms, Map<String, Expression> values) {
    List<Expression> products = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Execution.checkpoint();
      Expression product = E.valueOf(terms.coefficient(i));
      Monomial monomial = terms.monomials[i];
      for (int j = 0; j < monomial.size(); j++) {
        String name = monomial.variable(j).name();
        Expression value = values.get(name);
        product =
            multiply(
                product,
                power(value == null ? Expression.named(name) : value, monomial.exponent(j)));
      }
      products.add(product);
    }
    return sum(products, Collections.nCopies(products.size(), Expression.ONE));
  }

  static LimitExceededException tooLong() {
    return new LimitExceededException(
        "a number is past the limit of "
            + TextLimits.DIGITS
            + " digits ("
            + TextLimits.DENOMINATOR_DIGITS
            + " in a denominator); scale the problem down");
  }

  private static void checkDenominator(Factored denominator) {
    if (denominator.integer().bitLength() * Math.log10(2) > TextLimits.DENOMINATOR_DIGITS) {
      throw tooLong();
    }
    denominator
        .powers()
        .forEach(
            (factor, power) -> {
              if ((long) degree(factor) * power > GCD_DEGREE) {
                throw new LimitExceededException(
                    "a denominator is past the limit of degree " + GCD_DEGREE + "; clear it first");
              }
            });
  }

  /** A bound on the terms of a denominator multiplied out. */
  private static double expansionSize(Factored denominator) {
    double size = 1;
    for (Map.Entry<Terms, Integer> entry : denominator.powers().entrySet()) {
      for (int i = 1; i <= entry.getValue(); i++) {
        size *= (entry.getKey().size() - 1.0 + i) / i;
      }
    }
    return size;
  }

  private static double weight(Terms terms) {
    return terms.size() + terms.coefficients.limbCount() / 16.0;
  }

  private static int degree(Expression a) {
    return Math.max(degree(a.numerator), degree(a.denominator.monomial()));
  }

  private static int degree(Terms terms) {
    int degree = 0;
    for (Monomial monomial : terms.monomials) {
      degree = Math.max(degree, degree(monomial));
    }
    return degree;
  }

  private static int degree(Monomial monomial) {
    int degree = 0;
    for (int i = 0; i < monomial.size(); i++) {
      degree = Math.max(degree, monomial.exponent(i));
    }
    return degree;
  }

  private void spend(double cost) {
    budget -= cost;
    if (budget < 0) {
      throw new LimitExceededException(
          "expanding this expression is past the limit of "
              + TextLimits.WORK
              + " products of terms; lower its exponents, or give the coefficients as a list");
    }
  }
}
