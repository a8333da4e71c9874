package org.bezoutian.confederate;

import static org.bezoutian.fixtures.Fixtures.Q;
import static org.bezoutian.fixtures.Fixtures.assertRefused;
import static org.bezoutian.fixtures.Fixtures.bases;
import static org.bezoutian.fixtures.Fixtures.monomial;
import static org.bezoutian.fixtures.Fixtures.polynomial;
import static org.bezoutian.fixtures.Fixtures.random;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.field.BigFractionField;
import org.apache.commons.numbers.field.DDField;
import org.apache.commons.numbers.field.FP64Field;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.FloatingDomain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.bernstein.Bernstein;
import org.bezoutian.lagrange.Lagrange;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.newton.Newton;
import org.bezoutian.numbers.BigComplex;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.numbers.Domains;
import org.bezoutian.resultant.Bezout;
import org.bezoutian.resultant.Gcds;
import org.bezoutian.resultant.Resultants;
import org.bezoutian.resultant.SubresultantMethod;
import org.bezoutian.resultant.Subresultants;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.Formula;
import org.bezoutian.symbolic.Program;
import org.bezoutian.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One suite for every domain: computing commutes with the map from the rationals. */
class DomainLawsTest {
  static List<Domain<?>> domains() {
    return List.of(
        Q,
        Domains.primeField(101),
        Domains.primeField((1L << 61) - 1),
        Domains.primeField(BigInteger.TWO.pow(127).subtract(BigInteger.ONE)),
        Domains.doubles(),
        Domains.doubleDoubles(),
        Domains.complexes(),
        Domains.gaussianRationals(),
        Domains.bigFloats(100),
        Domains.bigComplexes(100),
        Domains.of(BigFractionField.get()),
        Domains.of(FP64Field.get()),
        Domains.floating(DDField.get(), value -> Math.abs(value.hi())),
        Expression.domain(),
        Formula.domain());
  }

  static List<Domain<?>> ringsAndSmallFields() {
    return List.of(
        Domains.integers(),
        Domains.primeField(2),
        Domains.primeField(3),
        Domains.primeField(BigInteger.TWO));
  }

  @Test
  void everyFactoryOfDomainsHasOneInThisSuite() {
    Set<Class<?>> covered = new HashSet<>();
    Iterables.concat(domains(), ringsAndSmallFields()).forEach(d -> covered.add(d.getClass()));
    assertAll(
        Arrays.stream(Domains.class.getDeclaredMethods())
            .filter(m -> Modifier.isPublic(m.getModifiers()))
            .filter(m -> Stream.of(m.getParameterTypes()).allMatch(Class::isPrimitive))
            .map(
                m ->
                    () -> {
                      Object[] arguments =
                          Collections.nCopies(m.getParameterCount(), 101).toArray();
                      assertTrue(
                          covered.contains(m.invoke(null, arguments).getClass()), m::getName);
                    }));
  }

  private static <T> void assertClose(Domain<T> domain, List<T> expected, List<T> actual) {
    if (domain instanceof FloatingDomain<T> floating) {
      double largest = expected.stream().mapToDouble(floating::magnitude).max().orElse(0);
      assertEquals(expected.size(), actual.size());
      for (int i = 0; i < expected.size(); i++) {
        assertEquals(
            0, floating.magnitude(domain.subtract(expected.get(i), actual.get(i))), 1e-9 * largest);
      }
    } else {
      assertEquals(expected, actual);
    }
  }

  /** The entries of every operation that the domain supports. */
  private static <T> List<List<T>> results(
      Polynomial<T> f, Polynomial<T> g, boolean exact, boolean field) {
    List<List<T>> results = new ArrayList<>();
    Consumer<Matrix<T>> add =
        matrix -> results.add(matrix.toLists().stream().flatMap(List::stream).toList());
    add.accept(Bezout.matrix(f, g));
    add.accept(Bezout.matrix(f, g, Bezout.Strategy.CONGRUENCE));
    results.add(List.of(Bezout.matrix(f, g).determinant()));
    results.add(List.of(Resultants.resultant(f, g)));
    results.add(List.of(Resultants.resultant(g, f)));
    results.add(List.of(Resultants.discriminant(f)));
    results.add(f.multiply(g).coefficients());
    if (field) {
      add.accept(Confederate.matrix(f));
      Arrays.stream(Confederate.Method.values())
          .forEach(method -> add.accept(Confederate.resultantMatrix(f, g, method)));
    }
    if (exact) {
      List.of(SubresultantMethod.chain(), SubresultantMethod.bezout(), ConfederateMinors.method())
          .forEach(
              method ->
                  Subresultants.all(f, g, method).forEach(s -> results.add(s.coefficients())));
      Subresultants.cofactors(f, g).forEach(c -> results.add(c.v().rowAt(f.degree()).toList()));
      results.add(Gcds.gcd(f.multiply(g), g).scale(g.leadingCoefficient()).coefficients());
    }
    return results;
  }

