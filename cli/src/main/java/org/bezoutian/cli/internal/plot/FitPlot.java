package org.bezoutian.cli.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.approximate.Fit;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.roots.Graph;

/** The picture of {@code fit}: the data, and the polynomial through them. */
public final class FitPlot {
  private static final int SAMPLES = 600;
  private static final double MARGIN = 1.06;

  /** More points than this would only blacken the picture, and make its file large. */
  private static final int MAX_POINTS = 5000;

  /** Half the length of the stroke that draws a dot, as a share of the width. */
  private static final double DOT = 0.0002;

  private FitPlot() {}

  /** The picture as SVG. */
  public static String of(
      Fit<BigFraction> fit, int degree, List<BigFraction> nodes, List<BigFraction> values) {
    List<BigDecimal> xs = nodes.stream().map(Axis::decimal).toList();
    List<BigDecimal> ys = values.stream().map(Axis::decimal).toList();
    Extent across = Extent.of(xs.stream());
    Extent up = Extent.of(ys.stream());
    Axis x = Axis.around(across.centre(), across.someWidth().multiply(BigDecimal.valueOf(MARGIN)));
    Axis y = Axis.around(up.centre(), up.someWidth().multiply(new BigDecimal("1.25")));
    Canvas canvas = new Canvas(x, y);
    int stride = 1 + (xs.size() - 1) / MAX_POINTS;
    List<double[]> dots = new ArrayList<>();
    for (int i = 0; i < xs.size(); i += stride) {
      double left = x.share(x.place(xs.get(i)));
      double top = y.share(y.place(ys.get(i)));
      dots.add(new double[] {left - DOT, top, left + DOT, top});
    }
    canvas.path(dots, Canvas.SECOND, dots.size() > 200 ? 3 : 7, false);
    canvas.path(List.of(graph(fit.polynomial(), x, y)), Canvas.FIRST, 2, false);
    canvas.legend("fit", Canvas.FIRST, 2);
    canvas.legend(stride == 1 ? "data" : "one point in " + stride, Canvas.SECOND, 7);
    String residual =
        new BigDecimal(fit.residual()).round(new MathContext(3)).toString().replace('E', 'e');
    return canvas.svg(
        "Degree "
            + degree
            + " through "
            + Canvas.counted(xs.size(), "point")
            + ", residual "
            + residual,
        "x",
        "y",
        y.ticks(6),
        "",
        "");
  }

  private static double[] graph(Polynomial<BigFraction> p, Axis x, Axis y) {
    // Beyond the data a long series only soars, and each of its values there is slow.
    int samples = Math.max(SAMPLES, Math.min(2 * p.row().length(), 40 * SAMPLES));
    double margin = samples == SAMPLES ? 0 : (1 - 1 / MARGIN) / 2;
    double[] shares =
        IntStream.rangeClosed(0, samples)
            .mapToDouble(i -> margin + (1 - 2 * margin) * (i + 1e-6) / (samples + 2e-6))
            .toArray();
    int bits = 4 * x.at(0.3).precision() + 64;
    List<BigFloat> heights =
        Graph.heights(
            p,
            DoubleStream.of(shares)
                .mapToObj(share -> BigFloat.of(Axis.fraction(x.at(share)), bits))
                .toList());
    return Envelope.of(
        IntStream.range(0, shares.length)
            .mapToObj(
                i -> DoubleStream.of(shares[i], y.share(y.place(heights.get(i).toDecimal(20)))))
            .flatMapToDouble(point -> point)
            .toArray());
  }
}
