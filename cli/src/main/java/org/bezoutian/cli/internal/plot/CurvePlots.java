package org.bezoutian.cli.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.roots.Interval;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.BezierCurve;
import org.bezoutian.systems.Contour;
import org.bezoutian.systems.Coordinate;
import org.bezoutian.systems.ExactMeetings;
import org.bezoutian.systems.PlaneSystem;

/** The pictures of {@code solve} and {@code intersect}. */
public final class CurvePlots {
  private static final int SAMPLES = 400;

  /** Above this degree, finding where a curve turns could take far longer than the job. */
  private static final int MAX_TURNING_DEGREE = 10;

  private static final List<String> COLOURS = List.of(Canvas.FIRST, Canvas.SECOND);
  private static final List<String> LABELS = List.of("F", "G");

  private CurvePlots() {}

  /** Two curves F = 0 and G = 0, in a frame that holds their solutions and the ends of the box. */
  public static String system(
      List<Expression> curves,
      Optional<Expression> common,
      List<String> names,
      List<PlaneSystem.Solution> solutions,
      List<BigFraction> endsX,
      List<BigFraction> endsY,
      List<BigFraction> window) {
    List<List<BigDecimal>> points =
        decimals(solutions.stream().map(p -> List.of(p.x(), p.y())).toList());
    boolean boxed = endsX.size() == 2 && endsY.size() == 2;
    Canvas canvas =
        Canvas.of(
            window,
            () -> {
              List<List<BigDecimal>> shown =
                  points.isEmpty() && !boxed ? landmarks(curves, names) : points;
              return Canvas.around(
                  extent(shown, 0, endsX),
                  extent(shown, 1, endsY),
                  boxed ? 1.08 : points.isEmpty() ? 1.4 : points.size() > 2 ? 1.7 : 3);
            });
    common.ifPresent(
        factor -> canvas.path(contour(factor, names, canvas), Canvas.SHARED, 4, false));
    for (int k = 0; k < 2; k++) {
      Expression own =
          Expression.domain().divide(curves.get(k), common.orElse(Expression.domain().one()));
      canvas.path(contour(own, names, canvas), COLOURS.get(k), 2, false);
      canvas.legend(LABELS.get(k) + " = 0", COLOURS.get(k), 2);
    }
    common.ifPresent(factor -> canvas.legend("both", Canvas.SHARED, 4));
    if (boxed) {
      double[] corners =
          IntStream.of(0, 1, 3, 2, 0)
              .mapToObj(
                  k ->
                      DoubleStream.of(
                          share(canvas.x, endsX.get(k % 2)), share(canvas.y, endsY.get(k / 2))))
              .flatMapToDouble(corner -> corner)
              .toArray();
      canvas.path(List.of(corners), "#555", 1, true);
    }
    mark(canvas, points, i -> solutions.get(i).multiplicity());
    String title =
        Canvas.counted(solutions.size(), "solution")
            + (common.isPresent() ? ", and a common factor" : "");
    return canvas.svg(
        title, names.get(0), names.get(1), canvas.y.ticks(6), "crossing", "tangent or singular");
  }

  /** Where each curve turns or meets an axis, for a frame that has no solution to go by. */
  private static List<List<BigDecimal>> landmarks(List<Expression> curves, List<String> names) {
    List<List<Coordinate>> found = new ArrayList<>();
    for (Expression curve : curves) {
      for (String name : names) {
        boolean small = names.stream().allMatch(each -> curve.degreeIn(each) <= MAX_TURNING_DEGREE);
        for (Expression other :
            List.of(
                Expression.parameter(name),
                small ? curve.derivative(name) : Expression.domain().zero())) {
          if (!curve.isConstant() && !other.isConstant()) {
            PlaneSystem.of(curve, other, names.get(0), names.get(1))
                .solutions()
                .forEach(p -> found.add(List.of(p.x(), p.y())));
          }
        }
      }
    }
    return decimals(found);
  }

