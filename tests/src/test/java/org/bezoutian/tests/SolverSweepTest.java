package org.bezoutian.tests;

import static org.bezoutian.fixtures.Fixtures.Q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.cases.Cases;
import org.bezoutian.cases.RootCount;
import org.bezoutian.cases.RootRanges;
import org.bezoutian.fixtures.Fixtures;
import org.bezoutian.fixtures.PlainPolynomial;
import org.bezoutian.fixtures.Sturm;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.resultant.RealRoot;
import org.bezoutian.resultant.RealRoots;
import org.bezoutian.roots.Interval;
import org.bezoutian.roots.ProvenNumber;
import org.bezoutian.roots.RealAlgebraic;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.BezierCurve;
import org.bezoutian.systems.Coordinate;
import org.bezoutian.systems.Meetings;
import org.bezoutian.systems.PlaneSystem;
import org.junit.jupiter.api.Test;

/** Systems, pairs of curves and ranges, against Sylvester's determinant and Sturm's theorem. */
class SolverSweepTest {
  private static final int RARITY = 200;

  /** No two solutions of such small systems have the same x + SHEAR · y. */
  private static final int SHEAR = 10_007;

  @Test
  void rootsJustAboveTheLowerBoundAreKept() {
    assertEquals(
        6,
        PlaneSystem.of(
                Expression.parse("(x+2y+1)*((x+1)^2+(y-1)^2-4)"),
                Expression.parse("(y^2-2)*(x+2y-2)"))
            .solutions()
            .size());
    BezierCurve wave = BezierCurve.of(0, 90, 1, 74, 2, 50, 3, 10, 4, -38, 5, 10);
    assertEquals(2, wave.intersectExactly(BezierCurve.of(0, 0, 5, 0)).intersections().size());
    RootRanges ranges =
        Cases.realRootRanges(
            Fixtures.monomial(Expression.domain(), "x^2-(5t^5+4t^4-4t^3-5t^2-5t+6)"));
    assertEquals(RootCount.of(0), ranges.at(BigFraction.of(84, 100)));
  }

  @Test
  void systems() {
    Sweep.run(
        RARITY,
        (random, number) -> {
          PlainBivariate f = curve(random);
          PlainBivariate g =
              random.nextInt(4) == 0
                  ? f.plus(curve(random, 1).times(curve(random, 1)))
                  : curve(random);
          if (f.degree() < 0 || g.degree() < 0) {
            return;
          }
          PlaneSystem system = system(f, g);
          BigFraction a = BigFraction.of(random.nextInt(-4, 2), 2);
          BigFraction b = a.add(random.nextInt(3));
          checkedSolutions(f, g)
              .ifPresent(all -> assertEquals(inSquare(all, a, b), system.solutions(a, b, a, b)));
        });
  }

  /**
   * Products and sparse curves share their x, touch and are singular far more often than others.
   */
  private static PlainBivariate curve(Random random) {
    return random.nextBoolean()
        ? curve(random, random.nextInt(1, 4))
        : curve(random, 1).times(curve(random, random.nextInt(1, 3)));
  }

  private static PlainBivariate curve(Random random, int degree) {
    int kind = random.nextInt(8);
    return PlainBivariate.of(
        degree,
        (i, j) ->
            (kind == 0 && i > 0)
                    || (kind == 1 && j > 0)
                    || (kind == 2 && j % 2 == 1)
                    || (kind == 3 && random.nextBoolean())
                ? 0
                : random.nextInt(-3, 4));
  }

  private static PlaneSystem system(PlainBivariate f, PlainBivariate g) {
    return PlaneSystem.of(Expression.parse(f.toString()), Expression.parse(g.toString()));
  }

  /** The solutions, each matched with a real root of a resultant; none for a common factor. */
  private static Optional<List<PlaneSystem.Solution>> checkedSolutions(
      PlainBivariate f, PlainBivariate g) {
    PlaneSystem system = system(f, g);
    PlainPolynomial resultant = f.sheared(SHEAR).resultant(g.sheared(SHEAR));
    assertEquals(resultant.degree() < 0, system.common().isPresent(), system::toString);
    if (resultant.degree() < 0) {
      return Optional.empty();
    }
    Sturm sturm = new Sturm(resultant);
    List<PlaneSystem.Solution> solutions = system.solutions();
    assertEquals(sturm.count(null, null), solutions.size(), system::toString);
    for (int i = 0; i < solutions.size(); i++) {
      PlaneSystem.Solution p = solutions.get(i);
      ProvenNumber x = p.x().toDigits(20);
      ProvenNumber y = p.y().toDigits(20);
      assertEquals(
          p.multiplicity(),
          sturm.countWithMultiplicities(
              x.low().add(y.low().multiply(SHEAR)), x.high().add(y.high().multiply(SHEAR))),
          system::toString);
      PlaneSystem.Solution before = solutions.get(Math.max(0, i - 1));
      double step = p.x().doubleValue() - before.x().doubleValue();
      assertTrue(
          i == 0 || step > 0 || (step == 0 && p.y().doubleValue() > before.y().doubleValue()),
          system::toString);
    }
    return Optional.of(solutions);
  }

  private static List<PlaneSystem.Solution> inSquare(
      List<PlaneSystem.Solution> all, BigFraction a, BigFraction b) {
    return all.stream().filter(p -> isIn(p.x(), a, b) && isIn(p.y(), a, b)).toList();
  }

