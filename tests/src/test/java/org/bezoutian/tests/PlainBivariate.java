package org.bezoutian.tests;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bezoutian.fixtures.PlainPolynomial;

/** A polynomial in x and y by its coefficients of y⁰, y¹, …, with none of the library's code. */
record PlainBivariate(List<PlainPolynomial> rows) {
  private static final PlainPolynomial ZERO = PlainPolynomial.of();

  static PlainBivariate ofRows(int degree, IntFunction<PlainPolynomial> row) {
    List<PlainPolynomial> rows =
        new ArrayList<>(IntStream.rangeClosed(0, degree).mapToObj(row).toList());
    while (!rows.isEmpty() && rows.get(rows.size() - 1).degree() < 0) {
      rows.remove(rows.size() - 1);
    }
    return new PlainBivariate(rows);
  }

  /** From the coefficients of x^i y^j with i + j up to the degree. */
  static PlainBivariate of(int degree, IntBinaryOperator coefficient) {
    return ofRows(
        degree,
        j -> PlainPolynomial.of(degree - j, i -> BigInteger.valueOf(coefficient.applyAsInt(i, j))));
  }

  int degree() {
    return rows.size() - 1;
  }

  PlainPolynomial row(int j) {
    return j >= 0 && j <= degree() ? rows.get(j) : ZERO;
  }

  PlainBivariate plus(PlainBivariate other) {
    return ofRows(Math.max(degree(), other.degree()), j -> row(j).plus(other.row(j)));
  }

  PlainBivariate times(PlainBivariate other) {
    return ofRows(
        degree() + other.degree(),
        j ->
            IntStream.rangeClosed(0, j)
                .mapToObj(k -> row(k).times(other.row(j - k)))
                .reduce(ZERO, PlainPolynomial::plus));
  }

  /** F(x − c y, y). */
  PlainBivariate sheared(int c) {
    PlainBivariate line = of(1, (i, j) -> i - c * j);
    PlainBivariate total = new PlainBivariate(List.of());
    for (int i = rows.stream().mapToInt(PlainPolynomial::degree).max().orElse(0); i >= 0; i--) {
      int power = i;
      total =
          total
              .times(line)
              .plus(ofRows(degree(), j -> PlainPolynomial.of(0, k -> row(j).get(power))));
    }
    return total;
  }

  /** The resultant in y up to its sign: Sylvester's determinant, by Bareiss's elimination. */
  PlainPolynomial resultant(PlainBivariate other) {
    int n = degree() + other.degree();
    List<PlainPolynomial[]> a = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      PlainBivariate p = i < other.degree() ? this : other;
      int shift = i < other.degree() ? i : i - other.degree();
      a.add(
          IntStream.range(0, n)
              .mapToObj(j -> p.row(p.degree() + shift - j))
              .toArray(PlainPolynomial[]::new));
    }
    PlainPolynomial previous = PlainPolynomial.of(1);
    for (int c = 0; c < n && previous.degree() >= 0; c++) {
      for (int i = c + 1; i < n && a.get(c)[c].degree() < 0; i++) {
        Collections.swap(a, c, i);
      }
      PlainPolynomial[] pivot = a.get(c);
      for (PlainPolynomial[] row : a.subList(c + 1, n)) {
        for (int j = c + 1; j < n; j++) {
          row[j] = row[j].times(pivot[c]).minus(row[c].times(pivot[j])).over(previous);
        }
      }
      previous = pivot[c];
    }
    return previous;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("+").add("0");
    for (int j = 0; j <= degree(); j++) {
      for (int i = 0; i <= row(j).degree(); i++) {
        text.add("(" + row(j).get(i) + ")*x^" + i + "*y^" + j);
      }
    }
    return text.toString();
  }
}
