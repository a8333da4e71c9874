package org.bezoutian.roots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.algebra.Sum;
import org.bezoutian.internal.RationalRows;
import org.bezoutian.numbers.Domains;

/**
 * How the members of a field's basis multiply. Each member is a product of powers of roots, and has
 * a place in a longer row in which places add up as exponents do. Each place has its value in the
 * members.
 *
 * @param <C> the type of a coordinate
 */
record ProductTable<C>(Domain<C> base, List<Integer> places, List<Row<C>> values) {
  static ProductTable<BigFraction> ofRationals() {
    Domain<BigFraction> q = Domains.rationals();
    return new ProductTable<>(q, List.of(0), List.of(q.row(List.of(q.one()))));
  }

  int degree() {
    return places.size();
  }

  <D> ProductTable<D> map(Domain<D> target, Function<C, D> function) {
    return new ProductTable<>(
        target,
        places,
        values.stream()
            .map(row -> target.row(row.length(), k -> function.apply(row.get(k))))
            .toList());
  }

  Row<C> constant(C value) {
    return base.sum(degree()).plus(base.row(List.of(value))).toRow();
  }

  /** Whether all coordinates but the first are zero. */
  boolean isInBase(Row<C> a) {
    return IntStream.range(1, degree()).allMatch(k -> base.isZero(a.get(k)));
  }

  Row<C> multiply(Row<C> a, Row<C> b) {
    Cleared<C> first = Cleared.of(base, a);
    Cleared<C> second = Cleared.of(base, b);
    if (first.isInBase(base) || second.isInBase(base)) {
      return base.sum(degree())
          .plus(first.isInBase(base) ? b.times(a.get(0)) : a.times(b.get(0)))
          .toRow();
    }
    List<C> spread =
        new ArrayList<>(Collections.nCopies(places.get(degree() - 1) + 1, base.zero()));
    for (int k = 0; k < degree(); k++) {
      spread.set(places.get(k), second.numerators.get(k));
    }
    Row<C> factor = base.row(spread);
    Sum<C> product = base.sum(values.size());
    for (int k = 0; k < degree(); k++) {
      C c = first.numerators.get(k);
      product = base.isZero(c) ? product : product.plus(factor.times(c).shifted(places.get(k)));
    }
    return base.sum(degree())
        .plus(combination(base, product.toRow(), values))
        .dividedBy(base.multiply(first.denominator, second.denominator));
  }

  /** A row over one denominator, which spares the gcd that reading a fraction takes. */
  private record Cleared<C>(List<C> numerators, C denominator) {
    @SuppressWarnings("unchecked") // The elements of RationalRows are fractions.
    static <C> Cleared<C> of(Domain<C> base, Row<C> row) {
      if (!(base instanceof RationalRows rationals)) {
        return new Cleared<>(row.toList(), base.one());
      }
      RationalRows.Numerators parts = rationals.numerators((Row<BigFraction>) row);
      return new Cleared<>(
          Stream.of(parts.values()).map(base::valueOf).toList(), base.valueOf(parts.denominator()));
    }

    boolean isInBase(Domain<C> base) {
      return numerators.stream().skip(1).allMatch(base::isZero);
    }
  }

  /** Σ weights[k] · rows[k]. */
  static <C> Row<C> combination(Domain<C> base, Row<C> weights, List<Row<C>> rows) {
    Sum<C> sum = base.sum(rows.get(0).length());
    for (int k = 0; k < weights.length(); k++) {
      C weight = weights.get(k);
      sum = base.isZero(weight) ? sum : sum.plus(rows.get(k).times(weight));
    }
    return sum.toRow();
  }

  /** The trace of the multiplication by each member. */
  List<C> traces() {
    return places.stream()
        .map(
            place ->
                IntStream.range(0, degree())
                    .mapToObj(k -> values.get(place + places.get(k)).get(k))
                    .reduce(base.zero(), base::add))
        .toList();
  }

  /**
   * 1 / a, by Faddeev and LeVerrier: with b ← a b − Tr(a b) / k, the product a b ends up in the
   * base. Nothing else is divided by, so parameters get no needless denominators.
   */
  Row<C> inverse(Row<C> a, List<C> traces) {
    Row<C> b = constant(base.one());
    Row<C> product = a;
    for (int k = 1; !isInBase(product); k++) {
      C trace = base.zero();
      for (int j = 0; j < degree(); j++) {
        trace = base.add(trace, base.multiply(product.get(j), traces.get(j)));
      }
      b =
          base.sum(degree())
              .plus(product)
              .minus(constant(base.divide(trace, base.valueOf(k))))
              .toRow();
      product = multiply(a, b);
    }
    if (base.isZero(product.get(0))) {
      throw new InvalidInputException("division by zero");
    }
    return base.sum(degree()).plus(b).dividedBy(product.get(0));
  }
}
