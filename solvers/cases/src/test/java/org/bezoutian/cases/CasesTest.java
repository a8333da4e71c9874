package org.bezoutian.cases;

import static org.bezoutian.fixtures.Fixtures.Q;
import static org.bezoutian.fixtures.Fixtures.assertRefused;
import static org.bezoutian.fixtures.Fixtures.monomial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.bernstein.Bernstein;
import org.bezoutian.fixtures.Fixtures;
import org.bezoutian.lagrange.Lagrange;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.newton.Newton;
import org.bezoutian.resultant.Gcds;
import org.bezoutian.resultant.RealRoot;
import org.bezoutian.resultant.RealRoots;
import org.bezoutian.resultant.SquareFree;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.text.Text;
import org.junit.jupiter.api.Test;

/**
 * At each point exactly one case holds, which {@code at} checks, with the answer for those numbers.
 */
class CasesTest {
  private static final Domain<Expression> E = Expression.domain();
  private static final int TRIES = Integer.getInteger("fuzz.runs", 20_000) / 400;
  private static final List<Basis<BigFraction>> BASES = Fixtures.bases();
  private static final List<Expression> IN_T =
      Text.of("0, 0, 1, -1, 2, t, -t, t - 1, t^2 - 1, t^2, 2t + 1, 1/(t + 2)").list();
  private static final List<Expression> IN_THREE =
      Text.of("0, 0, 1, -1, t, s, u, -s, t - s, s*t, s^2 + t^2, t^2, 1/(t + 2)").list();

