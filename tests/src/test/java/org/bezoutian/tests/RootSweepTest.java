package org.bezoutian.tests;

import static org.bezoutian.fixtures.Fixtures.Q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.fixtures.Fixtures;
import org.bezoutian.fixtures.PlainPolynomial;
import org.bezoutian.fixtures.Sturm;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.resultant.Bezout;
import org.bezoutian.resultant.RealRoot;
import org.bezoutian.resultant.RealRoots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real roots against Sturm's theorem and the signature of the Bézout matrix. */
class RootSweepTest {
  private static final int RARITY = 20;

  @ParameterizedTest
  @CsvSource({"27x^4-27x^2-30x+31, 2", "5x^5+4x^4-4x^3-5x^2-5x+6, 3"})
  void aRootJustAboveTheLowerBoundIsKept(String f, int count) {
    assertEquals(count, RealRoots.count(Fixtures.monomial(Q, f)));
  }

  /** A million cases take in all of either kind; fewer are spread over them. */
  @ParameterizedTest
  @CsvSource({"6, 3", "3, 15"})
  void everyPolynomialOfSmallDegreeAndHeight(int degree, int height) {
    int base = 2 * height + 1;
    Sweep.run(
        RARITY,
        (random, number) -> {
          long digits = number * 1_000_003 % LongMath.pow(base, degree + 1);
          check(
              PlainPolynomial.of(
                  degree, k -> BigInteger.valueOf(digits / LongMath.pow(base, k) % base - height)),
              List.of(),
              random);
        });
  }

  /** 1 − x − x² − … has a root just above 1/2, where the bound on the roots is sharp. */
  @Test
  void rootsBesideTheBounds() {
    Sweep.run(
        RARITY,
        (random, number) -> {
          int n = random.nextInt(3, 9);
          int opposed = random.nextInt(2, n);
          int size = random.nextInt(4, 40);
          long[] c = new long[n + 1];
          for (int k = 0; k <= n; k++) {
            int sign = k == 0 ? 1 : k <= opposed ? -1 : random.nextInt(4) == 0 ? -1 : 1;
            c[k] = sign * (k == 0 ? size + 1L : size - random.nextInt(1 + size / 4));
          }
          boolean reversed = random.nextInt(4) == 0;
          BigInteger scale = BigInteger.valueOf(random.nextBoolean() ? 1 : -1);
          int shift = random.nextInt(-3, 4);
          check(
              PlainPolynomial.of(
                  n,
                  k ->
                      BigInteger.valueOf(c[reversed ? n - k : k])
                          .multiply(scale.pow(k))
                          .shiftLeft(shift * (shift < 0 ? k - n : k))),
              List.of(),
              random);
        });
  }

  /** The ends of the interval are such roots too, or lie beside them. */
  @ParameterizedTest
  @CsvSource({"1", "16"})
  void rootsOnAndBesidePowersOfTwoAndPointsOfBisection(int largestNumerator) {
    Sweep.run(
        RARITY,
        (random, number) -> {
          PlainPolynomial f = PlainPolynomial.of(1);
          List<BigFraction> marks = new ArrayList<>();
          for (int factors = random.nextInt(1, 5); factors > 0; factors--) {
            BigFraction point =
                !marks.isEmpty() && random.nextInt(4) == 0
                    ? marks.get(0)
                    : power(random.nextInt(-5, 4))
                        .multiply(random.nextInt(largestNumerator) + 1)
                        .multiply(random.nextInt(4) == 0 ? -1 : 1);
            BigFraction root = random.nextBoolean() ? point : beside(point, random);
            marks.addAll(List.of(point, root));
            f = f.times(PlainPolynomial.withRoot(root));
          }
          // That parts a multiple root into a real or a complex cluster.
          check(f.plus(PlainPolynomial.of(random.nextInt(-2, 3) / 2)), marks, random);
        });
  }

  private static BigFraction power(int exponent) {
    return BigFraction.of(2).pow(exponent);
  }

  private static BigFraction beside(BigFraction point, Random random) {
    int bits = random.nextInt(8) == 0 ? random.nextInt(40, 130) : random.nextInt(2, 12);
    return point.add(power(-bits).divide(random.nextInt(-2, 2) * 2 + 1));
  }

  private static void check(PlainPolynomial plain, List<BigFraction> marks, Random random) {
    if (plain.degree() < 0) {
      return;
    }
    Supplier<String> input = plain::toString;
    Polynomial<BigFraction> f = Monomials.basis().polynomial(plain.fractions());
    Sturm sturm = new Sturm(plain);
    List<RealRoot> roots = RealRoots.isolate(f);
    assertEquals(sturm.count(null, null), roots.size(), input);
    if (plain.degree() > 0 && random.nextInt(16) == 0) {
      assertEquals(Bezout.signature(Bezout.matrix(f, f.derivative())), roots.size(), input);
    }
    for (int i = 0; i < roots.size(); i++) {
      RealRoot root = roots.get(i);
      assertEquals(
          root.multiplicity(), sturm.countWithMultiplicities(root.low(), root.high()), input);
      assertTrue(i == 0 || root.low().subtract(roots.get(i - 1).high()).signum() > 0, input);
    }
    Supplier<BigFraction> end =
        () ->
            marks.isEmpty()
                ? BigFraction.of(random.nextInt(-8, 9), random.nextInt(1, 5))
                : marks.get(random.nextInt(marks.size()));
    BigFraction a = end.get();
    BigFraction other = end.get();
    BigFraction b = other.subtract(a).signum() < 0 ? null : other;
    BigFraction from = b != null && random.nextInt(4) == 0 ? null : a;
    assertEquals(
        sturm.count(from, b), RealRoots.count(f, from, b), () -> plain + " in " + from + ", " + b);
  }
}
