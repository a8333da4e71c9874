package org.bezoutian.resultant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.fixtures.Fixtures;
import org.bezoutian.numbers.Domains;
import org.bezoutian.roots.FieldElement;
import org.bezoutian.roots.NumberField;
import org.bezoutian.symbolic.Expression;
import org.junit.jupiter.api.Test;

class FactorsTest {
  private static <T> String product(Polynomial<T> f) {
    Factorization<T, Polynomial<T>> found = Factors.of(f);
    found.factors().forEach(factor -> factor.value().requireSameBasis(f));
    return f.domain().format(found.constant())
        + found.factors().stream()
            .map(factor -> " (" + factor.value().toFormula() + ")^" + factor.multiplicity())
            .collect(Collectors.joining());
  }

  @Test
  void factorsComeInTheBasis() {
    for (Basis<BigFraction> basis : Fixtures.bases()) {
      assertEquals(
          "-1/3 (2*x - 1)^2 (x^4 + 1)^1",
          product(Fixtures.polynomial(basis, "-(2x-1)^2*(x^4+1)/3")));
    }
  }

  @Test
  void overEachKindOfDomain() {
    assertEquals("6 (x + 1)^1", product(Fixtures.monomial(Domains.integers(), "6x+6")));
    assertEquals(
        "1 (x + 1)^9 (x^2 + 1)^3",
        product(Fixtures.monomial(Domains.primeField(3), "(x^9+1)*(x^6+1)")));
    assertEquals(
        "1 (x^2 - i)^1 (x^2 + i)^1",
        product(Fixtures.monomial(Domains.gaussianRationals(), "x^4+1")));
    assertEquals(
        "1/2 (x + a)^1 (a)^1 (b)^-2",
        product(Fixtures.monomial(Expression.domain(), "(a*x+a^2)/(2b^2)")));
    assertEquals(
        "1 (x - 2^(1/3))^1 (x^2 + 2^(1/3)*x + (2^(1/3))^2)^1",
        product(NumberField.of("2^(1/3)").polynomial("x^3-2")));
    assertEquals(
        4,
        Factors.of(NumberField.of("sqrt(2)", "sqrt(3)").polynomial("x^4-10x^2+1"))
            .factors()
            .size());
    BigInteger p = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);
    assertEquals(
        7,
        Factors.of(Fixtures.monomial(Domains.primeField(p), "(x^6-1)*(x^2+1)")).factors().size());
  }

  @Test
  void anExpressionHasFactorsAboveAndBelow() {
    assertEquals(
        new Factorization<>(
            BigFraction.of(-2, 3),
            List.of(
                new Factorization.Factor<>(Expression.parse("a-b"), 1),
                new Factorization.Factor<>(Expression.parse("a+b"), 1),
                new Factorization.Factor<>(Expression.parse("c+1"), -2))),
        Factors.of(Expression.parse("2*(b^2-a^2)/(3*c^2+6*c+3)")));
  }

  /** Res(Π (x − a), G) = Π G(a), at a degree that goes by the primitive element. */
  @Test
  void aLongResultantOverAFieldIsTheProductOfValues() {
    NumberField<BigFraction> field = NumberField.of("sqrt(2)", "sqrt(3)");
    List<FieldElement<BigFraction>> roots =
        IntStream.range(0, 11).mapToObj(k -> field.parse("sqrt(2)/3 + " + k + "*sqrt(3)")).toList();
    Polynomial<FieldElement<BigFraction>> g = field.polynomial("sqrt(6)*x^10 + x^3/2 - sqrt(2)");
    assertEquals(
        roots.stream().map(g::evaluate).reduce(field.one(), field::multiply),
        Resultants.resultant(g.basis().fromRoots(roots), g));
  }

  @Test
  void refusesWhatHasNoFactors() {
    Fixtures.assertRefused("zero", () -> Factors.of(Expression.parse("0")));
    Fixtures.assertRefused(
        "exact", () -> Factors.of(Fixtures.monomial(Domains.doubles(), "x^2-1")));
  }
}
