package org.bezoutian.confederate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.FloatingDomain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.bernstein.Bernstein;
import org.bezoutian.checked.ExactValues;
import org.bezoutian.fixtures.Fixtures;
import org.bezoutian.lagrange.Lagrange;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.newton.Newton;
import org.bezoutian.numbers.BigComplex;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.numbers.Domains;
import org.bezoutian.numbers.GaussianRational;
import org.bezoutian.orthogonal.Chebyshev;
import org.bezoutian.orthogonal.Laguerre;
import org.bezoutian.orthogonal.Legendre;
import org.bezoutian.resultant.Bezout;
import org.bezoutian.resultant.Resultants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checked results against exact arithmetic, at degrees where they are no longer computed by it. */
class CheckedTest {
  private static final Domain<BigFraction> Q = Domains.rationals();
  private static final Checked<Double> DOUBLES = Checked.in(Domains.doubles());
  private static final FloatingDomain<BigComplex> WIDE = Domains.bigComplexes(400);

  private static Basis<BigFraction> basis(int kind, int n, Random random) {
    List<BigFraction> sorted = Q.row(n + 1, k -> Q.ratio(4L * k - 2L * n, n)).toList();
    return switch (kind) {
      case 0 -> Monomials.basis();
      case 1 -> Chebyshev.basis(Q, Q.valueOf(-2), Q.ratio(21, 10));
      case 2 -> Laguerre.basis();
      case 3 -> Newton.basis(Q, sorted);
      case 4 -> Newton.basis(random.longs(n, 1990, 2000).toArray());
      case 5 -> Bernstein.basis();
      default -> Lagrange.basis(Q, sorted);
    };
  }

  /** Coefficients of 40 digits, which makes exact arithmetic the slower way even at low degrees. */
  private static Polynomial<BigFraction> random(
      Basis<BigFraction> basis, int degree, Random random) {
    BigInteger unit = BigInteger.TEN.pow(40);
    return basis.polynomial(
        Q.row(degree + 1, k -> BigFraction.of(new BigInteger(134, random).subtract(unit), unit)));
  }

  private static void assertRight(
      List<?> exact, List<?> found, Approximation<?> result, double allowed) {
    assertEquals(exact.size(), found.size());
    BigComplex largest = BigComplex.ZERO;
    BigComplex farthest = BigComplex.ZERO;
    BinaryOperator<BigComplex> larger =
        BinaryOperator.maxBy(Comparator.comparingDouble(WIDE::magnitude));
    for (int k = 0; k < exact.size(); k++) {
      BigComplex right = ExactValues.rounded(exact.get(k), 400);
      largest = larger.apply(largest, right);
      farthest =
          larger.apply(farthest, WIDE.subtract(right, ExactValues.rounded(found.get(k), 400)));
    }
    double error = farthest.isZero() ? 0 : WIDE.magnitude(WIDE.divide(farthest, largest));
    assertTrue(
        error <= result.error() && result.error() <= allowed, error + " but " + result.error());
  }

