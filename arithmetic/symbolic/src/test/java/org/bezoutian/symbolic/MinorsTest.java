package org.bezoutian.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bezoutian.algebra.Determinants;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.algebra.Row;
import org.junit.jupiter.api.Test;

/** Against Berkowitz's algorithm, which neither divides nor takes images. */
class MinorsTest {
  private static final Domain<Expression> E = Expression.domain();
  private static final int RUNS = Integer.getInteger("fuzz.runs", 20_000);

  private static Expression entry(Random random, int parameters) {
    return Expression.parse(
        random.nextInt(4) == 0
            ? "0"
            : (random.nextInt(19) - 9)
                + "/2*t"
                + random.nextInt(parameters)
                + "^"
                + random.nextInt(3)
                + " + "
                + random.nextInt(3));
  }

  private static List<Row<Expression>> rows(Random random, int height, int width) {
    int parameters = 1 + random.nextInt(3);
    return IntStream.range(0, height)
        .mapToObj(i -> E.row(width, j -> entry(random, parameters)))
        .toList();
  }

  @Test
  void takesDeterminantsAndLargestMinors() {
    Random random = new Random(1);
    for (int run = 0; run < RUNS / 400; run++) {
      int n = 4 + random.nextInt(2);
      List<Row<Expression>> wide = rows(random, n, n + 1);
      Row<Expression> minors = Determinants.polynomial(E, wide);
      for (int j = 0; j < 2; j++) {
        int last = j;
        List<Row<Expression>> square =
            wide.stream().map(row -> E.row(n, c -> row.get(c < n - 1 ? n - c : last))).toList();
        Expression expected = Determinants.divisionFree(E, square);
        assertEquals(expected, minors.get(j));
        assertEquals(expected, Matrix.ofMemberRows(E, square).determinant());
      }
    }
  }

  /** A product through r dimensions, of factors with a unit block, has the rank r. */
  @Test
  void provesRanks() {
    Random random = new Random(2);
    for (int run = 0; run < RUNS / 1000; run++) {
      int r = run % 6;
      List<Matrix<Expression>> factors = new ArrayList<>();
      for (int factor = 0; factor < 2; factor++) {
        factors.add(
            Matrix.ofMemberRows(
                E,
                IntStream.range(0, 5)
                    .mapToObj(
                        i ->
                            E.row(
                                5,
                                j ->
                                    j >= r || 4 - i < j
                                        ? E.zero()
                                        : 4 - i == j ? E.one() : entry(random, 2)))
                    .toList()));
      }
      assertEquals(r, factors.get(0).multiply(factors.get(1).transpose()).rank());
    }
  }

  /** The first prime is 2^26 − 5, and sees too low a rank. */
  @Test
  void doesNotTrustTheRankOfAnImage() {
    Expression hidden = Expression.parse("(2^26 - 5) * t + 1");
    List<Row<Expression>> rows =
        IntStream.range(0, 4)
            .mapToObj(i -> E.row(4, j -> i == j && i > 0 ? hidden : E.one()))
            .toList();
    assertEquals(4, Matrix.ofMemberRows(E, rows).rank());
  }

  /**
   * A Hadamard matrix meets the bound on the size, and its scaled rows and columns that on degrees.
   */
  @Test
  void reachesTheBounds() {
    for (int bits = 0; bits < 27; bits++) {
      String scale = "2^" + bits;
      List<Row<Expression>> rows =
          IntStream.range(0, 4)
              .mapToObj(
                  i ->
                      E.row(
                          4,
                          j ->
                              Expression.parse(
                                  (Integer.bitCount(i & j) % 2 == 0 ? "" : "-")
                                      + "("
                                      + scale
                                      + " + "
                                      + (j == 0 ? 1 : 0)
                                      + ") * s^"
                                      + i
                                      + " * t^"
                                      + j)))
              .toList();
      assertEquals(
          Expression.parse("16 * (" + scale + ")^3 * (" + scale + " + 1) * s^6 * t^6"),
          Matrix.ofMemberRows(E, rows).determinant());
    }
  }
}
