package org.bezoutian.benchmarks.work;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.numbers.Domains;

/**
 * Work that is ready to be timed.
 *
 * @param call what is timed
 * @param checksum of a result, modulo 2^61 − 1; 0 for results that round
 * @param characters the length of a result as text
 */
public record TimedJob<R>(
    Supplier<R> call, ToLongFunction<R> checksum, ToLongFunction<R> characters) {
  public static final Domain<Long> P = Domains.primeField((1L << 61) - 1);

  /** Polynomials are compared by their values here, which do not depend on the basis. */
  public static final long POINT = 3;

  /** Work whose result is read as a list of elements, each with a residue. */
  public static <R, T> TimedJob<R> of(
      Supplier<R> call,
      Function<R, List<T>> elements,
      Function<T, Long> residue,
      Function<T, String> format) {
    return new TimedJob<>(
        call,
        result -> checksum(Lists.transform(elements.apply(result), residue::apply)),
        result -> characters(elements.apply(result), format));
  }

  public static <T> TimedJob<Matrix<T>> ofMatrix(
      Domain<T> domain, Supplier<Matrix<T>> call, Function<T, Long> residue) {
    return of(call, matrix -> flat(matrix.toLists()), residue, domain::format);
  }

  public static TimedJob<List<Polynomial<BigFraction>>> ofPolynomials(
      Supplier<List<Polynomial<BigFraction>>> call) {
    return new TimedJob<>(
        call,
        all -> checksum(all.stream().map(p -> p.map(P, P::valueOf).evaluate(POINT)).toList()),
        all ->
            characters(
                flat(all.stream().map(Polynomial::coefficients).toList()),
                Domains.rationals()::format));
  }

  public static <T> List<T> flat(List<List<T>> rows) {
    return rows.stream().flatMap(List::stream).toList();
  }

  /** Σ position × residue, with positions from 1. */
  public static long checksum(List<Long> residues) {
    long sum = 0;
    for (int i = 0; i < residues.size(); i++) {
      sum = P.add(sum, P.multiply(i + 1L, residues.get(i)));
    }
    return sum;
  }

  public static <T> long characters(List<T> elements, Function<T, String> format) {
    return elements.stream().mapToLong(element -> format.apply(element).length() + 1L).sum();
  }
}