  private static void assertRight(
      Matrix<?> exact, Approximation<? extends Matrix<?>> found, double allowed) {
    assertRight(
        exact.toLists().stream().flatMap(List::stream).toList(),
        found.value().toLists().stream().flatMap(List::stream).toList(),
        found,
        allowed);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void everyOperationIsRightInEveryBasis(int kind) {
    Random random = new Random(kind);
    int n = kind < 5 ? 24 : 20;
    Basis<BigFraction> basis = basis(kind, n, random);
    Polynomial<BigFraction> f = random(basis, n, random);
    Polynomial<BigFraction> g = random(basis, kind % 2 == 0 ? n : 3, random);
    Matrix<BigFraction> ofC = Confederate.resultantMatrix(f, g, Confederate.Method.RECURRENCE);
    for (int bits : List.of(53, 105)) {
      Checked<?> checked = Checked.in(Domains.bigFloats(bits));
      double allowed = bits == 53 ? 3e-16 : 1e-30;
      assertRight(Bezout.matrix(f, g), checked.bezout(f, g), allowed);
      assertRight(Confederate.matrix(f), checked.confederate(f), allowed);
      assertRight(ofC, checked.resultantMatrix(f, g), allowed);
      Approximation<?> resultant = checked.resultant(g, f);
      assertFalse(resultant.proven());
      assertRight(
          List.of(Resultants.resultant(g, f)), List.of(resultant.value()), resultant, allowed);
      Approximation<?> discriminant = checked.discriminant(f);
      assertRight(
          List.of(Resultants.discriminant(f)),
          List.of(discriminant.value()),
          discriminant,
          allowed);
      Approximation<? extends Polynomial<?>> converted = checked.convert(f, Legendre.basis());
      List<BigFraction> exact = f.convert(Legendre.basis()).coefficients();
      for (int k = 0; k <= n; k++) {
        assertRight(
            List.of(exact.get(k)),
            List.of(converted.value().coefficients().get(k)),
            converted,
            allowed);
      }
    }
  }

  @Test
  void complexInputAndFloatingInputCountAsExact() {
    Random random = new Random(8);
    FloatingDomain<Complex> c = Domains.complexes();
    Basis<Complex> basis = Chebyshev.basis(c, c.valueOf(-2), c.valueOf(2));
    Polynomial<Complex> f =
        basis.polynomial(
            c.row(24, k -> Complex.ofCartesian(random.nextGaussian(), random.nextGaussian())));
    Polynomial<Complex> g = f.derivative().add(basis.polynomial(1, 2));
    Polynomial<GaussianRational> exactF = f.map(Domains.gaussianRationals(), ExactValues::exact);
    Polynomial<GaussianRational> exactG = g.map(Domains.gaussianRationals(), ExactValues::exact);
    assertRight(
        Confederate.resultantMatrix(exactF, exactG), Checked.in(c).resultantMatrix(f, g), 3e-16);
    Approximation<Complex> found = Checked.in(c).resultant(f, g);
    assertRight(
        List.of(Resultants.resultant(exactF, exactG)), List.of(found.value()), found, 3e-16);
    Fixtures.assertRefused("complex", () -> DOUBLES.resultant(f, g));
  }

  @Test
  void aTermThatBothRunsWouldAbsorbIsNotLost() {
    Polynomial<BigFraction> f = random(Monomials.basis(), 30, new Random(9));
    Polynomial<BigFraction> near = f.add(Fixtures.monomial(Q, "1e-90*x^7"));
    assertRight(Bezout.matrix(f, near), DOUBLES.bezout(f, near), 3e-16);
    assertEquals(new Approximation<>(0.0, 0, true), DOUBLES.resultant(f, f.multiply(near)));
    Polynomial<BigFraction> even = Fixtures.monomial(Q, "x^200 + 3x^100 - 0.7x^2 + 1");
    Approximation<BigFloat> found = Checked.in(Domains.bigFloats(53)).discriminant(even);
    assertRight(List.of(Resultants.discriminant(even)), List.of(found.value()), found, 3e-16);
  }

  @Test
  void aListLongerThanItsDegreeNeedsHasItsTrueDegree() {
    for (Basis<BigFraction> basis :
        List.of(basis(5, 60, new Random(0)), basis(6, 60, new Random(0)))) {
      Polynomial<BigFraction> f = basis.polynomial(Fixtures.polynomial(basis, "x^2 + 1").rowAt(60));
      Polynomial<BigFraction> g = basis.polynomial(Fixtures.polynomial(basis, "2x + 1").rowAt(45));
      assertEquals(5, DOUBLES.resultant(f, g).value());
      assertEquals(2, DOUBLES.resultantMatrix(f, g).value().size());
      assertEquals(60, DOUBLES.bezout(f, g).value().size());
    }
  }

  @Test
  void interpolationFindsTheCoefficientsThatAreZero() {
    List<BigFraction> nodes = Q.row(60, k -> Q.ratio((long) k * k, 997)).toList();
    Polynomial<Double> cubic =
        DOUBLES
            .interpolate(Newton.basis(Q, nodes), nodes.stream().map(x -> x.pow(3)).toList())
            .value();
    assertEquals(List.of(0.0, 1.0 / (997 * 997), 5.0 / 997, 1.0), cubic.coefficients());
  }

  @Test
  void wrongInputIsRefusedWithItsOwnCause() {
    Polynomial<BigFraction> f = random(Monomials.basis(), 130, new Random(10));
    Fixtures.assertRefused("too few nodes", () -> DOUBLES.convert(f, Newton.basis(1, 2)));
    Fixtures.assertRefused("zero polynomial", () -> DOUBLES.resultantMatrix(f.subtract(f), f));
    Fixtures.assertRefused(
        "outside the range", () -> DOUBLES.resultant(f, Fixtures.monomial(Q, "1e-9")));
    Fixtures.assertRefused(
        "numbers", () -> DOUBLES.discriminant(Fixtures.monomial(Domains.primeField(7), "x^2 + 1")));
  }
}
