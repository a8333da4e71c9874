package org.bezoutian.roots;

import static org.bezoutian.fixtures.Fixtures.Q;
import static org.bezoutian.fixtures.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.fixtures.Fixtures;
import org.bezoutian.fixtures.PlainPolynomial;
import org.bezoutian.fixtures.Sturm;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.text.Text;
import org.junit.jupiter.api.Test;

/** Algebraic numbers against identities, integer square roots and Sturm's theorem. */
class RealAlgebraicTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 20_000) / 100;

  private final Random random = new Random(9);

  private static Polynomial<BigFraction> polynomial(String text) {
    return Fixtures.monomial(Q, text);
  }

  private static RealAlgebraic largestRoot(String text) {
    return Iterables.getLast(RealAlgebraic.rootsOf(polynomial(text), Interval.all())).value();
  }

  private static RealAlgebraic map(RealAlgebraic x, String top, String bottom) {
    return x.map(polynomial(top), polynomial(bottom));
  }

  @Test
  void oneNumberIsEqualToItselfHoweverItWasMade() {
    RealAlgebraic two = largestRoot("x^2 - 2");
    RealAlgebraic sum = largestRoot("x^4 - 10x^2 + 1");
    List<RealAlgebraic> same =
        List.of(
            two,
            largestRoot("(x^2 - 2)^2 * (x - 1)"),
            map(two, "2", "x"),
            map(sum, "x^3 - 9x", "2"),
            map(largestRoot("(x^2 - 2) * (x - 1)"), "x^2 - x", "x - 1"),
            map(map(two, "x + 1", "1"), "1 + x", "x"));
    for (RealAlgebraic a : same) {
      assertEquals(Math.sqrt(2), a.doubleValue());
      assertEquals(0, a.signOf(polynomial("x^4 - 4")));
      assertEquals(-1, a.signOf(polynomial("x^2 - 2 - 1e-200")));
      assertEquals(Optional.empty(), a.toFraction());
      assertTrue(
          a.compareTo(map(two, "x + 1e-200", "1")) < 0
              && a.compareTo(largestRoot("x^2 - 2 + 1e-200")) > 0);
      same.forEach(b -> assertEquals(a, b));
    }
    assertRefused("division by zero", () -> map(two, "1", "x^2 - 2"));
    assertRefused("itself", () -> two.fractionBetween(same.get(2)));
    assertRefused("zero polynomial", () -> largestRoot("0"));
  }

  @Test
  void fractionsAreRecognisedAtAnyLength() {
    for (String text :
        List.of(
            "0",
            "-7",
            "1/3",
            "-123456789012345678901234567890123/987654321098765432109876543211",
            "1e-90")) {
      BigFraction q = Text.of(text).number(Q);
      assertEquals(Optional.of(q), RealAlgebraic.of(q).toFraction());
      assertEquals(Optional.of(q), largestRoot("(x - (" + text + ")) * (5x^2 + 3)").toFraction());
      assertEquals(
          Optional.of(q), map(largestRoot("x^2 - 2"), "x^2 * (" + text + ")", "2").toFraction());
    }
  }

  /**
   * Long goals pass through Newton's steps and the blocks, and every enclosure is checked exactly.
   */
  @Test
  void enclosuresHoldTheNumberAndAreAsNarrowAsAsked() {
    for (int run = 0; run < RUNS / 2; run++) {
      int degree = random.nextInt(2, 8);
      BigFraction power =
          BigFraction.of(random.nextInt(2, 1000), 1009)
              .multiply(BigFraction.of(2).pow(random.nextInt(-30, 30)));
      RealAlgebraic root =
          largestRoot(
              "(x^" + degree + " - " + Q.format(power) + ") * (x^2 + " + run % 2 + "*x + 1)");
      int bits = random.nextInt(1, run % 20 == 0 ? 6000 : 900);
      Interval near =
          (run % 3 == 0 ? map(root, "x^2 - 3x", "x - 3") : root).refine(bits).enclosure();
      BigFloat low = BigFloat.of(near.low().orElseThrow(), 2 * bits + 300);
      BigFloat high = BigFloat.of(near.high().orElseThrow(), 2 * bits + 300);
      assertTrue(high.subtract(low).scalb(bits).compareTo(low) <= 0);
      PlainPolynomial f =
          PlainPolynomial.of(
              degree,
              k ->
                  k == 0
                      ? power.getNumerator().negate()
                      : k == degree ? power.getDenominator() : BigInteger.ZERO);
      assertTrue(f.signAt(near.low().get()) <= 0 && f.signAt(near.high().get()) >= 0);
    }
  }

  @Test
  void aTieGoesToTheEvenSideAndItsNeighboursToTheirOwn() {
    for (int side = -1; side <= 1; side++) {
      String tie = "(1 + 1/2^53 + (" + side + ")/2^300)";
      for (RealAlgebraic x :
          List.of(
              largestRoot("(x - " + tie + ") * (3x^2 - 1)"),
              map(largestRoot("x^2 - 3"), "x^2 * " + tie, "3"))) {
        assertEquals(side > 0 ? Math.nextUp(1.0) : 1, x.doubleValue());
        assertEquals(BigFloat.of(side > 0 ? Math.nextUp(1.0) : 1), x.toBigFloat(53));
      }
    }
  }

  private void assertIsolates(PlainPolynomial f) {
    Sturm sturm = new Sturm(f);
    List<RealAlgebraic.Root> roots =
        RealAlgebraic.rootsOf(Monomials.basis().polynomial(f.fractions()), Interval.all());
    assertEquals(sturm.count(null, null), roots.size(), f::toString);
    for (int i = 0; i < roots.size(); i++) {
      Interval near = roots.get(i).value().refine(random.nextInt(400)).enclosure();
      assertEquals(
          roots.get(i).multiplicity(),
          sturm.countWithMultiplicities(near.low().get(), near.high().get()),
          f::toString);
      if (i > 0) {
        BigFraction between = roots.get(i).value().fractionBetween(roots.get(i - 1).value());
        assertTrue(f.signAt(between) != 0 && sturm.count(null, between) == i, f::toString);
      }
    }
  }

  /** The family in which a root lies just above the lower bound, and its mirror images. */
  @Test
  void rootsBesideTheBoundsAreFound() {
    for (int run = 0; run < 3 * RUNS; run++) {
      int size = random.nextInt(4, 40);
      int opposed = random.nextInt(2, 5);
      assertIsolates(
          PlainPolynomial.of(
              random.nextInt(4, 7),
              k ->
                  BigInteger.valueOf(
                      k == 0
                          ? size + 1
                          : (k <= opposed ? -1 : 1) * (size - random.nextInt(1 + size / 4)))));
    }
  }

  /** Real and complex clusters, on points of bisection and off them, go to Rolle's theorem. */
  @Test
  void clustersAreParted() {
    for (int run = 0; run < RUNS / 2; run++) {
      BigFraction centre = BigFraction.of(random.nextInt(1, 20), random.nextInt(1, 9));
      BigFraction step = BigFraction.of(2).pow(-random.nextInt(3, 150));
      PlainPolynomial f = PlainPolynomial.of(random.nextInt(-9, 10), 4);
      for (int k = random.nextInt(2, 5); k > 0; k--) {
        f = f.times(PlainPolynomial.withRoot(centre.add(step.multiply(random.nextInt(-2, 3)))));
      }
      assertIsolates(f.plus(PlainPolynomial.of(random.nextInt(-1, 2))));
    }
  }

  @Test
  void polynomialsInAPowerOfXHaveTheRootsOfThatPower() {
    for (int run = 0; run < RUNS / 20; run++) {
      int d = random.nextInt(22, 26);
      PlainPolynomial h =
          PlainPolynomial.of(-1, 1)
              .times(PlainPolynomial.of(-random.nextInt(990, 1010), 1000))
              .times(PlainPolynomial.of(random.nextInt(-9, 10) | 1, 2));
      assertIsolates(PlainPolynomial.of(3 * d, k -> k % d == 0 ? h.get(k / d) : BigInteger.ZERO));
    }
  }

  @Test
  void eachKindOfEndKeepsOrDropsTheRootOnIt() {
    Polynomial<BigFraction> f = polynomial("(x + 1/3) * (x^2 - 2) * (x - 2)");
    BigFraction a = BigFraction.of(1, -3);
    BigFraction b = BigFraction.of(2);
    Map<Interval, String> expected =
        Map.of(
            Interval.all(), "(-inf, inf) 4",
            Interval.closed(a, b), "[-1/3, 2] 3",
            Interval.closed(a, a), "[-1/3, -1/3] 1",
            Interval.open(a, b), "(-1/3, 2) 1",
            Interval.atLeast(a), "[-1/3, inf) 3",
            Interval.lessThan(a), "(-inf, -1/3) 1",
            Interval.closed(a, b).intersection(Interval.greaterThan(a)), "(-1/3, 2] 2",
            Interval.lessThan(b).intersection(Interval.atMost(b)), "(-inf, 2) 3");
    expected.forEach(
        (interval, text) -> {
          int count = RealAlgebraic.countRoots(f, interval);
          assertEquals(text, interval + " " + count);
          assertEquals(
              count,
              RealAlgebraic.rootsOf(f, Interval.all()).stream()
                  .filter(root -> interval.contains(root.value()))
                  .count());
          assertEquals(
              text.startsWith("[") || text.startsWith("(-inf, i") || text.startsWith("(-inf, 2"),
              interval.contains(a));
        });
    assertEquals(Interval.atLeast(a), Interval.atLeast(BigFraction.of(-1, 3)));
    assertRefused("is empty", () -> Interval.open(a, a));
    assertRefused("is empty", () -> Interval.closed(b, a));
  }

  @Test
  void intervalsMeetOnlyAtAnEndThatBothHold() {
    assertTrue(Interval.atMost(BigFraction.ONE).meets(Interval.atLeast(BigFraction.ONE)));
    assertFalse(Interval.atMost(BigFraction.ONE).meets(Interval.greaterThan(BigFraction.ONE)));
  }
}
