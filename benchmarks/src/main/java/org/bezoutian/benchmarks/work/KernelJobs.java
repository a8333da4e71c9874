package org.bezoutian.benchmarks.work;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.benchmarks.input.Lines;
import org.bezoutian.benchmarks.timing.Timed;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.newton.Newton;
import org.bezoutian.numbers.Domains;
import org.bezoutian.resultant.DixonMatrix;
import org.bezoutian.resultant.Factors;
import org.bezoutian.resultant.Gcds;
import org.bezoutian.resultant.RealRoots;
import org.bezoutian.resultant.Resultants;
import org.bezoutian.resultant.TensorPolynomial;
import org.bezoutian.roots.FieldElement;
import org.bezoutian.roots.NumberField;
import org.bezoutian.roots.RealAlgebraic;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.Elimination;
import org.bezoutian.systems.ImplicitEquation;
import org.bezoutian.systems.PolynomialSystem;
import org.openjdk.jmh.runner.RunnerException;

/** Our side of products, gcds and factors, through the public API. */
public final class KernelJobs {
  private static final Domain<Long> P = TimedJob.P;
  private static final Domain<Expression> E = Expression.domain();

  private KernelJobs() {}

  /** Times the work that the environment names. */
  public static void main(String[] args) throws IOException, RunnerException, InterruptedException {
    Timed.measure(of(System.getenv("WORK"), Lines.read()));
  }

  static <R> TimedJob<R> job(Supplier<R> call, ToLongFunction<R> checksum) {
    return new TimedJob<>(call, checksum, result -> 0);
  }

  private static TimedJob<?> of(String work, Lines input) {
    if (!input.lines().get(0).startsWith("[")) {
      return ofFormulas(work, input.formulas(), input.variables());
    }
    BigInteger p = input.modulus();
    Domain<?> numbers = work.matches("product|.*newton") ? Domains.integers() : Domains.rationals();
    Domain<?> domain =
        p.signum() == 0
            ? numbers
            : p.bitLength() < Long.SIZE ? Domains.primeField(p.longValue()) : Domains.primeField(p);
    return dense(work, input, domain);
  }

  private static <T> TimedJob<?> dense(String work, Lines input, Domain<T> domain) {
    Basis<T> powers = Monomials.basis(domain);
    IntFunction<Polynomial<T>> line =
        i -> powers.polynomial(input.coefficients(i).stream().map(domain::valueOf).toList());
    Polynomial<T> f = line.apply(0);
    Polynomial<T> g = line.apply(input.lines().size() - 1);
    return switch (work) {
      case "product" -> job(() -> f.multiply(g), KernelJobs::value);
      case "gcd" -> job(() -> Gcds.gcd(f, g), gcd -> value(gcd.primitivePart()));
      case "resultant" ->
          job(() -> Resultants.resultant(f, g), value -> Long.parseLong(domain.format(value)));
      case "to-newton" ->
          job(() -> f.convert(Newton.basis(domain, g.coefficients())), KernelJobs::value);
      case "from-newton" ->
          job(
              () -> Newton.basis(domain, g.coefficients()).polynomial(f.row()).convert(powers),
              KernelJobs::value);
      case "factor" ->
          job(
              () -> Factors.of(f),
              all ->
                  all.factors().stream()
                      .mapToLong(h -> h.multiplicity() * LongMath.pow(h.value().degree() + 1L, 2))
                      .sum());
      default -> {
        List<RealAlgebraic> terms =
            Stream.of(f, g)
                .map(
                    h ->
                        RealRoots.isolate(h.over(Domains.rationals()).orElseThrow()).get(0).value())
                .toList();
        yield job(() -> terms.get(0).add(terms.get(1)).minimalPolynomial(), KernelJobs::value);
      }
    };
  }

  /** The coefficients as integers, in powers of 3. */
  private static <T> long value(Polynomial<T> f) {
    return value(
        Lists.transform(
            f.coefficients(),
            c -> c instanceof BigInteger whole ? whole : new BigInteger(f.domain().format(c))));
  }

  static long value(List<BigInteger> coefficients) {
    return Lists.reverse(coefficients).stream()
        .map(P::valueOf)
        .reduce(0L, (sum, c) -> P.add(P.multiply(sum, TimedJob.POINT), c));
  }

