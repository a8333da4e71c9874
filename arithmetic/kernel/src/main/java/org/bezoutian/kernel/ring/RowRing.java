package org.bezoutian.kernel.ring;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;

/**
 * Polynomials as rows in a domain's own storage, with a product of rows that is given.
 *
 * @param <C> the type of a coefficient
 */
public record RowRing<C>(Domain<C> domain, BinaryOperator<Row<C>> product)
    implements DenseRing<Row<C>, C> {
  @Override
  public boolean isFinite() {
    return domain.characteristic().signum() > 0;
  }

  @Override
  public Row<C> of(Row<C> a) {
    int length = a.length();
    while (length > 0 && domain.isZero(a.get(length - 1))) {
      length--;
    }
    return row(a, length);
  }

  @Override
  public Row<C> row(Row<C> a, int length) {
    return length == a.length() ? a : domain.sum(length).plus(a).toRow();
  }

  @Override
  public int degree(Row<C> a) {
    return a.length() - 1;
  }

  @Override
  public C coefficient(Row<C> a, int k) {
    return k < a.length() ? a.get(k) : domain.zero();
  }

  @Override
  public Row<C> add(Row<C> a, Row<C> b) {
    return of(domain.sum(Math.max(a.length(), b.length())).plus(a).plus(b).toRow());
  }

  @Override
  public Row<C> subtract(Row<C> a, Row<C> b) {
    return of(domain.sum(Math.max(a.length(), b.length())).plus(a).minus(b).toRow());
  }

  @Override
  public Row<C> scale(Row<C> a, C c) {
    return of(domain.sum(a.length()).plus(a.times(c)).toRow());
  }

  @Override
  public Row<C> multiply(Row<C> a, Row<C> b) {
    return a.length() == 0 || b.length() == 0 ? zero() : product.apply(a, b);
  }

  @Override
  public Row<C> slice(Row<C> a, int from, int to) {
    int length = Math.max(0, Math.min(a.length(), to) - from);
    return of(domain.sum(length).plus(a.shifted(-from)).toRow());
  }

  @Override
  public Row<C> reverse(Row<C> a, int length) {
    return of(domain.row(length, k -> coefficient(a, length - 1 - k)));
  }

  @Override
  public Row<C> derivative(Row<C> a) {
    Row<C> powers = domain.row(a.length(), k -> domain.valueOf(k));
    return of(domain.sum(Math.max(0, degree(a))).plus(a.weighted(powers).shifted(-1)).toRow());
  }

  @Override
  public Divided<Row<C>> divideByTerms(Row<C> a, Row<C> b) {
    int m = degree(b);
    C lead = b.get(m);
    List<C> highestFirst = new ArrayList<>();
    Row<C> rest = a;
    for (int d = degree(a); d >= m; d--) {
      C factor = domain.divide(rest.get(d), lead);
      highestFirst.add(factor);
      rest = domain.sum(d).plus(rest).minus(b.times(factor).shifted(d - m)).toRow();
    }
    return new Divided<>(of(Lists.reverse(highestFirst)), of(rest));
  }
}
