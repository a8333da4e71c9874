package org.bezoutian.benchmarks.input;

import com.google.common.primitives.Doubles;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bezoutian.approximate.Fit;
import org.bezoutian.numbers.Domains;
import org.bezoutian.orthogonal.Chebyshev;

/** Series of a high degree on [−1, 1], as people who approximate functions have them. */
public final class LongSeries {
  /** A little less than the 2 for each degree that would leave J_0 unresolved. */
  private static final double LENGTH_PER_DEGREE = 1.8;

  private LongSeries() {}

  /** The Chebyshev points of the second kind. */
  public static double[] nodes(int degree) {
    return IntStream.rangeClosed(0, degree)
        .mapToDouble(k -> Math.cos(Math.PI * k / degree))
        .toArray();
  }

  /** J_0 at those, with an interval from 0 in place of [−1, 1]. */
  public static double[] besselValues(int degree) {
    return DoubleStream.of(nodes(degree))
        .map(u -> bessel(LENGTH_PER_DEGREE * degree * (u + 1) / 2))
        .toArray();
  }

  /** The Chebyshev coefficients through those values. */
  public static double[] besselSeries(int degree) {
    return Doubles.toArray(
        Fit.of(
                Chebyshev.basis(Domains.doubles()),
                degree,
                Doubles.asList(nodes(degree)),
                Doubles.asList(besselValues(degree)))
            .polynomial()
            .coefficients());
  }

  /** Seeded normal coefficients. */
  public static double[] random(int degree, long seed) {
    return DoubleStream.generate(new Random(seed)::nextGaussian).limit(degree + 1L).toArray();
  }

  /** By the trapezoidal rule on its integral, and far out by Hankel's expansion. */
  private static double bessel(double x) {
    if (x < 40) {
      return IntStream.range(0, 64).mapToDouble(k -> Math.cos(x * Math.sin(Math.PI * k / 64))).sum()
          / 64;
    }
    double sum = 0;
    double term = 1;
    for (int k = 0; k < 20; k++) {
      sum += term * Math.cos(x - Math.PI / 4 - k * Math.PI / 2);
      term *= (2.0 * k + 1) * (2 * k + 1) / (8 * (k + 1) * x);
    }
    return sum * Math.sqrt(2 / (Math.PI * x));
  }
}
