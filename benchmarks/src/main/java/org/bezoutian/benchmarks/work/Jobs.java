package org.bezoutian.benchmarks.work;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.benchmarks.input.Input;
import org.bezoutian.benchmarks.input.Input.Pair;
import org.bezoutian.confederate.Confederate;
import org.bezoutian.confederate.Roots;
import org.bezoutian.numbers.Domains;
import org.bezoutian.orthogonal.Chebyshev;
import org.bezoutian.resultant.Bezout;
import org.bezoutian.resultant.Gcds;
import org.bezoutian.resultant.RealRoots;
import org.bezoutian.resultant.Resultants;
import org.bezoutian.resultant.Subresultant;
import org.bezoutian.resultant.Subresultants;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.Formula;
import org.bezoutian.symbolic.Program;

/** Our side of each work, through the public API. */
public final class Jobs {
  private static final Domain<BigFraction> Q = Domains.rationals();
  private static final Domain<Long> P = TimedJob.P;
  private static final Domain<Double> D = Domains.doubles();

  private Jobs() {}

  /** The job of a work; the method is a Bézout strategy or a confederate method, if one applies. */
  public static TimedJob<?> of(Work work, String method, Input input) {
    Map<String, Long> values = input.values(P);
    return switch (work) {
      case BEZOUT, CONFEDERATE ->
          TimedJob.ofMatrix(Q, matrix(work, method, input.over(Q)), P::valueOf);
      case BEZOUT_READ_OUT, CONFEDERATE_READ_OUT -> {
        Supplier<Matrix<BigFraction>> matrix = matrix(work, method, input.over(Q));
        yield TimedJob.of(() -> matrix.get().toLists(), TimedJob::flat, P::valueOf, Q::format);
      }
      case BEZOUT_PRIME -> TimedJob.ofMatrix(P, matrix(work, method, input.over(P)), x -> x);
      case BEZOUT_DOUBLE -> TimedJob.ofMatrix(D, matrix(work, method, input.over(D)), x -> 0L);
      case BEZOUT_CHEBYSHEV ->
          TimedJob.ofMatrix(D, matrix(work, method, input.in(new Chebyshev().over(D))), x -> 0L);
      case FILL_TRIANGLE -> new TimedJob<>(() -> triangle(input.degree()), rows -> 0, rows -> 0);
      case BEZOUT_EXPANDED, CONFEDERATE_EXPANDED ->
          TimedJob.ofMatrix(
              Expression.domain(),
              matrix(work, method, input.generic(Expression.domain())),
              entry -> entry.evaluate(P, values));
      case CONFEDERATE_UNEXPANDED ->
          new TimedJob<>(
              matrix(work, method, input.generic(Formula.domain())),
              matrix -> TimedJob.checksum(program(matrix).evaluate(P, values)),
              matrix ->
                  TimedJob.characters(program(matrix).definitions(), Object::toString)
                      + TimedJob.characters(program(matrix).outputs(), text -> text));
      case DISCRIMINANT -> {
        Polynomial<Expression> f = input.generic(Expression.domain()).f();
        yield TimedJob.of(
            () -> Resultants.discriminant(f),
            List::of,
            value -> value.evaluate(P, values),
            Expression::toString);
      }
      default -> rational(work, input.over(Q));
    };
  }

  private static TimedJob<?> rational(Work work, Pair<BigFraction> pair) {
    Polynomial<BigFraction> f = pair.f();
    Polynomial<BigFraction> g = pair.g();
    return switch (work) {
      case RESULTANT ->
          TimedJob.of(() -> Resultants.resultant(f, g), List::of, P::valueOf, Q::format);
      case SUBRESULTANTS ->
          TimedJob.ofPolynomials(
              () -> Subresultants.all(f, g).stream().map(Subresultant::polynomial).toList());
      case NUMERIC_DISCRIMINANT ->
          TimedJob.of(() -> Resultants.discriminant(f), List::of, P::valueOf, Q::format);
      case FIRST_SUBRESULTANT ->
          TimedJob.ofPolynomials(() -> List.of(Subresultants.at(f, g, 1).polynomial()));
      case PRINCIPAL ->
          TimedJob.of(() -> Subresultants.principal(f, g), all -> all, P::valueOf, Q::format);
      case GCD -> TimedJob.ofPolynomials(() -> List.of(Gcds.gcd(f, g)));
      case CONVERT -> TimedJob.ofPolynomials(() -> List.of(f.convert(new Chebyshev().over(Q))));
      case REAL_ROOTS ->
          TimedJob.of(() -> RealRoots.count(f), List::of, Integer::longValue, Object::toString);
      case ROOTS ->
          TimedJob.of(() -> Roots.of(f), roots -> roots, root -> 0L, Domains.complexes()::format);
      default -> throw new IllegalArgumentException(work + " has no job");
    };
  }

  private static <T> Supplier<Matrix<T>> matrix(Work work, String method, Pair<T> pair) {
    if (work.name().startsWith("BEZOUT")) {
      Bezout.Strategy strategy =
          method.isEmpty() ? Bezout.strategy(pair.f().basis()) : Bezout.Strategy.valueOf(method);
      return () -> Bezout.matrix(pair.f(), pair.g(), strategy);
    }
    Confederate.Method chosen =
        method.isEmpty()
            ? Confederate.method(pair.f().basis())
            : Confederate.Method.valueOf(method);
    return () -> Confederate.resultantMatrix(pair.f(), pair.g(), chosen);
  }

  private static Program program(Matrix<Formula> matrix) {
    return Program.of(TimedJob.flat(matrix.toLists()));
  }

  private static double[][] triangle(int n) {
    double[][] rows = new double[n][];
    for (int p = 0; p < n; p++) {
      rows[p] = new double[p + 1];
      Arrays.fill(rows[p], p);
    }
    return rows;
  }
}
