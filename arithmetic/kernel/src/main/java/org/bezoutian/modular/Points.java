package org.bezoutian.modular;

import java.util.Arrays;

/** Where images are taken: in each lane a prime, and a value for each variable. */
final class Points {
  final Lanes lanes;

  /** By variable, then by lane. With variables, all lanes have one prime. */
  final double[][] coordinates;

  Points(int[] primes, double[][] coordinates) {
    this(new Lanes(primes), coordinates);
  }

  Points(Lanes lanes, double[][] coordinates) {
    this.lanes = lanes;
    this.coordinates = coordinates;
  }

  /** One lane of these. */
  Points only(int lane) {
    double[][] one = new double[coordinates.length][];
    Arrays.setAll(one, v -> new double[] {coordinates[v][lane]});
    return new Points(new int[] {lanes.prime(lane)}, one);
  }
}
