package org.bezoutian.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.LimitExceededException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.roots.RealAlgebraic;
import org.bezoutian.symbolic.Expression;
import org.junit.jupiter.api.Test;

class PolynomialSystemTest {
  private static final Domain<Expression> E = Expression.domain();
  private static final List<String> NAMES = List.of("x", "y", "z");

  /**
   * A grid of known points with known multiplicities, moved by a triangular map, which may bend it
   * and so add solutions at infinity. Adding multiples of one equation to others changes nothing.
   */
  @Test
  void findsPlantedSolutions() {
    Random random = new Random(Long.getLong("sweep.part", 0));
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 20_000) / 200; run++) {
      boolean plain = random.nextBoolean();
      int[] c = random.ints(4, -2, 3).toArray();
      c[3] = plain ? 0 : c[3];
      List<Expression> forms =
          Stream.of(
                  "x",
                  "y + (%d)*x".formatted(c[0]),
                  "z + (%d)*x + (%d)*y + (%d)*x*y".formatted(c[1], c[2], c[3]))
              .map(Expression::parse)
              .toList();
      List<Expression> equations = new ArrayList<>();
      List<Multiset<Integer>> values = new ArrayList<>();
      int complex = 1;
      for (Expression form : forms) {
        Multiset<Integer> roots =
            HashMultiset.create(
                random.ints(1 + random.nextInt(2), plain ? -9 : -1, 3).boxed().toList());
        boolean pair = random.nextInt(6) == 0;
        Expression product = pair ? E.add(E.multiply(form, form), E.one()) : E.one();
        for (int root : roots) {
          product = E.multiply(product, E.subtract(form, E.valueOf(root)));
        }
        complex *= roots.size() + (pair ? 2 : 0);
        values.add(roots);
        equations.add(product);
      }
      equations.set(
          0, E.add(equations.get(0), E.multiply(equations.get(1), E.valueOf(plain ? 0 : c[0]))));
      if (!plain && random.nextBoolean()) {
        equations.add(E.add(E.multiply(equations.get(0), forms.get(1)), equations.get(2)));
      }
      SortedMap<List<Integer>, Integer> expected =
          new TreeMap<>(Comparators.lexicographical(Comparator.<Integer>naturalOrder()));
      for (List<Integer> at : Lists.cartesianProduct(Lists.transform(values, ArrayList::new))) {
        int x = at.get(0);
        int y = at.get(1) - c[0] * x;
        expected.merge(
            List.of(x, y, at.get(2) - c[1] * x - c[2] * y - c[3] * x * y), 1, Integer::sum);
      }
      PolynomialSystem system = PolynomialSystem.of(equations, NAMES);
      assertEquals(complex, system.complexCount(), equations::toString);
      assertEquals(
          List.copyOf(expected.entrySet()),
          system.solutions().stream()
              .map(
                  p ->
                      Map.entry(
                          p.values().stream().map(PolynomialSystemTest::integer).toList(),
                          p.multiplicity()))
              .toList(),
          equations::toString);
    }
  }

  private static int integer(RealAlgebraic value) {
    int nearest = (int) Math.rint(value.doubleValue());
    assertEquals(0, value.compareTo(BigFraction.of(nearest)));
    return nearest;
  }

  @Test
  void knownCounts() {
    PolynomialSystem cyclic =
        PolynomialSystem.parse(
            "a+b+c+d+e",
            "a*b+b*c+c*d+d*e+e*a",
            "a*b*c+b*c*d+c*d*e+d*e*a+e*a*b",
            "a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c",
            "a*b*c*d*e = 1");
    assertEquals(70, cyclic.complexCount());
    assertEquals(10, cyclic.solutions().size());
    assertFalse(
        PolynomialSystem.parse("a+b+c+d", "a*b+b*c+c*d+d*a", "a*b*c+b*c*d+c*d*a+d*a*b", "a*b*c*d-1")
            .isFinite());
    assertEquals(0, PolynomialSystem.parse("x*y-1", "x", "z").complexCount());
    assertEquals(1, PolynomialSystem.parse("x*y-1", "x*y+x-2").complexCount());
    assertEquals(3, PolynomialSystem.parse("x^2", "x*y", "y^2").solutions().get(0).multiplicity());
  }

  @Test
  void aFirstPrimeThatLosesASolutionDoesNoHarm() {
    PolynomialSystem system =
        PolynomialSystem.parse("4611686018427387847*x^2 + x - 1", "y - x", "z - 1");
    assertEquals(2, system.solutions().size());
  }

  @Test
  void aTangentAtAnAlgebraicHeightIsATangency() {
    List<PolynomialSystem.Solution> found =
        PolynomialSystem.parse("x^2 + y^2 = 3", "y = sqrt(3)").solutions();
    assertEquals(
        List.of(
            new PolynomialSystem.Solution(
                List.of(RealAlgebraic.parse("0"), RealAlgebraic.parse("sqrt(3)")), 2)),
        found);
  }

  @Test
  void aSystemThatCannotFitIsRefusedWithItsCount() {
    assertTrue(
        assertThrows(
                LimitExceededException.class,
                () -> PolynomialSystem.parse("x^100-y", "y^100-z", "z^100-2"))
            .getMessage()
            .contains("1000000"));
  }
}
