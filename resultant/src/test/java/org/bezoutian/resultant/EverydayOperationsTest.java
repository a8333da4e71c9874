package org.bezoutian.resultant;

import static org.bezoutian.fixtures.Definitions.value;
import static org.bezoutian.fixtures.Fixtures.Q;
import static org.bezoutian.fixtures.Fixtures.monomial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.LimitExceededException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.fixtures.Fixtures;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.Formula;
import org.junit.jupiter.api.Test;

/** Each operation against its definition, by values at a point that the basis does not compute. */
class EverydayOperationsTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 20_000) / 100;
  private static final Domain<Expression> E = Expression.domain();
  private static final BigFraction X = BigFraction.of(1009, 97);

  private static List<BigFraction> draw(Random random, int degree) {
    return Stream.generate(() -> BigFraction.of(random.nextInt(7) - 3, 1 + random.nextInt(3)))
        .limit(1 + random.nextInt(degree + 1))
        .toList();
  }

  private static void assertValue(
      BigFraction expected, Polynomial<BigFraction> p, Basis<BigFraction> basis) {
    assertEquals(basis, p.basis());
    assertEquals(0, expected.subtract(p.evaluate(X)).signum(), basis + " " + p);
  }

  @Test
  void agreeWithTheirDefinitionsInEveryBasis() {
    Random random = new Random(21);
    List<Basis<BigFraction>> bases = Fixtures.bases();
    for (int run = 0; run < RUNS; run++) {
      Basis<BigFraction> basis = bases.get(run % bases.size());
      List<BigFraction> a = draw(random, 4);
      List<BigFraction> b = draw(random, 2);
      BigFraction c = draw(random, 0).get(0);
      Polynomial<BigFraction> g = basis.fromMonomials(b);
      // Where the basis is not graded, this holds F in a space above its degree.
      Polynomial<BigFraction> f = basis.polynomial(basis.fromMonomials(a).rowAt(5));
      assertValue(value(b, X).pow(run % 5), g.pow(run % 5), basis);
      assertValue(value(a, value(b, X)), f.compose(g), basis);
      assertValue(value(a, X.add(c)), f.shift(c), basis);
      assertValue(value(a, X.reciprocal()).multiply(X.pow(f.degree())), f.reverse(), basis);
      assertValue(
          X.multiply(
              value(
                  IntStream.range(0, a.size()).mapToObj(k -> a.get(k).divide(k + 1)).toList(), X)),
          f.integral(),
          basis);
      assertValue(
          a.stream().map(X::subtract).reduce(BigFraction.ONE, BigFraction::multiply),
          basis.fromRoots(a),
          basis);
      assertValue(
          value(a, X),
          basis
              .polynomial(1)
              .pow(0)
              .scale(Expression.parse(f.toFormula("t")).evaluate(Q, Map.of("t", X))),
          basis);
      assertPrimitivePart(f);
      Polynomial<BigFraction> common = basis.fromMonomials(draw(random, 2));
      assertExtendedGcd(f.multiply(common), g.multiply(common));
      assertExtendedGcd(g, f);
    }
  }

  private static void assertPrimitivePart(Polynomial<BigFraction> f) {
    Polynomial<BigFraction> p = f.primitivePart();
    assertEquals(f.monic(), p.monic());
    assertEquals(f.isZero() ? 0 : 1, p.leadingCoefficient().signum());
    assertTrue(
        p.coefficients().stream().allMatch(c -> c.getDenominator().abs().equals(BigInteger.ONE)));
    assertEquals(
        f.isZero() ? BigInteger.ZERO : BigInteger.ONE,
        p.coefficients().stream()
            .map(BigFraction::getNumerator)
            .reduce(BigInteger.ZERO, BigInteger::gcd));
  }

  /** A combination of F and G that divides both is their gcd. */
  private static <T> void assertExtendedGcd(Polynomial<T> f, Polynomial<T> g) {
    ExtendedGcd<T> found = Gcds.extended(f, g);
    Polynomial<T> d = found.gcd();
    assertTrue(found.u().multiply(f).add(found.v().multiply(g)).subtract(d).isZero());
    for (Polynomial<T> p : List.of(f, g)) {
      assertTrue(d.isZero() ? p.isZero() : p.divideAndRemainder(d).remainder().isZero());
    }
    assertTrue(
        found.u().degree() < Math.max(1, g.degree() - d.degree())
            && found.v().degree() < Math.max(1, f.degree() - d.degree()));
  }

  @Test
  void workInOtherDomains() {
    Domain<Long> three = Domains.primeField(3);
    assertEquals(monomial(three, "x^3 + 1"), monomial(three, "x + 1").pow(3));
    assertEquals(monomial(three, "x^4 + x"), monomial(three, "x^3 + 1").integral());
    assertThrows(InvalidInputException.class, () -> monomial(three, "x^2").integral());
    assertThrows(LimitExceededException.class, () -> monomial(three, "x^4").pow(1 << 30));
    assertExtendedGcd(monomial(three, "x^6 - 1"), monomial(three, "x^4 + x"));
    assertExtendedGcd(monomial(E, "(x - a)*(b*x^2 + 1)"), monomial(E, "(x - a)*(x + b)"));
    assertEquals(
        monomial(E, "3*a*x - 2"), monomial(E, "(2 - 3*a*x)*(b + 1)/(4*c)").primitivePart());
    assertEquals(
        monomial(Domains.integers(), "2x - 3"),
        monomial(Domains.integers(), "6 - 4x").primitivePart());
    assertEquals("(a + 1)*x^2 - x - b + 1", monomial(E, "(a + 1)*x^2 - x + 1 - b").toFormula());
    assertEquals(
        List.of(Q.ratio(3602879701896397L, 1L << 55), Q.zero()),
        IntStream.of(0, 7).mapToObj(Monomials.basis().fromDoubles(0.1)::coefficient).toList());
    assertThrows(InvalidInputException.class, () -> Monomials.basis().fromDoubles(Double.NaN));
  }

  /** T_m(T_n) = T_mn, and ∫ T_n = T_(n+1) / (2n + 2) − T_(n−1) / (2n − 2). */
  @Test
  void keepTheirDigitsInTheChebyshevBasis() {
    Basis<Double> basis = Fixtures.REGISTRY.get("chebyshev").over(Domains.doubles());
    IntFunction<Polynomial<Double>> member = k -> basis.polynomial(basis.rules().unit(k, k));
    for (Polynomial<Double> zero :
        List.of(
            member.apply(70).compose(member.apply(2)).subtract(member.apply(140)),
            member
                .apply(100)
                .integral()
                .subtract(member.apply(101).scale(1.0 / 202))
                .add(member.apply(99).scale(1.0 / 198)),
            basis
                .fromRoots(
                    IntStream.range(0, 100)
                        .mapToObj(k -> Math.cos((2 * k + 1) * Math.PI / 200))
                        .toList())
                .scale(0x1p99)
                .subtract(member.apply(100)))) {
      zero.coefficients().forEach(c -> assertEquals(0, c, 1e-11));
    }
  }

  @Test
  void domainsKnowTheirKind() {
    BigInteger p = BigInteger.TWO.pow(89).subtract(BigInteger.ONE);
    assertTrue(
        Stream.of(
                Q,
                E,
                Formula.domain(),
                Domains.doubles(),
                Domains.gaussianRationals(),
                Domains.primeField(2),
                Domains.primeField(p))
            .allMatch(Domain::isField));
    assertFalse(Domains.integers().isField());
    assertEquals(
        List.of(BigInteger.ZERO, BigInteger.TWO, p),
        Stream.of(Q, Domains.primeField(2), Domains.primeField(p))
            .map(Domain::characteristic)
            .toList());
  }

  @Test
  void expressionsHaveDerivativesDegreesAndGcds() {
    Expression f = Expression.parse("(x^2*y + 3x)/(2z)");
    assertEquals(Expression.parse("(2x*y + 3)/(2z)"), f.derivative("x"));
    assertEquals(
        List.of(2, 0, -1), List.of(f.degreeIn("x"), f.degreeIn("t"), E.zero().degreeIn("x")));
    assertEquals(Expression.parse("3/(2z)"), f.coefficientOf("x", 1));
    assertThrows(InvalidInputException.class, () -> f.degreeIn("z"));
    Random random = new Random(4);
    Supplier<Expression> draw =
        () ->
            Expression.parse(
                "(%d*x^2*y + %d*x + %d*y + 1)"
                    .formatted(random.nextInt(4), random.nextInt(4), random.nextInt(4)));
    for (int run = 0; run < RUNS / 4; run++) {
      Expression a = E.divide(draw.get(), draw.get());
      Expression b = draw.get();
      // The derivative is the difference quotient at h = 0.
      Expression h = Expression.parameter("h");
      assertEquals(
          E.divide(E.subtract(a.substitute(Map.of("x", Expression.parse("x + h"))), a), h)
              .substitute(Map.of("h", E.zero())),
          a.derivative("x"));
      // B and B x + 1 are coprime.
      Expression other = E.add(E.multiply(b, Expression.parameter("x")), E.one());
      Expression c = draw.get();
      assertEquals(
          E.multiply(E.ratio(2, 15), c),
          E.multiply(E.ratio(-4, 3), E.multiply(c, b))
              .gcd(E.multiply(E.ratio(6, 5), E.multiply(c, other))));
    }
  }
}
