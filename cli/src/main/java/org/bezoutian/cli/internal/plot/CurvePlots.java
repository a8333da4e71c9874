package org.bezoutian.cli.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.BezierCurve;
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
        factor -> canvas.path(canvas.contour(factor, names, 2), Canvas.SHARED, 4, false));
    for (int k = 0; k < 2; k++) {
      Expression own =
          Expression.domain().divide(curves.get(k), common.orElse(Expression.domain().one()));
      canvas.path(canvas.contour(own, names, 2), COLOURS.get(k), 2, false);
      canvas.legend(LABELS.get(k) + " = 0", COLOURS.get(k), 2);
    }
    common.ifPresent(factor -> canvas.legend("both", Canvas.SHARED, 4));
    if (boxed) {
      double left = canvas.x.shareOf(endsX.get(0));
      double right = canvas.x.shareOf(endsX.get(1));
      double low = canvas.y.shareOf(endsY.get(0));
      double high = canvas.y.shareOf(endsY.get(1));
      double[] corners = {left, low, right, low, right, high, left, high, left, low};
      canvas.path(List.of(corners), "#555", 1, true);
    }
    mark(canvas, points, i -> solutions.get(i).multiplicity());
    String title =
        Canvas.counted(solutions.size(), "solution")
            + (common.isPresent() ? ", and a common factor" : "");
    return canvas.svg(title, names.get(0), names.get(1), "crossing", "tangent or singular");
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
                  p -> DoubleStream.of(canvas.x.shareOf(p.get(0)), canvas.y.shareOf(p.get(1))))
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
    return canvas.svg(title, "x", "y", "crossing", "tangency");
  }

  private static List<List<BigDecimal>> decimals(List<List<Coordinate>> points) {
    return points.stream().map(p -> p.stream().map(c -> c.toDigits(60).value()).toList()).toList();
  }

  private static Extent extent(List<List<BigDecimal>> points, int axis, List<BigFraction> ends) {
    return Extent.of(
        Stream.concat(points.stream().map(p -> p.get(axis)), ends.stream().map(Axis::decimal)));
  }

  private static void mark(
      Canvas canvas, List<List<BigDecimal>> points, IntUnaryOperator multiplicity) {
    for (int i = 0; i < points.size(); i++) {
      canvas.mark(points.get(i).get(0), points.get(i).get(1), multiplicity.applyAsInt(i));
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
      rows[0][k] = rows[2][k] * canvas.x.shareOf(controls.get(k).get(0));
      rows[1][k] = rows[2][k] * canvas.y.shareOf(controls.get(k).get(1));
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
