package org.bezoutian.cli.internal.plot;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.Execution;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;

/** The curve F(x, y) = 0 in a frame, by marching squares on the signs of F. */
final class Contour {
  /** Pixels to a side of a cell. */
  private static final int CELL = 2;

  private static final int COLUMNS = Canvas.WIDTH / CELL;
  private static final int ROWS = Canvas.HEIGHT / CELL;

  /** Keeps the grid off the lines that a curve is likely to run along. */
  private static final double SHIFT = 0.0137;

  private final double[][] values = new double[COLUMNS + 2][ROWS + 2];

  /** For each edge of the grid that the curve crosses, the edges that it goes on to. */
  private final Map<Integer, List<Integer>> links = new TreeMap<>();

  private Contour(double[][] c) {
    for (int i = 0; i < values.length; i++) {
      Execution.checkpoint();
      double x = 2 * share(i, COLUMNS) - 1;
      double[] inY = Stream.of(c).mapToDouble(row -> horner(row, x)).toArray();
      Arrays.setAll(values[i], j -> horner(inY, 2 * share(j, ROWS) - 1));
    }
    for (int i = 0; i <= COLUMNS; i++) {
      for (int j = 0; j <= ROWS; j++) {
        int[] crossed =
            IntStream.of(edge(i, j, 0), edge(i + 1, j, 1), edge(i, j + 1, 0), edge(i, j, 1))
                .filter(this::isCrossed)
                .toArray();
        for (int k = 0; k < crossed.length; k++) {
          links.computeIfAbsent(crossed[k], unused -> new ArrayList<>()).add(crossed[k ^ 1]);
        }
      }
    }
  }

  /** Runs of points, as shares of the frame's sides. */
  static List<double[]> of(Expression f, List<String> names, Canvas canvas) {
    Contour contour = new Contour(inFrame(withoutPowers(f, names), names, canvas));
    List<double[]> runs = new ArrayList<>();
    // Runs that leave the frame are followed from an end, and loops from anywhere.
    for (int neighbours = 1; neighbours <= 2; neighbours++) {
      for (int start : List.copyOf(contour.links.keySet())) {
        if (contour.links.getOrDefault(start, List.of()).size() == neighbours) {
          runs.add(contour.follow(start));
        }
      }
    }
    return runs;
  }

  /** An even power of a factor would not change sign. */
  private static Expression withoutPowers(Expression f, List<String> names) {
    Domain<Expression> e = Expression.domain();
    Expression slope = e.zero();
    for (int axis = 0; axis < 2; axis++) {
      List<Expression> c = f.coefficientsOf(names.get(axis));
      Expression variable = Expression.parameter(names.get(axis));
      Expression derivative = e.zero();
      for (int k = c.size() - 1; k > 0; k--) {
        derivative = e.add(e.multiply(derivative, variable), e.multiply(e.valueOf(k), c.get(k)));
      }
      slope = e.add(e.multiply(slope, e.ratio(7919, 1009)), derivative);
    }
    return e.isZero(slope)
        ? f
        : e.divide(slope, f).assumedNonZero().stream().reduce(e.one(), e::multiply);
  }

  /**
   * A multiple of F in coordinates that run from −1 to 1 over the frame, as c[j][i] for x^i y^j.
   */
  private static double[][] inFrame(Expression f, List<String> names, Canvas canvas) {
    List<List<BigFraction>> rows =
        f.coefficientsOf(names.get(1)).stream()
            .map(
                row ->
                    shifted(
                        row.coefficientsOf(names.get(0)).stream()
                            .map(Expression::constant)
                            .toList(),
                        canvas.x))
            .toList();
    int width = rows.stream().mapToInt(List::size).max().orElseThrow();
    List<List<BigFloat>> columns =
        IntStream.range(0, width)
            .mapToObj(
                i ->
                    shifted(
                        rows.stream()
                            .map(row -> i < row.size() ? row.get(i) : BigFraction.ZERO)
                            .toList(),
                        canvas.y))
            .map(column -> column.stream().map(c -> BigFloat.of(c, 53)).toList())
            .toList();
    long top =
        columns.stream().flatMap(List::stream).mapToLong(BigFloat::order).max().orElseThrow();
    return IntStream.range(0, rows.size())
        .mapToObj(
            j ->
                columns.stream()
                    .mapToDouble(column -> column.get(j).scalb(-top).doubleValue())
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The coefficients of p(centre + half · u), by Horner's rule. */
  private static List<BigFraction> shifted(List<BigFraction> p, Axis axis) {
    Domain<BigFraction> q = Domains.rationals();
    BigFraction centre = Axis.fraction(axis.at(0.5));
    BigFraction half = Axis.fraction(axis.at(1).subtract(axis.at(0.5)));
    Row<BigFraction> total = q.row(List.of());
    for (BigFraction c : Lists.reverse(p)) {
      total =
          q.sum(total.length() + 1)
              .plus(total.times(centre))
              .plus(total.times(half).shifted(1))
              .plus(q.row(List.of(c)))
              .toRow();
    }
    return total.toList();
  }

  private static double horner(double[] c, double x) {
    double value = 0;
    for (int k = c.length - 1; k >= 0; k--) {
      value = value * x + c[k];
    }
    return value;
  }

  private static double share(double index, int count) {
    return (index - 0.5 + SHIFT) / count;
  }

  /** The edge from a node of the grid, to the right for direction 0 and upward for 1. */
  private static int edge(int i, int j, int direction) {
    return 2 * (i * (ROWS + 2) + j) + direction;
  }

  private double value(int edge, int end) {
    return values[edge / 2 / (ROWS + 2) + end * (1 - edge % 2)][
        edge / 2 % (ROWS + 2) + end * (edge % 2)];
  }

  private boolean isCrossed(int edge) {
    return value(edge, 0) > 0 != value(edge, 1) > 0;
  }

  private double[] follow(int start) {
    DoubleStream.Builder run = DoubleStream.builder();
    for (Integer at = start; at != null; ) {
      int column = at / 2 / (ROWS + 2);
      double along = value(at, 0) / (value(at, 0) - value(at, 1));
      run.add(share(column + along * (1 - at % 2), COLUMNS))
          .add(share(at / 2 % (ROWS + 2) + along * (at % 2), ROWS));
      List<Integer> ahead = requireNonNull(links.get(at));
      Integer next = ahead.isEmpty() ? null : ahead.remove(0);
      if (next != null) {
        requireNonNull(links.get(next)).remove(at);
      }
      at = next;
    }
    return run.build().toArray();
  }
}