  private static boolean isIn(Coordinate value, BigFraction a, BigFraction b) {
    return value.doubleValue() >= a.doubleValue() && value.doubleValue() <= b.doubleValue();
  }

  /** On a small grid, curves often meet at their ends, touch, or cross where they are halved. */
  @Test
  void pairsOfCurves() {
    Sweep.run(
        RARITY,
        (random, number) -> {
          int size = random.nextBoolean() ? 4 : 17;
          int[][] p = {null, null};
          int[][] q = {null, null};
          int n = random.nextInt(1, 4);
          int m = random.nextInt(1, n == 3 && random.nextInt(4) > 0 ? 3 : 4);
          for (int axis = 0; axis < 2; axis++) {
            p[axis] = random.ints(n + 1L, 0, size).toArray();
            q[axis] = random.ints(m + 1L, 0, size).toArray();
          }
          p[0][n] += p[0][n] == p[0][0] ? 1 : 0;
          q[1][m] += q[1][m] == q[1][0] ? 1 : 0;
          Meetings meetings = bezier(p).intersect(bezier(q));
          assertEquals(bezier(p).intersectExactly(bezier(q)).rounded(), meetings);
          checkedSolutions(difference(p[0], q[0]), difference(p[1], q[1]))
              .ifPresent(
                  all ->
                      assertEquals(
                          inSquare(all, Q.zero(), Q.one()).stream()
                              .map(
                                  s ->
                                      List.of(
                                          s.x().doubleValue(),
                                          s.y().doubleValue(),
                                          s.multiplicity()))
                              .toList(),
                          meetings.intersections().stream()
                              .map(s -> List.of(s.s(), s.t(), s.multiplicity()))
                              .toList()));
        });
  }

  private static BezierCurve bezier(int[][] points) {
    return BezierCurve.of(
        IntStream.range(0, 2 * points[0].length).mapToDouble(k -> points[k % 2][k / 2]).toArray());
  }

  /** P(x) − Q(y), from their Bernstein coefficients. */
  private static PlainBivariate difference(int[] p, int[] q) {
    return PlainBivariate.of(
        Math.max(p.length, q.length),
        (i, j) -> (j == 0 ? monomial(p, i) : 0) - (i == 0 ? monomial(q, j) : 0));
  }

  private static int monomial(int[] points, int k) {
    return k >= points.length
        ? 0
        : IntMath.binomial(points.length - 1, k)
            * IntStream.rangeClosed(0, k)
                .map(i -> IntMath.pow(-1, k - i) * IntMath.binomial(k, i) * points[i])
                .sum();
  }

  /**
   * The parameter is x, and the variable y. Samples lie on a grid, and on and beside each break.
   */
  @Test
  void ranges() {
    Sweep.run(
        2 * RARITY,
        (random, number) -> {
          PlainBivariate f = curve(random);
          if (f.rows().stream().allMatch(row -> row.degree() <= 0)) {
            return;
          }
          BigFraction end = BigFraction.of(random.nextInt(-4, 3), random.nextInt(1, 4));
          BigFraction a = random.nextBoolean() ? null : end;
          BigFraction b = random.nextBoolean() ? null : end.add(random.nextInt(3));
          boolean open = a != null && !a.equals(b) && random.nextBoolean();
          Interval closed = Interval.closed(Optional.ofNullable(a), Optional.ofNullable(b));
          Interval interval = open ? closed.intersection(Interval.greaterThan(a)) : closed;
          List<Expression> rows = Expression.parse(f.toString()).coefficientsOf("y");
          RootRanges ranges =
              Cases.realRootRanges(Monomials.basis(Expression.domain()).polynomial(rows), interval);
          List<BigFraction> samples = new ArrayList<>();
          IntStream.rangeClosed(-18, 18).forEach(k -> samples.add(BigFraction.of(k, 6)));
          for (RealRoot root : ranges.breaks()) {
            BigFraction near = root.refine(40).low();
            samples.addAll(List.of(near, near.add(BigFraction.of(1, 1 << 30))));
          }
          for (BigFraction t : samples) {
            PlainPolynomial there = PlainPolynomial.of(f.degree(), j -> f.row(j).scaledValue(t, 3));
            assertEquals(
                there.degree() < 0
                    ? RootCount.INFINITE
                    : RootCount.of(
                        new Sturm(there).count(a, b) - (open && there.signAt(a) == 0 ? 1 : 0)),
                ranges.at(t),
                () -> f + " in " + interval + " at " + t);
            for (int i = 0; i < ranges.breaks().size(); i++) {
              if (ranges.breaks().get(i).compareTo(t) == 0) {
                assertEquals(Optional.of(t), ranges.rationalBreak(i), () -> f + " in " + interval);
              }
            }
          }
        });
  }

  @Test
  void rootsCoordinatesAndBreaksCompareWithEachOther() {
    RealAlgebraic root = RealRoots.isolate(Fixtures.monomial(Q, "x^2 - 2")).get(1).value();
    PlaneSystem system = PlaneSystem.of(Expression.parse("x^2 - 8"), Expression.parse("x*y - 4"));
    RootRanges ranges =
        Cases.realRootRanges(Fixtures.monomial(Expression.domain(), "x^2 + 2t*x + 2"));
    assertEquals(root, system.solutions().get(1).y().value());
    assertEquals(root, ranges.breaks().get(1).value());
    assertTrue(ranges.breaks().get(1).value().compareTo(system.solutions().get(1).x().value()) < 0);
  }
}
