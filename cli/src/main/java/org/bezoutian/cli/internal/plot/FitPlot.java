package org.bezoutian.cli.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.approximate.Fit;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.numbers.Domains;

/** The picture of {@code fit}: the data, and the polynomial through them. */
public final class FitPlot {
  private static final int SAMPLES = 600;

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
    Axis x = Axis.around(across.centre(), across.someWidth().multiply(new BigDecimal("1.06")));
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
    // Its coefficients have as many digits as the basis cancels.
    int bits =
        128 + p.coefficients().stream().mapToInt(c -> c.getNumerator().bitLength()).max().orElse(0);
    Domain<BigFloat> floats = Domains.bigFloats(bits);
    Polynomial<BigFloat> rounded = p.map(floats, floats::valueOf);
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> (double) i / SAMPLES)
        .flatMap(
            share ->
                DoubleStream.of(
                    share,
                    y.share(
                        y.place(
                            rounded
                                .evaluate(floats.valueOf(Axis.fraction(x.at(share))))
                                .toDecimal(20)))))
        .toArray();
  }
}
