package org.bezoutian.benchmarks.work;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.benchmarks.input.Input;
import org.bezoutian.numbers.Domains;

/** Rings' side of each work, on integer polynomials in monomials. */
public final class RingsJobs {
  private static final Domain<Long> P = TimedJob.P;
  private static final BigInteger POINT = BigInteger.valueOf(TimedJob.POINT);

  private RingsJobs() {}

  public static TimedJob<?> of(Work work, Input input) {
    UnivariatePolynomial<BigInteger> f = UnivariatePolynomial.create(Rings.Z, integers(input.f()));
    UnivariatePolynomial<BigInteger> g = UnivariatePolynomial.create(Rings.Z, integers(input.g()));
    return switch (work) {
      // Rings' default is modular, and far slower than its own chain on long coefficients.
      case RESULTANT ->
          job(
              () ->
                  f.maxAbsCoefficient().isLong()
                      ? UnivariateResultants.Resultant(f, g)
                      : UnivariateResultants.SubresultantPRS(f, g).resultant(),
              RingsJobs::residue);
      case GCD ->
          job(
              () -> UnivariateGCD.PolynomialGCD(f, g),
              gcd -> P.divide(residue(gcd.evaluate(POINT)), residue(gcd.lc())));
      case SUBRESULTANTS ->
          job(
              () -> UnivariateResultants.SubresultantPRS(f, g).remainders,
              all ->
                  TimedJob.checksum(
                      Lists.reverse(all.subList(2, all.size())).stream()
                          .map(s -> residue(s.evaluate(POINT)))
                          .toList()));
      case DISCRIMINANT -> {
        MultivariateRing<MultivariatePolynomial<BigInteger>> ring =
            Rings.MultivariateRingZ(input.f().size());
        UnivariatePolynomial<MultivariatePolynomial<BigInteger>> general =
            UnivariatePolynomial.zero(ring);
        for (int k = 0; k < input.f().size(); k++) {
          general.set(k, ring.variable(k));
        }
        yield job(
            () -> UnivariateResultants.Discriminant(general),
            value -> residue(value.evaluate(integers(input.f()))));
      }
      default -> throw new IllegalArgumentException("Rings has no job for " + work);
    };
  }

  private static <R> TimedJob<R> job(Supplier<R> call, ToLongFunction<R> checksum) {
    return new TimedJob<>(call, checksum, result -> result.toString().length());
  }

  private static BigInteger[] integers(List<BigFraction> values) {
    return values.stream()
        .map(value -> new BigInteger(Domains.integers().valueOf(value)))
        .toArray(BigInteger[]::new);
  }

  private static long residue(BigInteger value) {
    return P.valueOf(new java.math.BigInteger(value.toByteArray()));
  }
}
