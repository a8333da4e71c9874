package org.bezoutian.benchmarks.input;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;

/**
 * Seeded input as a modulus, or 0, and lines of text: lists of coefficients in brackets, or
 * formulas.
 *
 * @param variables how many of {@link #NAMES} may occur
 */
public record Lines(BigInteger modulus, int variables, List<String> lines) {
  public static final ImmutableList<String> NAMES =
      ImmutableList.of("x", "a", "b", "c", "d", "e", "f", "g", "h");

  public static final BigInteger WORD_PRIME =
      BigInteger.TWO.pow(60).subtract(BigInteger.valueOf(93));
  public static final BigInteger LONG_PRIME = BigInteger.TWO.pow(255).nextProbablePrime();

  private static final Domain<Expression> E = Expression.domain();

  public static Lines ofLists(BigInteger modulus, List<Polynomial<BigInteger>> polynomials) {
    return new Lines(
        modulus, 1, polynomials.stream().map(p -> p.toString().replace(" ", "")).toList());
  }

  public static Lines ofFormulas(int variables, List<Expression> formulas) {
    return new Lines(
        BigInteger.ZERO,
        variables,
        formulas.stream().map(f -> f.toString().replace(" ", "")).toList());
  }

  public Path write(Path file) throws IOException {
    return Files.write(file, Lists.asList(modulus.toString(), lines.toArray(String[]::new)));
  }

  /** The input that the environment names. */
  public static Lines read() throws IOException {
    List<String> all = Files.readAllLines(Path.of(System.getenv("INPUT")));
    return new Lines(
        new BigInteger(all.get(0)),
        Integer.parseInt(System.getenv("VARIABLES")),
        all.subList(1, all.size()));
  }

  public List<BigInteger> coefficients(int line) {
    return Splitter.onPattern("[\\[,\\]]")
        .omitEmptyStrings()
        .splitToStream(lines.get(line))
        .map(BigInteger::new)
        .toList();
  }

  public List<Expression> formulas() {
    return lines.stream().map(Expression::parse).toList();
  }

  /** Odd coefficients of up to so many bits, with either sign. */
  public static Polynomial<BigInteger> dense(Random random, int degree, int bits) {
    return Monomials.basis(Domains.integers())
        .polynomial(Stream.generate(() -> odd(random, bits)).limit(degree + 1L).toList());
  }

  private static BigInteger odd(Random random, int bits) {
    return new BigInteger(bits + 1, random).subtract(BigInteger.TWO.pow(bits)).setBit(0);
  }

  /** So many terms, with each exponent up to a degree. */
  public static Expression sparse(Random random, int variables, int terms, int degree) {
    return sum(
        random,
        NAMES,
        Stream.generate(() -> random.ints(variables, 0, degree + 1).boxed().toList()).limit(terms));
  }

  /** Every term up to a total degree. */
  public static Expression full(Random random, List<String> names, int degree) {
    return sum(
        random,
        names,
        exponents(names.size(), degree)
            .filter(powers -> powers.stream().mapToInt(e -> e).sum() <= degree));
  }

  /** Every term up to a degree in each name. */
  public static Expression box(Random random, List<String> names, int degree) {
    return sum(random, names, exponents(names.size(), degree));
  }

  private static Stream<List<Integer>> exponents(int variables, int degree) {
    return Lists.cartesianProduct(
        Collections.nCopies(variables, IntStream.rangeClosed(0, degree).boxed().toList()))
        .stream();
  }

  /** With coefficients of 8 bits. */
  private static Expression sum(
      Random random, List<String> names, Stream<List<Integer>> monomials) {
    return Expression.parse(
        monomials
            .map(
                powers ->
                    IntStream.range(0, powers.size())
                        .mapToObj(v -> "*" + names.get(v) + "^" + powers.get(v))
                        .collect(Collectors.joining("", odd(random, 8).toString(), "")))
            .collect(Collectors.joining("+")));
  }

  public static Expression product(Expression a, Expression b) {
    return E.multiply(a, b);
  }
}
