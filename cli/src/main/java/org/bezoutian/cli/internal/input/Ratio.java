package org.bezoutian.cli.internal.input;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.bezoutian.InvalidInputException;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.NamedRoot;

/** The polynomial that a formula stands for, which may be a fraction in the variable. */
final class Ratio {
  private Ratio() {}

  /**
   * The coefficients in monomials.
   *
   * @param divisors all that the text divides by
   */
  static List<Expression> coefficients(
      Value place, Expression formula, List<Expression> divisors, BooleanSupplier isEquation) {
    Reading reading = place.reading();
    String x = reading.variable();
    if (reading.part() != Reading.Part.POLES
        && Stream.concat(divisors.stream(), formula.assumedNonZero().stream())
            .noneMatch(divisor -> divisor.parameters().contains(x))) {
      return formula.coefficientsOf(x).stream().map(reading.substitute()).toList();
    }
    // Values of parameters can make a factor cancel, so they go in first.
    Expression fraction = reading.substitute().apply(formula);
    if (fraction.parameters().stream().anyMatch(NamedRoot::isName)) {
      throw new InvalidInputException(
          "a fraction in "
              + x
              + " takes no algebraic numbers, since a factor could cancel unseen; give its"
              + " numerator or its denominator");
    }
    Expression denominator = fraction.denominator();
    for (Expression divisor : divisors) {
      Expression given = reading.substitute().apply(divisor).numerator();
      if (given.termCount() == 0) {
        throw new InvalidInputException("the denominator " + divisor + " vanishes at these values");
      }
      Expression cancelled = Expression.domain().divide(given, given.gcd(denominator));
      if (cancelled.degreeIn(x) > 0) {
        place.warn(
            "the factor "
                + cancelled.primitivePart()
                + " of a denominator cancels; the fraction is read in lowest terms, though as it is"
                + " written it has no value at the roots of that factor");
      }
    }
    if (reading.part() == Reading.Part.POLES) {
      return denominator.coefficientsOf(x);
    }
    if (denominator.degreeIn(x) == 0) {
      return fraction.coefficientsOf(x);
    }
    if (reading.part() == Reading.Part.UNSAID && !isEquation.getAsBoolean()) {
      throw new InvalidInputException(
          "this is not a polynomial: "
              + x
              + " is in a denominator; add --zeros for the numerator or --poles for the"
              + " denominator, or write an equation");
    }
    return fraction.numerator().coefficientsOf(x);
  }
}
