package org.bezoutian.benchmarks.work;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.resultant.Gcds;
import org.bezoutian.resultant.Resultants;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.text.Text;

/** Our side of a work on two polynomials in x, y and z. Results are checked at a point. */
public final class EliminationJobs {
  private static final Domain<Long> P = TimedJob.P;
  private static final ImmutableMap<String, Long> POINT = ImmutableMap.of("y", 5L, "z", 7L);

  private EliminationJobs() {}

  public static TimedJob<?> of(String work, Path input) throws IOException {
    List<Polynomial<Expression>> pair =
        Files.readAllLines(input).stream()
            .map(line -> Text.of(line).polynomial(Monomials.basis(Expression.domain())))
            .toList();
    return work.equals("gcd")
        ? new TimedJob<>(() -> Gcds.gcd(pair), h -> P.divide(at(h, 3), at(h, 2)), h -> 0)
        : new TimedJob<>(
            () -> Resultants.resultant(pair.get(0), pair.get(1)),
            value -> value.evaluate(P, POINT),
            value -> 0);
  }

  private static long at(Polynomial<Expression> p, long x) {
    return p.map(P, value -> value.evaluate(P, POINT)).evaluate(x);
  }
}
