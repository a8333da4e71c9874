package org.bezoutian.modular;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bezoutian.Execution;

/**
 * The points from which a polynomial of bounded degrees is interpolated modulo one prime. Each
 * variable runs over consecutive residues, from a start that is scrambled from the prime: so no
 * pattern in the input meets them, and after a bad point the next prime has other ones.
 */
public final class Grid {
  /** Among more points than this, a prime would too often have a bad one. */
  private static final double MAX_POINTS = 1 << 22;

  /** Below the least prime, so that the points are distinct. */
  static final int MAX_DEGREE = 1_000_000;

  /** So many values are worked on at a time, which stay in the cache. */
  private static final int BLOCK = 2048;

  private final int prime;
  private final Modulus modulus;
  private final int[] degrees;
  private final double[] inverseFactorials;

  Grid(int prime, int[] degrees) {
    this.prime = prime;
    this.modulus = new Modulus(prime);
    this.degrees = degrees;
    int highest = Arrays.stream(degrees).max().orElse(0);
    double factorial = 1;
    for (int k = 2; k <= highest; k++) {
      factorial = modulus.multiply(factorial, k);
    }
    inverseFactorials = new double[highest + 1];
    inverseFactorials[highest] = modulus.inverse(factorial);
    for (int k = highest; k > 0; k--) {
      inverseFactorials[k - 1] = modulus.multiply(inverseFactorials[k], k);
    }
  }

  /** The first value of a variable modulo a prime. */
  public static int start(int prime, int variable) {
    return new SplittableRandom(((long) prime << Integer.SIZE) + variable).nextInt(prime);
  }

  /** The number of points, and of monomials, up to these degrees. */
  static double size(int[] degrees) {
    double size = 1;
    for (int degree : degrees) {
      size *= degree + 1.0;
    }
    return size;
  }

  static boolean isInReach(int[] degrees) {
    return size(degrees) <= MAX_POINTS && Arrays.stream(degrees).allMatch(d -> d <= MAX_DEGREE);
  }

  /** Some of the points, numbered with the last variable running fastest. */
  Points points(int from, int to) {
    int[] primes = new int[to - from];
    Arrays.fill(primes, prime);
    double[][] coordinates = new double[degrees.length][to - from];
    for (int v = degrees.length - 1, stride = 1; v >= 0; stride *= degrees[v--] + 1) {
      int start = start(prime, v);
      for (int point = from; point < to; point++) {
        int step = point / stride % (degrees[v] + 1);
        coordinates[v][point - from] = modulus.reduce(start + step);
      }
    }
    return new Points(primes, coordinates);
  }

  /** The coefficients, numbered like points, of a polynomial within the bounds, from its values. */
  double[] interpolate(double[] values, int[] bounds) {
    double[] current = values;
    for (int v = 0; v < degrees.length; v++) {
      current = alongFirstAxis(current, v, bounds[v]);
    }
    return current;
  }

  /** Interpolates in the variable that runs slowest, and makes it the one that runs fastest. */
  private double[] alongFirstAxis(double[] values, int variable, int bound) {
    int columns = values.length / (degrees[variable] + 1);
    int length = bound + 1;
    int most = Math.max(1, Math.min(columns, BLOCK / length));
    double[] block = new double[most * length];
    double[] shifted = new double[block.length];
    double[] result = new double[columns * length];
    for (int first = 0; first < columns; first += most) {
      int width = Math.min(most, columns - first);
      for (int k = 0; k < length; k++) {
        System.arraycopy(values, k * columns + first, block, k * width, width);
      }
      byNewton(block, shifted, width, bound, start(prime, variable));
      for (int k = 0; k < length; k++) {
        for (int column = 0; column < width; column++) {
          result[(first + column) * length + k] = block[k * width + column];
        }
      }
    }
    return result;
  }

  /** Σ Δ^k y_0 / k! · (t − t_0) … (t − t_(k−1)), multiplied out, for several columns at once. */
  private void byNewton(double[] block, double[] shifted, int width, int degree, int start) {
    int end = (degree + 1) * width;
    for (int k = 1; k <= degree; k++) {
      Execution.checkpoint();
      System.arraycopy(block, (k - 1) * width, shifted, k * width, end - k * width);
      modulus.addScaled(block, -1, shifted, k * width, end);
    }
    for (int k = 2; k <= degree; k++) {
      modulus.scale(block, inverseFactorials[k], k * width, (k + 1) * width);
    }
    for (int k = degree - 1; k >= 0; k--) {
      Execution.checkpoint();
      System.arraycopy(block, (k + 1) * width, shifted, k * width, end - (k + 1) * width);
      modulus.addScaled(block, modulus.reduce(-start - k), shifted, k * width, end - width);
    }
  }
}
