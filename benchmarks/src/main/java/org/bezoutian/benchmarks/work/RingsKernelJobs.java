package org.bezoutian.benchmarks.work;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.multivar.MultivariateResultants;
import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.bezoutian.benchmarks.input.Lines;
import org.bezoutian.benchmarks.timing.Timed;
import org.openjdk.jmh.runner.RunnerException;

/** Rings' side of products, gcds and factors. */
public final class RingsKernelJobs {
  private RingsKernelJobs() {}

  /** Times the work that the environment names. */
  public static void main(String[] args) throws IOException, RunnerException, InterruptedException {
    String work = System.getenv("WORK");
    Lines input = Lines.read();
    Timed.measure(work.matches("(sparse|field)-.*") ? sparse(work, input) : dense(work, input));
  }

  private static TimedJob<?> dense(String work, Lines input) {
    BigInteger p = new BigInteger(input.modulus());
    List<UnivariatePolynomial<BigInteger>> given = new ArrayList<>();
    for (int i = 0; i < input.lines().size(); i++) {
      BigInteger[] coefficients =
          input.coefficients(i).stream().map(BigInteger::new).toArray(BigInteger[]::new);
      given.add(UnivariatePolynomial.create(p.isZero() ? Rings.Z : Rings.Zp(p), coefficients));
    }
    if (work.equals("sum")) {
      String[] names = {"x", "a"};
      MultivariatePolynomial<BigInteger> f =
          MultivariatePolynomial.parse(given.get(0).toString("a"), names);
      MultivariatePolynomial<BigInteger> g =
          MultivariatePolynomial.parse(given.get(1).toString("x"), names)
              .composition(0, MultivariatePolynomial.parse("x - a", names));
      return KernelJobs.job(
          () ->
              PolynomialMethods.Factor(MultivariateResultants.Resultant(f, g, 1).asUnivariate())
                  .get(0),
          RingsKernelJobs::value);
    }
    if (p.isZero() || p.bitLength() >= Long.SIZE) {
      return dense(work, given, RingsKernelJobs::value);
    }
    List<UnivariatePolynomialZp64> words =
        given.stream().map(UnivariatePolynomial::asOverZp64).toList();
    return work.equals("resultant")
        ? KernelJobs.job(
            () -> UnivariateResultants.Resultant(words.get(0), words.get(1)), value -> value)
        : dense(work, words, f -> value(f.toBigPoly()));
  }

  private static <F extends IUnivariatePolynomial<F>> TimedJob<?> dense(
      String work, List<F> given, ToLongFunction<F> value) {
    F f = given.get(0);
    F g = given.get(given.size() - 1);
    return switch (work) {
      case "product" -> KernelJobs.job(() -> f.clone().multiply(g), value);
      case "gcd" ->
          KernelJobs.job(
              () -> PolynomialMethods.PolynomialGCD(f, g),
              gcd -> value.applyAsLong(gcd.canonical()));
      default ->
          KernelJobs.job(
              () -> PolynomialMethods.Factor(f), all -> squares(all.factors, h -> h.degree() + 1));
    };
  }

  private static <F> long squares(List<F> factors, ToLongFunction<F> size) {
    return factors.stream().mapToLong(size).map(n -> n * n).sum();
  }

  private static long value(UnivariatePolynomial<BigInteger> f) {
    return KernelJobs.value(
        f.stream().map(c -> new java.math.BigInteger(c.toByteArray())).toList());
  }

  private static TimedJob<?> sparse(String work, Lines input) {
    String[] names = Lines.NAMES.subList(0, input.variables()).toArray(String[]::new);
    List<MultivariatePolynomial<BigInteger>> given =
        input.lines().stream().map(line -> MultivariatePolynomial.parse(line, names)).toList();
    MultivariatePolynomial<BigInteger> f = given.get(0);
    MultivariatePolynomial<BigInteger> g = given.get(given.size() - 1);
    ToLongFunction<MultivariatePolynomial<BigInteger>> squared =
        h ->
            h.evaluate(
                    LongStream.range(2, 2L + names.length)
                        .mapToObj(BigInteger::valueOf)
                        .toArray(BigInteger[]::new))
                .pow(2)
                .mod(BigInteger.ONE.shiftLeft(61).decrement())
                .longValue();
    return switch (work) {
      case "sparse-gcd" -> KernelJobs.job(() -> PolynomialMethods.PolynomialGCD(f, g), squared);
      case "sparse-resultant" ->
          KernelJobs.job(() -> MultivariateResultants.Resultant(f, g, 0), squared);
      case "field-resultant" ->
          KernelJobs.job(
              () ->
                  MultivariateDivision.remainder(
                      MultivariateResultants.Resultant(f, given.get(1), 0), g),
              squared);
      default ->
          KernelJobs.job(
              () -> PolynomialMethods.Factor(f),
              all -> squares(all.factors, MultivariatePolynomial::size));
    };
  }
}
