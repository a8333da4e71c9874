package org.bezoutian.systems;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezoutian.LimitExceededException;
import org.bezoutian.kernel.SparsePolynomial;
import org.bezoutian.modular.FractionField;
import org.bezoutian.symbolic.Expression;

/** The way between expressions and tables of integers, c[j][i] for x^i y^j. */
final class Expressions {
  static final FractionField<Expression> FIELD = (FractionField<Expression>) Expression.domain();

  /** The most entries in a table. */
  private static final long MAX_ENTRIES = 1 << 22;

  private Expressions() {}

  /** Two names in the order in which the field wants them. */
  private static List<String> ordered(String x, String y) {
    return FIELD.variables(List.of(Expression.parameter(x), Expression.parameter(y)));
  }

  /** The numerators of the values over one denominator, with no common integer factor. */
  static List<BigInteger[][]> tables(List<Expression> values, String x, String y) {
    List<String> names = ordered(x, y);
    return FIELD.clear(values, names).numerators().stream()
        .map(p -> table(p, names.indexOf(x)))
        .toList();
  }

  private static BigInteger[][] table(SparsePolynomial p, int x) {
    int width = 1 + IntStream.range(0, p.size()).map(term -> p.exponent(term, x)).max().orElse(0);
    int height =
        1 + IntStream.range(0, p.size()).map(term -> p.exponent(term, 1 - x)).max().orElse(0);
    if ((long) width * height > MAX_ENTRIES) {
      throw new LimitExceededException(
          "the product of the degrees in the two variables is past the limit of " + MAX_ENTRIES);
    }
    BigInteger[][] table = new BigInteger[height][width];
    Stream.of(table).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    for (int term = 0; term < p.size(); term++) {
      table[p.exponent(term, 1 - x)][p.exponent(term, x)] = p.coefficient(term);
    }
    return table;
  }

  /** Σ coefficient(i, j) x^i y^j up to the two degrees. */
  static Expression of(
      int degreeX, int degreeY, Bivariate.Entries coefficient, String x, String y) {
    List<String> names = ordered(x, y);
    boolean xFirst = names.get(0).equals(x);
    IntStream.Builder exponents = IntStream.builder();
    List<BigInteger> coefficients = new ArrayList<>();
    for (int first = xFirst ? degreeX : degreeY; first >= 0; first--) {
      for (int second = xFirst ? degreeY : degreeX; second >= 0; second--) {
        BigInteger c = xFirst ? coefficient.at(first, second) : coefficient.at(second, first);
        if (c.signum() != 0) {
          exponents.add(first).add(second);
          coefficients.add(c);
        }
      }
    }
    return FIELD.valueOf(
        new SparsePolynomial(
            2, exponents.build().toArray(), coefficients.toArray(new BigInteger[0])),
        names);
  }
}
