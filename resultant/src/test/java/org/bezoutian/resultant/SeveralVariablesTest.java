package org.bezoutian.resultant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Basis;
import org.bezoutian.fixtures.Definitions;
import org.bezoutian.fixtures.Fixtures;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.newton.Newton;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;
import org.junit.jupiter.api.Test;

class SeveralVariablesTest {
  private static final Domain<BigFraction> Q = Domains.rationals();
  private static final int RUNS = Integer.getInteger("fuzz.runs", 20_000);
  private final Random random = new Random(26);

  private <T> TensorPolynomial<T> tensor(Basis<T> basis, int variables, int most) {
    List<Integer> degrees = random.ints(variables, 1, most + 1).boxed().toList();
    return TensorPolynomial.of(
        basis,
        degrees,
        random
            .longs(TensorPolynomial.count(degrees), -4, 5)
            .mapToObj(basis.domain()::valueOf)
            .toList());
  }

  /** Σ c Π φ(x), from the members in monomials. */
  private static BigFraction value(
      Basis<BigFraction> basis,
      List<Integer> index,
      List<Integer> degrees,
      List<BigFraction> point) {
    return IntStream.range(0, index.size())
        .mapToObj(
            v ->
                Definitions.value(
                    basis.rules().member(index.get(v), degrees.get(v)).toList(), point.get(v)))
        .reduce(BigFraction.ONE, BigFraction::multiply);
  }

  private static BigFraction value(TensorPolynomial<BigFraction> f, List<BigFraction> point) {
    return f.terms().entrySet().stream()
        .map(term -> term.getValue().multiply(value(f.basis(), term.getKey(), f.degrees(), point)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  private List<BigFraction> point(int variables, int from) {
    return random.ints(variables, from, from + 9).mapToObj(BigFraction::of).toList();
  }

  @Test
  void dixonsMatrixHoldsTheDeterminantInEveryBasis() {
    List<Basis<BigFraction>> bases = Fixtures.bases();
    for (int run = 0; run < Math.max(RUNS / 500, 3 * bases.size()); run++) {
      Basis<BigFraction> basis = bases.get(run % bases.size());
      int k = run / bases.size() % 100 == 2 ? 3 : 1 + run / bases.size() % 2;
      List<TensorPolynomial<BigFraction>> all =
          Stream.generate(() -> tensor(basis, k, k == 3 ? 1 : 2)).limit(k + 1).toList();
      List<BigFraction> x = point(k, 1);
      List<BigFraction> u = point(k, -9);
      List<List<BigFraction>> rows = new ArrayList<>();
      for (int i = 0; i <= k; i++) {
        List<BigFraction> mixed =
            ImmutableList.copyOf(Iterables.concat(u.subList(0, i), x.subList(i, k)));
        rows.add(all.stream().map(f -> value(f, mixed)).toList());
      }
      BigFraction expected = Definitions.determinant(rows);
      for (int v = 0; v < k; v++) {
        expected = expected.divide(x.get(v).subtract(u.get(v)));
      }
      List<Integer> m = TensorPolynomial.commonDegrees(all);
      List<Integer> ofX = IntStream.range(0, k).mapToObj(v -> (v + 1) * m.get(v) - 1).toList();
      List<Integer> ofU = IntStream.range(0, k).mapToObj(v -> (k - v) * m.get(v) - 1).toList();
      DixonMatrix<BigFraction> matrix = DixonMatrix.of(all);
      List<BigFraction> right =
          matrix.columns().stream().map(index -> value(basis, index, ofU, u)).toList();
      for (int i = 0; i < matrix.rows().size(); i++) {
        BigFraction left = value(basis, matrix.rows().get(i), ofX, x);
        for (int j = 0; j < right.size(); j++) {
          expected =
              expected.subtract(
                  matrix.entries().get(i).get(j).multiply(left).multiply(right.get(j)));
        }
      }
      assertEquals(0, expected.signum(), basis + " " + all);
    }
  }

  @Test
  void arithmeticAgreesWithValues() {
    for (Basis<BigFraction> basis : Fixtures.bases()) {
      TensorPolynomial<BigFraction> f = tensor(basis, 3, 2);
      TensorPolynomial<BigFraction> g = tensor(basis, 3, 2);
      List<BigFraction> at = point(3, -4);
      assertEquals(
          value(f, at).multiply(value(g, at)).add(value(f, at)).subtract(value(g, at)),
          f.multiply(g).add(f).subtract(g).evaluate(at));
      List<String> names = List.of("c", "a", "b");
      assertEquals(
          value(f, at),
          value(
              TensorPolynomial.ofFormula(basis, Expression.parse(f.toFormula(names)), names), at));
    }
  }

  @Test
  void aNewtonBasisNeedsNoMoreNodesThanTheMatrixHas() {
    List<TensorPolynomial<BigFraction>> all =
        Stream.of("x*y+1", "x-2*y", "x*y+y+5")
            .map(
                f ->
                    TensorPolynomial.ofFormula(
                        Newton.basis(7), Expression.parse(f), List.of("x", "y")))
            .toList();
    assertEquals(
        DixonMatrix.of(all.stream().map(f -> f.convert(Newton.basis(7, 3, 4))).toList()),
        DixonMatrix.of(all));
  }

  /**
   * The resultant of products of linear forms is the product of their determinants. Zeros make 0/0.
   */
  @Test
  void macaulaysResultantIsMultiplicative() {
    for (int run = 0; run < RUNS / 200; run++) {
      int k = run % 50 == 0 ? 3 : 1 + run % 2;
      List<String> names = List.of("x", "y", "z").subList(0, k);
      List<List<List<BigFraction>>> factors = new ArrayList<>();
      List<Expression> products = new ArrayList<>();
      for (int i = 0; i <= k; i++) {
        List<List<BigFraction>> forms = new ArrayList<>();
        StringJoiner product = new StringJoiner("*");
        for (int j = random.nextInt(k == 3 && i > 1 ? 1 : 2); j >= 0; j--) {
          int[] c = random.ints(k + 1, -1, 3).toArray();
          c[random.nextInt(k)] = 1;
          forms.add(IntStream.of(c).mapToObj(BigFraction::of).toList());
          product.add(
              IntStream.rangeClosed(0, k)
                  .mapToObj(v -> c[v] + (v < k ? "*" + names.get(v) : ""))
                  .collect(Collectors.joining("+", "(", ")")));
        }
        factors.add(forms);
        products.add(Expression.parse(product.toString()));
      }
      BigFraction expected =
          Lists.cartesianProduct(factors).stream()
              .map(Definitions::determinant)
              .reduce(BigFraction.ONE, BigFraction::multiply);
      for (Domain<?> domain : List.of(Q, Domains.integers(), Domains.primeField(3))) {
        assertResultant(domain, expected, products, names);
      }
    }
  }

  private static <T> void assertResultant(
      Domain<T> domain, BigFraction expected, List<Expression> formulas, List<String> names) {
    T found =
        Macaulay.resultant(
            formulas.stream()
                .map(f -> TensorPolynomial.ofFormula(Monomials.basis(domain), f, names))
                .toList());
    assertTrue(
        domain.isZero(domain.subtract(domain.valueOf(expected), found)),
        formulas + " over " + domain);
  }
}
