package org.bezoutian.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Basis;
import org.bezoutian.bernstein.Bernstein;
import org.bezoutian.numbers.Domains;
import org.bezoutian.orthogonal.Chebyshev;
import org.bezoutian.orthogonal.Legendre;
import org.bezoutian.roots.Interval;
import org.bezoutian.roots.SeriesPair;
import org.bezoutian.systems.PlaneSystem;
import org.junit.jupiter.api.Test;

/** Subdivision of two series in a box, against the solver that goes by resultants. */
class BoxSweepTest {
  private static final int RARITY = 200;
  private static final Domain<BigFraction> Q = Domains.rationals();
  private static final Interval UNIT = Interval.closed(BigFraction.of(-1), BigFraction.ONE);
  private static final List<Basis<BigFraction>> BASES =
      List.of(
          Chebyshev.basis(),
          Chebyshev.basis(Q, BigFraction.of(2), BigFraction.of(-4, 3)),
          Legendre.basis(),
          Bernstein.basis());

  private static List<List<BigFraction>> table(Random random, int rows, int columns, int height) {
    return IntStream.range(0, rows)
        .mapToObj(
            i ->
                IntStream.range(0, columns)
                    .mapToObj(
                        j ->
                            BigFraction.of(
                                i + j == 1 && j == columns - 1
                                    ? 1
                                    : random.nextInt(-height, height + 1)))
                    .toList())
        .toList();
  }

  /**
   * Small integers put solutions on edges, corners, axes and each other's lines, and make tangents.
   */
  @Test
  void smallSystems() {
    Sweep.run(
        RARITY,
        (random, number) -> {
          Basis<BigFraction> basis = BASES.get(Math.max(0, random.nextInt(-2, 4)));
          int height = random.nextBoolean() ? 1 : 9;
          List<List<BigFraction>> f =
              table(random, random.nextInt(1, 5), random.nextInt(2, 4), height);
          List<List<BigFraction>> g =
              table(random, random.nextInt(2, 4), random.nextInt(1, 4), height);
          Supplier<Interval> side =
              () -> {
                BigFraction low = BigFraction.of(random.nextInt(-6, 3), 6);
                return random.nextBoolean()
                    ? UNIT
                    : Interval.closed(low, low.add(BigFraction.of(random.nextInt(1, 4), 2)));
              };
          if (Stream.of(f, g)
              .allMatch(c -> PlaneSystem.tensor(basis, c, "x", "y").termCount() > 0)) {
            check(basis, f, g, side.get(), side.get());
          }
        });
  }

  private static void check(
      Basis<BigFraction> basis,
      List<List<BigFraction>> f,
      List<List<BigFraction>> g,
      Interval xs,
      Interval ys) {
    PlaneSystem exact =
        PlaneSystem.of(
            PlaneSystem.tensor(basis, f, "x", "y"), PlaneSystem.tensor(basis, g, "x", "y"));
    Supplier<String> input = () -> f + " " + g + " " + xs + ys;
    SeriesPair pair = SeriesPair.of(basis, f, g);
    assertFalse(pair.isPlainlyCoprime() && exact.common().isPresent(), input);
    Optional<List<SeriesPair.Point>> found = pair.solutions(xs, ys);
    if (found.isEmpty()) {
      assertTrue(
          exact.common().isPresent()
              || exact.solutions().stream().anyMatch(p -> p.multiplicity() > 1),
          input);
      return;
    }
    assertEquals(
        exact.solutions(xs, ys).stream()
            .map(
                p ->
                    List.of(
                        p.x().value().toBigFloat(90),
                        p.y().value().toBigFloat(90),
                        p.multiplicity()))
            .toList(),
        found.get().stream()
            .map(p -> List.of(p.x().toBigFloat(90), p.y().toBigFloat(90), 1))
            .toList(),
        input);
  }

  @Test
  void denseSeries() {
    Sweep.run(
        100 * RARITY,
        (random, number) ->
            check(Chebyshev.basis(), table(random, 7, 6, 99), table(random, 5, 7, 99), UNIT, UNIT));
  }

  /** T_7(x) = y touches y = 1 at three points, and crosses it in a corner. */
  @Test
  void multipleSolutionsGoToExactArithmetic() {
    List<List<BigFraction>> f = new ArrayList<>(Collections.nCopies(8, List.of()));
    f.set(0, List.of(Q.zero(), Q.valueOf(-1)));
    f.set(7, List.of(Q.one()));
    PlaneSystem system =
        PlaneSystem.of(Chebyshev.basis(), f, List.of(List.of(Q.one(), Q.valueOf(-1))), "x", "y");
    assertEquals(
        List.of(2, 2, 2, 1),
        Lists.transform(system.solutions(UNIT, UNIT), PlaneSystem.Solution::multiplicity));
    assertEquals(Optional.empty(), system.common());
  }
}