  private static TimedJob<?> ofFormulas(String work, List<Expression> all, int variables) {
    Expression f = all.get(0);
    Expression g = all.get(all.size() - 1);
    Function<Expression, Polynomial<Expression>> inX =
        h -> Monomials.basis(E).polynomial(h.coefficientsOf("x"));
    return switch (work) {
      case "sparse-gcd" -> job(() -> f.gcd(g), KernelJobs::squared);
      case "sparse-factor" ->
          job(
              () -> Factors.of(f),
              found ->
                  found.factors().stream()
                      .mapToLong(h -> LongMath.pow(h.value().termCount(), 2))
                      .sum());
      case "sparse-resultant" -> {
        List<Polynomial<Expression>> pair = all.stream().map(inX).toList();
        yield job(() -> Resultants.resultant(pair.get(0), pair.get(1)), KernelJobs::squared);
      }
      case "sparse-determinant" -> {
        Matrix<Expression> matrix =
            Matrix.ofMemberRows(
                E, Lists.partition(all, (int) Math.sqrt(all.size())).stream().map(E::row).toList());
        yield job(matrix::determinant, KernelJobs::squared);
      }
      case "field-resultant" -> {
        NumberField<BigFraction> field = NumberField.of("root(" + g + ", 1)");
        List<Polynomial<FieldElement<BigFraction>>> over =
            all.stream()
                .map(
                    h -> inX.apply(h).map(field, c -> c.evaluate(field, name -> field.generator())))
                .toList();
        yield job(
            () -> Resultants.resultant(over.get(0), over.get(1)),
            value -> P.power(value.inPrimitiveElement().map(P, P::valueOf).evaluate(3L), 2));
      }
      case "patch" -> {
        List<Expression> coordinates =
            IntStream.range(0, 3)
                .mapToObj(i -> E.add(all.get(i), E.symbol(Lines.NAMES.get(4 + i))))
                .toList();
        ToLongBiFunction<Expression, Integer> at =
            (h, first) -> h.evaluate(P, name -> (long) first + "xyz".indexOf(name));
        yield job(
            () -> ImplicitEquation.of(coordinates, List.of("x", "a")),
            h -> P.divide(at.applyAsLong(h, 6), at.applyAsLong(h, 7)));
      }
      case "solve" -> {
        yield job(
            () -> {
              List<PolynomialSystem.Solution> found =
                  PolynomialSystem.of(all, Lines.NAMES.subList(0, variables)).solutions();
              return found.stream()
                  .map(p -> p.values().stream().map(value -> value.toDigits(17)).toList())
                  .toList();
            },
            List::size);
      }
      case "eliminate" -> {
        List<String> gone = Splitter.on(',').splitToList(System.getenv("GONE"));
        yield job(
            () -> Elimination.of(all, gone),
            found ->
                found.factors().stream()
                    .mapToLong(h -> LongMath.pow(h.polynomial().termCount(), 2))
                    .sum());
      }
      default -> dixon(all, work.equals("dixon"));
    };
  }

  /** The formulas' coefficients are taken as those in a Newton basis. */
  private static TimedJob<?> dixon(List<Expression> formulas, boolean inBasis) {
    Basis<BigFraction> powers = Monomials.basis();
    int degree = formulas.get(0).degreeIn("x");
    Basis<BigFraction> newton = Newton.basis(new Random(0).longs(2L * degree, -99, 100).toArray());
    List<TensorPolynomial<BigFraction>> given =
        formulas.stream()
            .map(f -> TensorPolynomial.ofFormula(powers, f, List.of("x", "a")))
            .map(f -> TensorPolynomial.of(newton, f.degrees(), f.coefficients()))
            .toList();
    Supplier<List<BigFraction>> direct =
        () -> Lists.reverse(TimedJob.flat(DixonMatrix.of(given).entries()));
    Supplier<List<BigFraction>> detour =
        () -> {
          DixonMatrix<BigFraction> plain =
              DixonMatrix.of(given.stream().map(f -> f.convert(powers)).toList());
          List<Integer> degrees = List.of(degree - 1, 2 * degree - 1, 2 * degree - 1, degree - 1);
          return TensorPolynomial.of(powers, degrees, Lists.reverse(TimedJob.flat(plain.entries())))
              .convert(newton)
              .coefficients();
        };
    return job(
        inBasis ? direct : detour,
        entries -> TimedJob.checksum(Lists.transform(entries, P::valueOf)));
  }

  /** At 2, 3, 4, …; the square hides the sign of a gcd. */
  private static long squared(Expression f) {
    return P.power(f.evaluate(P, name -> 2L + Lines.NAMES.indexOf(name)), 2);
  }
}
