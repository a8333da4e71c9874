package org.bezoutian.cases;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.bezoutian.Execution;
import org.bezoutian.kernel.SparsePolynomial;
import org.bezoutian.kernel.divisors.SquareFreeParts;

/**
 * The equations of a case, by which polynomials are divided. Terms are ordered by total degree
 * first, so no remainder has a higher one. They are reduced by each other, but are no Gröbner
 * basis.
 */
final class Equations {
  private static final Comparator<int[]> GRADED =
      Comparator.<int[]>comparingLong(monomial -> Arrays.stream(monomial).asLongStream().sum())
          .thenComparing(Arrays::compare);

  private final List<SparsePolynomial> all = new ArrayList<>();

  Equations(List<SparsePolynomial> given) {
    Deque<SparsePolynomial> waiting = new ArrayDeque<>(given);
    while (!waiting.isEmpty()) {
      SparsePolynomial rest = remainders(List.of(waiting.remove())).get(0);
      if (!rest.isZero()) {
        SparsePolynomial next = SquareFreeParts.radical(rest);
        for (SparsePolynomial old : List.copyOf(all)) {
          if (!quotient(old, next).isZero()) {
            all.remove(old);
            waiting.add(old);
          }
        }
        all.add(next);
      }
    }
  }

  /** One multiple, by a number that is not zero, of the remainders of all. */
  List<SparsePolynomial> remainders(List<SparsePolynomial> polynomials) {
    List<SparsePolynomial> rest = polynomials;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (SparsePolynomial equation : all) {
        Execution.checkpoint();
        if (rest.stream().anyMatch(p -> !quotient(p, equation).isZero())) {
          BigInteger lead = equation.coefficient(leadingTerm(equation));
          rest =
              rest.stream()
                  .map(p -> p.scale(lead).subtract(quotient(p, equation).multiply(equation)))
                  .toList();
          changed = true;
        }
      }
    }
    return rest;
  }

  private static int leadingTerm(SparsePolynomial p) {
    return IntStream.range(0, p.size())
        .boxed()
        .max(Comparator.comparing(p::monomial, GRADED))
        .orElseThrow();
  }

  /** The terms that the leading monomial of the equation divides, divided by it. */
  private static SparsePolynomial quotient(SparsePolynomial p, SparsePolynomial equation) {
    int[] lead = equation.monomial(leadingTerm(equation));
    SparsePolynomial.Builder quotient = new SparsePolynomial.Builder(p.variables());
    for (int term = 0; term < p.size(); term++) {
      int[] monomial = p.monomial(term);
      Arrays.setAll(monomial, v -> monomial[v] - lead[v]);
      if (Arrays.stream(monomial).allMatch(exponent -> exponent >= 0)) {
        quotient.add(monomial, p.coefficient(term));
      }
    }
    return quotient.build();
  }
}