  private static <S, T> void assertCommutes(
      Polynomial<S> f, Polynomial<S> g, Domain<T> target, Function<S, T> map, boolean field) {
    List<List<S>> before = results(f, g, target.isExact(), field);
    List<List<T>> after = results(f.map(target, map), g.map(target, map), target.isExact(), field);
    assertEquals(before.size(), after.size());
    for (int i = 0; i < before.size(); i++) {
      assertClose(target, before.get(i).stream().map(map).toList(), after.get(i));
    }
  }

  @ParameterizedTest
  @MethodSource("domains")
  <T> void everyOperationCommutesInEveryBasis(Domain<T> domain) {
    for (Basis<BigFraction> basis : bases()) {
      assertCommutes(
          basis.polynomial(2, -3, 1, 4, -7),
          basis.polynomial(5, 1, -2, 3),
          domain,
          domain::valueOf,
          true);
    }
  }

  @ParameterizedTest
  @MethodSource("ringsAndSmallFields")
  <T> void everyOperationCommutesInMonicBases(Domain<T> domain) {
    Random random = new Random(50);
    for (int trial = 0; trial < 40; trial++) {
      Basis<BigFraction> basis = Newton.basis(random.longs(12, -9, 10).toArray());
      Polynomial<BigFraction> f =
          basis.polynomial(Q.row(6, k -> Q.valueOf(k == 5 ? 5 : random.nextInt(9))));
      Polynomial<BigFraction> g =
          basis.polynomial(Q.row(4, k -> Q.valueOf(k == 3 ? -1 : random.nextInt(9))));
      assertCommutes(f, g, domain, domain::valueOf, !domain.equals(Domains.integers()));
    }
  }

  @Test
  void substitutingParametersCommutesInEveryBasis() {
    Domain<Expression> e = Expression.domain();
    List<Basis<Expression>> symbolic =
        new ArrayList<>(bases().stream().map(basis -> basis.map(e, Expression::of)).toList());
    symbolic.add(Newton.basis(e, Text.of("s, 2, t, s, 0").list()));
    symbolic.add(Lagrange.basis(e, Text.of("s, 2, 0, 1, -1, 7").list()));
    symbolic.add(Bernstein.basis(e, e.zero(), e.symbol("s")));
    Map<String, BigFraction> point =
        Map.of("a", Q.ratio(2, 3), "s", Q.valueOf(-5), "t", Q.valueOf(3));
    for (Basis<Expression> basis : symbolic) {
      Polynomial<Expression> f = polynomial(basis, "1, t, -2, a + 1");
      Polynomial<Expression> g = polynomial(basis, "s, 3, t*a");
      assertCommutes(f, g, Q, value -> value.evaluate(Q, point), true);
      Function<Expression, Formula> lazy =
          value -> value.evaluate(Formula.domain(), Formula::parameter);
      assertCommutes(
          f.map(Formula.domain(), lazy),
          g.map(Formula.domain(), lazy),
          Q,
          value -> Program.of(List.of(value)).evaluate(Q, point).get(0),
          true);
    }
  }

  @Test
  void subresultantsSpecialiseWhereAnInnerCoefficientVanishes() {
    Domain<Expression> e = Expression.domain();
    assertCommutes(
        monomial(e, "x^4 + t*x^2 + x + 1"),
        monomial(e, "x^3 + t"),
        Q,
        value -> value.evaluate(Q, Map.of("t", Q.zero())),
        true);
    Formula resultant =
        Resultants.resultant(
            monomial(Formula.domain(), "x^4 + t*x^2 + x + 1"),
            monomial(Formula.domain(), "x^3 + t"));
    assertEquals(
        List.of(Q.one()), Program.of(List.of(resultant)).evaluate(Q, Map.of("t", Q.zero())));
  }

