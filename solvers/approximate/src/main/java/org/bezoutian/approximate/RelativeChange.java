package org.bezoutian.approximate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.numbers.BigComplex;

/** How far D U is from F, coefficient by coefficient, against the Newton polygon of F. */
final class RelativeChange {
  private static final int BITS = 128;

  /**
   * The factors are found in doubles, so a change this many bits below the largest coefficient is
   * only their rounding.
   */
  private static final int NOISE_BITS = 44;

  private RelativeChange() {}

  static double of(Polynomial<?> f, Polynomial<?> divisor, Polynomial<?> cofactor) {
    Polynomial<BigComplex> given = Scalars.wide(f, BITS);
    Polynomial<BigComplex> change =
        given.subtract(Scalars.wide(divisor, BITS).multiply(Scalars.wide(cofactor, BITS)));
    double[] sizes =
        polygon(given.coefficients().stream().mapToDouble(RelativeChange::bits).toArray());
    double noise = Arrays.stream(sizes).max().orElseThrow() - NOISE_BITS;
    return IntStream.range(0, sizes.length)
        .filter(k -> Double.isFinite(sizes[k]) && bits(change.coefficient(k)) > noise)
        .mapToDouble(k -> Math.pow(2, bits(change.coefficient(k)) - sizes[k]))
        .max()
        .orElse(0);
  }

  private static double bits(BigComplex c) {
    return c.isZero() ? Double.NEGATIVE_INFINITY : (double) c.order();
  }

  /**
   * The least concave function above the sizes: each stretch goes on to the point of steepest
   * ascent.
   */
  private static double[] polygon(double[] sizes) {
    double[] hull = sizes.clone();
    for (int from = 0, to; from < sizes.length - 1; from = to) {
      to = from + 1;
      for (int k = to + 1; k < sizes.length && Double.isFinite(sizes[from]); k++) {
        to =
            (sizes[k] - sizes[from]) / (k - from) >= (sizes[to] - sizes[from]) / (to - from)
                ? k
                : to;
      }
      for (int k = from + 1; k < to; k++) {
        hull[k] = sizes[from] + (sizes[to] - sizes[from]) * (k - from) / (to - from);
      }
    }
    return hull;
  }
}