  private static Basis<Expression> basis(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> Newton.basis(E, Text.of("t, 1, -t, 0, t, 2").list());
      case 1 -> Lagrange.basis(E, Text.of("t, 2, 0, 3, 4, 5, 6").list());
      case 2 -> Bernstein.basis(E, E.one(), E.symbol("t"));
      default -> BASES.get(random.nextInt(BASES.size())).map(E, Expression::of);
    };
  }

  private static Polynomial<Expression> random(
      Basis<Expression> basis, List<Expression> parts, int most, Random random) {
    IntFunction<List<Expression>> list =
        degree ->
            Stream.generate(() -> parts.get(random.nextInt(parts.size())))
                .limit(degree + 1L)
                .toList();
    if (random.nextInt(3) > 0) {
      List<Expression> coefficients = list.apply(random.nextInt(most + 1));
      return random.nextBoolean()
          ? basis.polynomial(coefficients)
          : basis.fromMonomials(coefficients);
    }
    Polynomial<Expression> line = basis.fromMonomials(list.apply(1));
    return line.multiply(random.nextBoolean() ? line : basis.fromMonomials(list.apply(1)))
        .multiply(basis.fromMonomials(list.apply(most - 2)));
  }

  /** The points of a small grid at which the input is defined. */
  private static List<Map<String, BigFraction>> grid(List<Polynomial<Expression>> input) {
    List<BigFraction> values = Text.of("-2, -1, -1/2, 0, 1, 2").list(Q);
    return Lists.cartesianProduct(values, values.subList(1, 5), values.subList(3, 5)).stream()
        .map(point -> Map.of("t", point.get(0), "s", point.get(1), "u", point.get(2)))
        .filter(point -> input.stream().allMatch(p -> isDefined(p, point)))
        .toList();
  }

  private static boolean isDefined(Polynomial<Expression> p, Map<String, BigFraction> point) {
    try {
      at(p, point);
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static Polynomial<BigFraction> at(
      Polynomial<Expression> p, Map<String, BigFraction> point) {
    return p.map(Q, value -> value.evaluate(Q, point));
  }

  private static Optional<List<Integer>> multiplicities(Polynomial<BigFraction> f) {
    return f.isZero()
        ? Optional.empty()
        : Optional.of(
            Lists.reverse(SquareFree.factors(f)).stream()
                .flatMap(
                    factor ->
                        Collections.nCopies(factor.polynomial().degree(), factor.multiplicity())
                            .stream())
                .toList());
  }

  private static RootCount count(Polynomial<BigFraction> f, BigFraction a, BigFraction b) {
    return f.isZero() ? RootCount.INFINITE : RootCount.of(RealRoots.count(f, a, b));
  }

  @Test
  void gcdsAgreeWithThoseOfNumbers() {
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(7919L * seed);
      Basis<Expression> basis = basis(random);
      List<Polynomial<Expression>> all =
          Stream.generate(() -> random(basis, IN_THREE, 3, random))
              .limit(2 + random.nextInt(2))
              .toList();
      DecisionTable<Polynomial<Expression>> table =
          seed % 2 == 0 ? Cases.gcd(all) : Cases.reducedGcd(all);
      assertEquals(
          table.conditions(),
          Lists.transform(
              table.factoredConditions(), c -> c.stream().reduce(E.one(), E::multiply)));
      for (Map<String, BigFraction> point : grid(all)) {
        Polynomial<Expression> answer = table.at(point).answer();
        Polynomial<BigFraction> expected = Gcds.gcd(Lists.transform(all, p -> at(p, point)));
        assertEquals(expected, at(answer, point).monic(), all + " at " + point);
        assertEquals(expected.row().length(), answer.row().length());
        answer.coefficients().forEach(value -> assertEquals(List.of(), value.assumedNonZero()));
      }
    }
  }

  @Test
  void multiplicitiesAndCountsAgreeWithThoseOfNumbers() {
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(7919L * seed);
      Polynomial<Expression> f = random(basis(random), IN_THREE, 4, random);
      DecisionTable<Optional<List<Integer>>> patterns = Cases.multiplicities(f);
      DecisionTable<RootCount> counts = Cases.realRootCounts(f);
      for (Map<String, BigFraction> point : grid(List.of(f))) {
        assertEquals(multiplicities(at(f, point)), patterns.at(point).answer(), f + " at " + point);
        assertEquals(
            count(at(f, point), null, null), counts.at(point).answer(), f + " at " + point);
      }
    }
  }

  @Test
  void rangesAgreeWithTheCountsForNumbers() {
    for (int seed = 0; seed < 2 * TRIES; seed++) {
      Random random = new Random(7919L * seed);
      Basis<Expression> basis = basis(random);
      Polynomial<Expression> f = random(basis, IN_T, 5, random);
      if (f.coefficients().stream().allMatch(Expression::isConstant)) {
        continue;
      }
      int low = random.nextInt(4) - 2;
      BigFraction a = random.nextBoolean() ? null : Q.valueOf(low);
      BigFraction b = random.nextBoolean() ? null : Q.valueOf(low + random.nextInt(3));
      RootRanges ranges = Cases.realRootRanges(f, a, b);
      for (int quarters = -12; quarters <= 12; quarters++) {
        Map<String, BigFraction> point = Map.of("t", Q.ratio(quarters, 4));
        if (isDefined(f, point)) {
          assertEquals(count(at(f, point), a, b), ranges.at(point.get("t")), f + " at " + point);
        }
      }
    }
  }

  @Test
  void everyPatternOfRootsFindsItsCase() {
    int n = 6;
    Polynomial<Expression> general =
        Monomials.basis(E).polynomial(E.row(n + 1, k -> k == n ? E.one() : E.symbol("a" + k)));
    DecisionTable<Optional<List<Integer>>> patterns = Cases.multiplicities(general);
    DecisionTable<RootCount> counts = Cases.realRootCounts(general);
    Random random = new Random(1);
    Set<List<Integer>> seen = new HashSet<>();
    for (int trial = 0; trial < 300; trial++) {
      Polynomial<BigFraction> f = monomial(Q, "1");
      List<Integer> pattern = new ArrayList<>();
      int real = 0;
      for (int root = random.nextInt(5) - 4; f.degree() < n; root += 1 + random.nextInt(3)) {
        int multiplicity = 1 + random.nextInt(1 + random.nextInt(n - f.degree()));
        boolean pair = 2 * multiplicity <= n - f.degree() && random.nextInt(3) == 0;
        f =
            f.multiply(
                monomial(
                    Q,
                    (pair ? "((x - (" + root + "))^2 + 2)^" : "(x - (" + root + "))^")
                        + multiplicity));
        pattern.addAll(Collections.nCopies(pair ? 2 : 1, multiplicity));
        real += pair ? 0 : 1;
      }
      pattern.sort(Comparator.reverseOrder());
      Map<String, BigFraction> point = new HashMap<>();
      for (int k = 0; k < n; k++) {
        point.put("a" + k, f.row().get(k));
      }
      assertEquals(Optional.of(pattern), patterns.at(point).answer());
      assertEquals(RootCount.of(real), counts.at(point).answer());
      seen.add(pattern);
    }
    assertEquals(11, seen.size());
    assertEquals(11, patterns.cases().size());
  }

  @Test
  void theCubicAndTheQuarticGiveTheClassicalConditions() {
    assertEquals(
        List.of(
            "4*p^3 + 27*q^2 < 0: 3",
            "4*p^3 + 27*q^2 > 0: 1",
            "p < 0 and 4*p^3 + 27*q^2 = 0: 2",
            "p = 0 and 4*p^3 + 27*q^2 = 0: 1"),
        Cases.realRootCounts(monomial(E, "x^3 + p*x + q")).toString().lines().toList());
    assertEquals(
        Text.of(
                "p, 2p^3 - 8p*r + 9q^2, 16p^4*r - 4p^3*q^2 - 128p^2*r^2 + 144p*q^2*r - 27q^4 +"
                    + " 256r^3")
            .list(),
        Cases.realRootCounts(monomial(E, "x^4 + p*x^2 + q*x + r")).conditions());
  }

  @Test
  void countsAtIrrationalBreaks() {
    // At t² = 2 the roots ±√(t² − 2) meet each other, and the root t² − 2 too.
    Polynomial<Expression> f = monomial(E, "(x^2 - t^2 + 2)*(x - t^2 + 2)");
    RootRanges ranges = Cases.realRootRanges(f);
    assertEquals(
        List.of(-Math.sqrt(3), -Math.sqrt(2), Math.sqrt(2), Math.sqrt(3)),
        Lists.transform(ranges.breaks(), RealRoot::doubleValue));
    assertEquals("[3, 2, 3, 1, 1, 1, 3, 2, 3]", ranges.counts().toString());
    assertEquals(
        "[0, 1, 2, 1, 0, 1, 2, 1, 0]",
        Cases.realRootRanges(f, Q.zero(), Q.one()).counts().toString());
    assertEquals(
        "[2, infinite, 2, infinite, 2]",
        Cases.realRootRanges(monomial(E, "(t^2 - 2)*(x^2 - 1)")).counts().toString());
    assertEquals(
        "[0, undefined, 0]", Cases.realRootRanges(monomial(E, "(x^2 + 1)/t")).counts().toString());
    assertEquals(
        "[0, undefined, 2]", Cases.realRootRanges(monomial(E, "x^2 - 1/t")).counts().toString());
  }

  @Test
  void refusalsNameTheCause() {
    Polynomial<Expression> general =
        Monomials.basis(E).polynomial(E.row(41, k -> E.symbol("a" + k)));
    assertRefused("limit of 2500 cases", () -> Cases.multiplicities(general));
    assertRefused("limit of 2500 cases", () -> Cases.realRootCounts(general));
    assertRefused("limit of 2500 cases", () -> Cases.gcd(List.of(general, general, general)));
    assertRefused("exactly one parameter", () -> Cases.realRootRanges(general));
    assertRefused(
        "not defined where t is zero",
        () -> Cases.multiplicities(monomial(E, "x^2 - 1/t")).at(Map.of("t", Q.zero())));
    // A sparse family has few cases, whatever its degree.
    assertEquals(3, Cases.multiplicities(monomial(E, "x^30 + a*x + b")).cases().size());
  }

  @Test
  void resultsAreValues() {
    RootRanges ranges = Cases.realRootRanges(monomial(E, "x^2 - 1/t"));
    assertEquals(RootCount.UNDEFINED, ranges.at(Q.zero()));
    assertEquals(ranges, Cases.realRootRanges(monomial(E, "2*x^2 - 2/t")));
    assertNotEquals(ranges, Cases.realRootRanges(monomial(E, "x^2 - 1/(t - 1)")));
    var table = Cases.multiplicities(monomial(E, "a*x"));
    assertEquals("a != 0: [1]\na = 0: infinite", table.toString());
    assertEquals(table, Cases.multiplicities(monomial(E, "3*a*x")));
    assertNotEquals(table, Cases.multiplicities(monomial(E, "b*x")));
  }
}
