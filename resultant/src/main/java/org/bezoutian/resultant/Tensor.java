package org.bezoutian.resultant;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.algebra.Sum;
import org.bezoutian.basis.BasisRules;

/**
 * An array with one or more indices, as rows along the last of them. Immutable.
 *
 * @param <T> the type of the entries
 */
final class Tensor<T> {
  final Domain<T> domain;
  private final int[] shape;
  private final List<Row<T>> rows;

  /** The rows come in the order of the other indices, the first running slowest. */
  Tensor(Domain<T> domain, int[] shape, List<Row<T>> rows) {
    this.domain = domain;
    this.shape = shape;
    this.rows = rows;
  }

  /** From the entries in order. */
  static <T> Tensor<T> of(Domain<T> domain, int[] shape, List<T> entries) {
    return new Tensor<>(
        domain,
        shape,
        Lists.partition(entries, shape[shape.length - 1]).stream().map(domain::row).toList());
  }

  /** Tensors of one shape, as one with a new first index. */
  static <T> Tensor<T> stack(List<Tensor<T>> slices) {
    Tensor<T> first = slices.get(0);
    return new Tensor<>(
        first.domain,
        Ints.concat(new int[] {slices.size()}, first.shape),
        slices.stream().flatMap(slice -> slice.rows.stream()).toList());
  }

  /** Σ weights[k] · tensors[k] / divisor, for tensors of one shape. */
  static <T> Tensor<T> combination(List<Tensor<T>> tensors, List<T> weights, T divisor) {
    Tensor<T> first = tensors.get(0);
    int[] used =
        IntStream.range(0, weights.size())
            .filter(k -> !first.domain.isZero(weights.get(k)))
            .toArray();
    List<Row<T>> rows = new ArrayList<>();
    for (int i = 0; i < first.rows.size(); i++) {
      Sum<T> sum = first.domain.sum(first.size(first.rank() - 1));
      for (int k : used) {
        sum = first.plus(sum, tensors.get(k).rows.get(i), weights.get(k));
      }
      rows.add(first.domain.isOne(divisor) ? sum.toRow() : sum.dividedBy(divisor));
    }
    return new Tensor<>(first.domain, first.shape, rows);
  }

  private Sum<T> plus(Sum<T> sum, Row<T> row, T weight) {
    return domain.isOne(weight) ? sum.plus(row) : sum.plus(row.times(weight));
  }

  int rank() {
    return shape.length;
  }

  int size(int axis) {
    return shape[axis];
  }

  /** All the entries, in order. */
  List<T> entries() {
    return rows.stream().flatMap(row -> row.toList().stream()).toList();
  }

  /** The image under the linear map that takes index b of an axis to a row, all of one length. */
  Tensor<T> along(int axis, IntFunction<Row<T>> image) {
    List<Row<T>> images = IntStream.range(0, shape[axis]).mapToObj(image).toList();
    int[] other = shape.clone();
    other[axis] = images.get(0).length();
    if (axis == rank() - 1) {
      return new Tensor<>(domain, other, rows.stream().map(row -> alongRow(row, images)).toList());
    }
    int inner =
        IntStream.range(axis + 1, rank() - 1).map(a -> shape[a]).reduce(1, Math::multiplyExact);
    int outer = rows.size() / inner / shape[axis];
    List<Row<T>> result =
        new ArrayList<>(Collections.nCopies(outer * other[axis] * inner, rows.get(0)));
    for (int c = 0; c < other[axis]; c++) {
      int column = c;
      List<T> weights = images.stream().map(row -> row.get(column)).toList();
      int[] used =
          IntStream.range(0, weights.size()).filter(b -> !domain.isZero(weights.get(b))).toArray();
      for (int i = 0; i < outer * inner; i++) {
        Sum<T> sum = domain.sum(shape[rank() - 1]);
        for (int b : used) {
          sum =
              plus(
                  sum, rows.get((i / inner * shape[axis] + b) * inner + i % inner), weights.get(b));
        }
        result.set((i / inner * other[axis] + c) * inner + i % inner, sum.toRow());
      }
    }
    return new Tensor<>(domain, other, result);
  }

  private Row<T> alongRow(Row<T> row, List<Row<T>> images) {
    Sum<T> sum = domain.sum(images.get(0).length());
    for (int b = 0; b < images.size(); b++) {
      T weight = row.get(b);
      sum = domain.isZero(weight) ? sum : plus(sum, images.get(b), weight);
    }
    return sum.toRow();
  }

  /** With an axis cut off, or filled with zeros, to a size. */
  Tensor<T> resized(int axis, int size) {
    Row<T> one = domain.row(List.of(domain.one()));
    return size == shape[axis]
        ? this
        : along(axis, b -> domain.sum(size).plus(one.shifted(b)).toRow());
  }

  /**
   * As a polynomial, times each product of members in the variables of some axes, from spaces of
   * these degrees. The first index runs slowest.
   */
  List<Tensor<T>> timesMembers(BasisRules<T> rules, int[] axes, int[] degrees) {
    List<Tensor<T>> products = List.of(this);
    for (int i = 0; i < axes.length; i++) {
      int axis = axes[i];
      int degree = degrees[i];
      Map<Integer, Row<T>> known = new HashMap<>();
      List<Tensor<T>> longer = new ArrayList<>();
      for (Tensor<T> factor : products) {
        for (int a = 0; a <= degree; a++) {
          Row<T> member = rules.unit(a, degree);
          int first = a * shape[axis];
          longer.add(
              factor.along(
                  axis,
                  b ->
                      known.computeIfAbsent(
                          first + b,
                          key -> rules.multiply(member, rules.unit(b, shape[axis] - 1)))));
        }
      }
      products = longer;
    }
    return products;
  }

  <U> Tensor<U> map(Domain<U> target, Function<? super T, U> function) {
    return new Tensor<>(
        target,
        shape,
        rows.stream()
            .map(row -> target.row(row.length(), k -> function.apply(row.get(k))))
            .toList());
  }
}
