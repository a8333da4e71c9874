package org.bezoutian.symbolic;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Formula.Operation;

/** The field of {@link Formula}s. It folds constants, zeros and ones, and nothing else. */
enum Formulas implements Domain<Formula> {
  INSTANCE;

  private static final Domain<BigFraction> Q = Domains.rationals();

  /** Made at first use: asking whether a domain is this one should not test a prime. */
  private static final class Constants {
    static final Formula ZERO = Formula.of(BigFraction.ZERO);
    static final Formula ONE = Formula.of(BigFraction.ONE);
  }

  private static boolean isLiteralZero(Formula a) {
    return a.isConstant() && Q.isZero(a.constant);
  }

  @Override
  public Formula zero() {
    return Constants.ZERO;
  }

  @Override
  public Formula one() {
    return Constants.ONE;
  }

  @Override
  public Formula add(Formula a, Formula b) {
    if (a.isConstant() && b.isConstant()) {
      return Formula.of(Q.add(a.constant, b.constant));
    }
    if (isLiteralZero(a) || isLiteralZero(b)) {
      return isLiteralZero(a) ? b : a;
    }
    return new Formula(Operation.ADD, a, b, a.fingerprint.plus(b.fingerprint));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal values that are not one object may stay unfolded.
  public Formula subtract(Formula a, Formula b) {
    if (b.isConstant()) {
      return add(a, Formula.of(Q.negate(b.constant)));
    }
    return a == b
        ? zero()
        : new Formula(Operation.SUBTRACT, a, b, a.fingerprint.plus(b.fingerprint.negate()));
  }

  @Override
  public Formula negate(Formula a) {
    return subtract(zero(), a);
  }

  @Override
  public Formula multiply(Formula a, Formula b) {
    if (b.isConstant()) {
      return a.isConstant() ? Formula.of(Q.multiply(a.constant, b.constant)) : multiply(b, a);
    }
    if (isLiteralZero(a) || isOne(a)) {
      return isOne(a) ? b : zero();
    }
    return new Formula(Operation.MULTIPLY, a, b, a.fingerprint.times(b.fingerprint));
  }

  @Override
  public boolean isField() {
    return true;
  }

  @Override
  public Formula divide(Formula a, Formula b) {
    if (isZero(b)) {
      throw new InvalidInputException("division by zero");
    }
    if (b.isConstant()) {
      return multiply(Formula.of(Q.divide(Q.one(), b.constant)), a);
    }
    return isLiteralZero(a)
        ? zero()
        : new Formula(Operation.DIVIDE, a, b, a.fingerprint.times(b.fingerprint.reciprocal()));
  }

  @Override
  public boolean isZero(Formula a) {
    return a.fingerprint.numerator() == 0
        && (isLiteralZero(a) || Expression.domain().isZero(a.expand()));
  }

  /** Only the constant counts: an algorithm that misses a one loses a shortcut and no more. */
  @Override
  public boolean isOne(Formula a) {
    return a.isConstant() && Q.isOne(a.constant);
  }

  @Override
  public boolean isConstant(Formula a) {
    return a.isConstant();
  }

  @Override
  public Formula valueOf(BigInteger value) {
    return Formula.of(BigFraction.of(value));
  }

  @Override
  public Formula valueOf(BigFraction value) {
    return Formula.of(value);
  }

  @Override
  public Formula symbol(String name) {
    return Formula.parameter(name);
  }

  @Override
  public String toString() {
    return "unexpanded formulas";
  }
}