  /** Two Bézier curves with their control polygons. */
  public static String pair(
      BezierCurve f, BezierCurve g, ExactMeetings meetings, List<BigFraction> window) {
    List<List<BigDecimal>> controls =
        Stream.of(f, g)
            .flatMap(curve -> curve.controlPoints().stream())
            .map(p -> p.stream().map(Axis::decimal).toList())
            .toList();
    Canvas canvas =
        Canvas.of(
            window,
            () ->
                Canvas.around(
                    extent(controls, 0, List.of()), extent(controls, 1, List.of()), 1.12));
    for (ExactMeetings.Overlap overlap : meetings.overlaps()) {
      canvas.path(
          List.of(trace(f, canvas, overlap.sFrom().doubleValue(), overlap.sTo().doubleValue())),
          Canvas.SHARED,
          9,
          false);
    }
    for (int k = 0; k < 2; k++) {
      BezierCurve curve = k == 0 ? f : g;
      double[] polygon =
          curve.controlPoints().stream()
              .flatMapToDouble(
                  p -> DoubleStream.of(share(canvas.x, p.get(0)), share(canvas.y, p.get(1))))
              .toArray();
      canvas.path(List.of(polygon), COLOURS.get(k), 0.7, true);
      canvas.path(List.of(trace(curve, canvas, 0, 1)), COLOURS.get(k), 2, false);
      canvas.legend(LABELS.get(k), COLOURS.get(k), 2);
    }
    List<ExactMeetings.Intersection> found = meetings.intersections();
    mark(
        canvas,
        decimals(found.stream().map(p -> List.of(p.x(), p.y())).toList()),
        i -> found.get(i).multiplicity());
    String title = Canvas.counted(found.size(), "intersection");
    if (!meetings.overlaps().isEmpty()) {
      canvas.legend("overlap", Canvas.SHARED, 9);
      title =
          Canvas.counted(meetings.overlaps().size(), "overlap")
              + (found.isEmpty() ? "" : " and " + title);
    }
    return canvas.svg(title, "x", "y", canvas.y.ticks(6), "crossing", "tangency");
  }

  /** With two pixels to a side of a cell. */
  static List<double[]> contour(Expression f, List<String> names, Canvas canvas) {
    Function<Axis, Interval> side =
        axis -> Interval.closed(Axis.fraction(axis.at(0)), Axis.fraction(axis.at(1)));
    return Contour.trace(
        f,
        names.get(0),
        names.get(1),
        side.apply(canvas.x),
        side.apply(canvas.y),
        Canvas.WIDTH / 2,
        Canvas.HEIGHT / 2);
  }

  private static List<List<BigDecimal>> decimals(List<List<Coordinate>> points) {
    return points.stream().map(p -> p.stream().map(c -> c.toDigits(60).value()).toList()).toList();
  }

  private static Extent extent(List<List<BigDecimal>> points, int axis, List<BigFraction> ends) {
    return Extent.of(
        Stream.concat(points.stream().map(p -> p.get(axis)), ends.stream().map(Axis::decimal)));
  }

  private static double share(Axis axis, BigFraction value) {
    return axis.share(axis.place(Axis.decimal(value)));
  }

  private static void mark(
      Canvas canvas, List<List<BigDecimal>> points, IntUnaryOperator multiplicity) {
    for (int i = 0; i < points.size(); i++) {
      canvas.mark(
          canvas.x.place(points.get(i).get(0)),
          canvas.y.place(points.get(i).get(1)),
          multiplicity.applyAsInt(i));
    }
  }

  /** Points of a stretch of a curve, by de Casteljau's algorithm on shares of the frame. */
  private static double[] trace(BezierCurve curve, Canvas canvas, double from, double to) {
    List<List<BigFraction>> controls = curve.controlPoints();
    long heaviest =
        controls.stream().mapToLong(p -> BigFloat.of(p.get(2), 53).order()).max().orElseThrow();
    double[][] rows = new double[3][controls.size()];
    for (int k = 0; k < controls.size(); k++) {
      rows[2][k] =
          Math.max(1e-300, BigFloat.of(controls.get(k).get(2), 53).scalb(-heaviest).doubleValue());
      rows[0][k] = rows[2][k] * share(canvas.x, controls.get(k).get(0));
      rows[1][k] = rows[2][k] * share(canvas.y, controls.get(k).get(1));
    }
    double[] run = new double[2 * SAMPLES + 2];
    for (int i = 0; i <= SAMPLES; i++) {
      double s = from + (to - from) * (1 - Math.cos(Math.PI * i / SAMPLES)) / 2;
      run[2 * i] = casteljau(rows[0], s) / casteljau(rows[2], s);
      run[2 * i + 1] = casteljau(rows[1], s) / casteljau(rows[2], s);
    }
    return run;
  }

  private static double casteljau(double[] coefficients, double s) {
    double[] row = coefficients.clone();
    for (int length = row.length - 1; length > 0; length--) {
      for (int k = 0; k < length; k++) {
        row[k] = (1 - s) * row[k] + s * row[k + 1];
      }
    }
    return row[0];
  }
}
