package org.bezoutian.modular;

import java.util.Arrays;
import java.util.List;
import org.bezoutian.kernel.SparsePolynomial;

/**
 * A polynomial restricted to one fixed line, modulo a prime. If it keeps its total degree there, so
 * does each factor: then images without a common or repeated root prove the same of the
 * polynomials, in any number of variables. A false answer proves nothing. Immutable.
 */
public final class LineImage {
  private static final int PRIME = (1 << 26) - 5;

  /** Past this total degree, an image would cost more than it saves. */
  private static final int MAX_DEGREE = 5_000;

  /** Empty if the degree dropped. */
  private final double[] coefficients;

  private LineImage(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /** The image of a polynomial that is not zero. */
  public static LineImage of(SparsePolynomial p) {
    long total = p.totalDegree();
    if (total > MAX_DEGREE) {
      return new LineImage(new double[0]);
    }
    Shape shape = Shape.of(new long[] {total}, total);
    Grid grid = new Grid(PRIME, shape);
    Points along = grid.points(0, (int) total + 1);
    Lanes lanes = along.lanes;
    double[][] coordinates = new double[p.variables()][lanes.count];
    for (int v = 0; v < coordinates.length; v++) {
      lanes.multiplyAndAdd(
          coordinates[v],
          along.coordinates[0],
          lanes.of(Grid.start(PRIME, 2 * v + 1)),
          lanes.of(Grid.start(PRIME, 2 * v + 2)));
    }
    double[] values =
        new Evaluator(p.variables(), List.of(p)).at(new Points(lanes, coordinates)).get(0);
    double[] coefficients = grid.interpolate(values, shape);
    return new LineImage(coefficients[(int) total] == 0 ? new double[0] : coefficients);
  }

  /** True only if the two polynomials have no common factor but numbers. */
  public boolean provesCoprime(LineImage other) {
    return coefficients.length >= other.coefficients.length
        ? areCoprime(coefficients, other.coefficients)
        : areCoprime(other.coefficients, coefficients);
  }

  /** True only if the polynomial has no repeated factor but numbers. */
  public boolean provesSquareFree() {
    Modulus modulus = new Modulus(PRIME);
    double[] derivative = new double[Math.max(0, coefficients.length - 1)];
    Arrays.setAll(derivative, k -> modulus.multiply(k + 1, coefficients[k + 1]));
    return coefficients.length == 1 || areCoprime(coefficients, derivative);
  }

  private static boolean areCoprime(double[] high, double[] low) {
    if (low.length < 2) {
      return low.length == 1;
    }
    Lanes lane = new Lanes(new int[] {PRIME});
    Weights none = new Weights(lane, new double[0], List.of(), List.of());
    Euclid<?> euclid =
        new Euclid<>(
            lane, none, new AlongCoefficients(lane, none, high.length), inLane(high), inLane(low));
    while (euclid.degreeB() > 0) {
      euclid.step();
    }
    return euclid.degreeB() == 0;
  }

  private static List<double[]> inLane(double[] coefficients) {
    return Arrays.stream(coefficients).mapToObj(c -> new double[] {c}).toList();
  }
}