  @ParameterizedTest
  @MethodSource({"domains", "ringsAndSmallFields"})
  <T> void isACommutativeRing(Domain<T> domain) {
    for (long a = -4; a <= 4; a++) {
      for (long b = -4; b <= 4; b++) {
        T x = domain.valueOf(a);
        T y = domain.valueOf(b);
        assertTrue(domain.isZero(domain.subtract(domain.valueOf(a + b), domain.add(x, y))));
        assertTrue(domain.isZero(domain.add(domain.valueOf(-a * b), domain.multiply(x, y))));
        assertTrue(
            domain.isZero(y)
                || domain.isZero(domain.subtract(x, domain.divide(domain.multiply(x, y), y))));
      }
    }
    assertThrows(InvalidInputException.class, () -> domain.divide(domain.one(), domain.zero()));
  }

  @Test
  void aRingOfFiveMethodsGetsWhatNeedsNoDivision() {
    Domain<BigInteger> ring =
        new Domain<>() {
          @Override
          public BigInteger zero() {
            return BigInteger.ZERO;
          }

          @Override
          public BigInteger one() {
            return BigInteger.ONE;
          }

          @Override
          public BigInteger add(BigInteger a, BigInteger b) {
            return a.add(b);
          }

          @Override
          public BigInteger negate(BigInteger a) {
            return a.negate();
          }

          @Override
          public BigInteger multiply(BigInteger a, BigInteger b) {
            return a.multiply(b);
          }
        };
    Basis<BigInteger> basis = Newton.basis(ring, Text.of("-1 0 2").list(ring));
    Polynomial<BigInteger> f = basis.polynomial(1, 2, 3, 4);
    Polynomial<BigInteger> g = basis.polynomial(5, 6, 7);
    assertEquals("[[28, 24, 20], [24, -24, -52], [20, -52, 56]]", Bezout.matrix(f, g).toString());
    assertEquals(BigInteger.valueOf(46_480), Resultants.resultant(f, g));
    assertEquals(
        BigInteger.valueOf(-64),
        Resultants.resultant(monomial(ring, "x + 4"), monomial(ring, "x^3")));
    assertRefused("has no division", () -> Confederate.matrix(f));
  }

  @Test
  void refusalsNameTheCauseAndTheWayOut() {
    assertRefused("91 is not a prime", () -> Domains.primeField(91));
    assertRefused(
        "not a prime", () -> Domains.primeField(BigInteger.TWO.pow(128).add(BigInteger.ONE)));
    assertRefused("vanishes modulo 7", () -> Domains.primeField(7).ratio(1, 14));
    assertRefused(
        "Domains.rationals()", () -> Confederate.matrix(monomial(Domains.integers(), "2x + 1")));
    for (Domain<?> domain : domains()) {
      if (!domain.isExact()) {
        assertFloatingRefusals(domain);
      }
    }
    Domain<Expression> e = Expression.domain();
    Basis<Expression> basis = Monomials.basis(e);
    assertRefused(
        "Formula.domain()",
        () ->
            Confederate.resultantMatrix(
                basis.polynomial(e.row(46, k -> e.symbol("a" + k))),
                basis.polynomial(e.row(46, k -> e.symbol("b" + k)))));
  }

  private static <T> void assertFloatingRefusals(Domain<T> domain) {
    Polynomial<T> f = monomial(domain, "1e200*x^2 + 1");
    Polynomial<T> g = monomial(domain, "x + 1e200");
    assertRefused("exact rationals", () -> Gcds.gcd(f, g));
    assertRefused("exact rationals", () -> Subresultants.all(f, g));
    assertRefused("exact rationals", () -> Bezout.matrix(g, g).rank());
    if (domain.one() instanceof BigFloat || domain.one() instanceof BigComplex) {
      // Long floats neither overflow nor underflow.
      return;
    }
    assertRefused("exact arithmetic", () -> Bezout.matrix(f, g));
    assertRefused(
        "underflows",
        () ->
            Resultants.resultant(
                monomial(domain, "1e-60*x^3 + 2e-60"), monomial(domain, "1e-60*x^3 + 1e-60")));
  }
}
