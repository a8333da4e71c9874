package org.bezoutian.modular;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.bezoutian.kernel.SparsePolynomial;

/**
 * Subresultants from their images at enough points and modulo enough primes to pass proven bounds.
 * Subresultants commute with both as long as no leading coefficient vanishes, and a prime at which
 * or at one of whose points that happens is passed over.
 */
public final class ModularSubresultants {
  /** For the sign, for the rounding of the bounds, and for {@link ProductTree#reconstruct}. */
  private static final double MARGIN_BITS = 3;

  /** Outputs share a product tree if they need about the same fraction of the primes. */
  private static final int TREES = 8;

  private static final double NANOS_PER_PASS = 0.3;

  private final MonicPair pair;
  private final Wanted wanted;
  private final int[] degrees;
  private final List<int[]> degreesOfOutput = new ArrayList<>();
  private final List<Double> bitsOfOutput = new ArrayList<>();
  private double bits;
  private double coefficients;

  /**
   * Works out the bounds.
   *
   * @param f the coefficients of the pair's F in monomials
   * @param g those of G
   * @param known another bound on the bits of the coefficients of S_k in the basis, or ∞
   */
  public ModularSubresultants(
      MonicPair pair,
      List<SparsePolynomial> f,
      List<SparsePolynomial> g,
      Wanted wanted,
      IntToDoubleFunction known) {
    this.pair = pair;
    this.wanted = wanted;
    this.degrees = new int[pair.variables];
    List<DegreeBound> degreeBounds = new ArrayList<>();
    for (int v = 0; v < pair.variables; v++) {
      if (Math.max(SparsePolynomial.degree(f, v), SparsePolynomial.degree(g, v))
          > Grid.MAX_DEGREE) {
        coefficients = Double.POSITIVE_INFINITY;
        return;
      }
      degreeBounds.add(new DegreeBound(f, g, v));
    }
    double normF = Bits.ofNorm(f);
    double normG = Bits.ofNorm(g);
    boolean converted = wanted.whole() && !pair.isInMonomials();
    double growth = converted ? Bits.of(pair.normGrowth()) : 0;
    double clearing = converted ? Bits.of(pair.denominator().norm()) : 0;
    for (int k = wanted.from(); k < wanted.to() && coefficients < Integer.MAX_VALUE; k++) {
      // Hadamard's bound, which Goldstein and Graham carried over to polynomial entries.
      double hadamard =
          (pair.m - k) * normF
              + (pair.n - k) * normG
              + (converted ? k * growth + Bits.of(k + 1) : 0);
      double size =
          Math.max(0, Math.min(hadamard, known.applyAsDouble(k) + k * clearing)) + MARGIN_BITS;
      bits = Math.max(bits, size);
      for (int j = wanted.lowest(k); j <= k; j++) {
        int[] own = new int[pair.variables];
        for (int v = 0; v < own.length; v++) {
          long bound =
              converted
                  ? degreeBounds.get(v).of(k, j, k) + (long) k * pair.degreeGrowth(v)
                  : degreeBounds.get(v).of(k, j, j);
          own[v] = (int) Math.min(bound, Grid.MAX_DEGREE + 1);
          degrees[v] = Math.max(degrees[v], own[v]);
        }
        degreesOfOutput.add(own);
        bitsOfOutput.add(size);
        coefficients += Grid.size(own);
      }
    }
  }

  /** The bound on the bits of a coefficient. */
  public double bits() {
    return bits;
  }

  /** About how many nanoseconds one thread takes; ∞ if the problem is out of reach. */
  public double cost() {
    double primes = Math.ceil(bits / pair.primes.bits());
    double points = Grid.size(degrees);
    double bytes = coefficients * (8 * primes + 64) + 16 * points * bitsOfOutput.size();
    if (coefficients >= Integer.MAX_VALUE
        || bits > Primes.CAPACITY_BITS
        || !Grid.isInReach(degrees)
        || bytes > Math.min(1L << 33, Runtime.getRuntime().maxMemory())) {
      return Double.POSITIVE_INFINITY;
    }
    double interpolation = coefficients * Arrays.stream(degrees).sum();
    return NANOS_PER_PASS * primes * (points * pair.passes() + interpolation)
        + (coefficients + 3) * (50 + 8 * Math.pow(primes, 1.5));
  }

  /**
   * The wanted coefficients in the monic basis, by rising k and rising member. Those of a whole S_k
   * are multiplied by the k-th power of {@link MonicPair#denominator}.
   */
  public List<SparsePolynomial> compute() {
    Sampler sampler =
        new Sampler(pair, SubresultantReader.of(wanted), degrees, degreesOfOutput::get);
    List<Sampler.Image> images = new ArrayList<>();
    double[] reached = new double[0];
    for (int used = 0; reached.length == 0 || reached[reached.length - 1] < bits; ) {
      double missing = bits - (reached.length == 0 ? 0 : reached[reached.length - 1]);
      int[] primes = pair.primes.covering(used, missing);
      used += primes.length;
      images.addAll(sampler.images(primes));
      reached = new double[images.size()];
      for (int i = 0; i < reached.length; i++) {
        reached[i] = (i == 0 ? 0 : reached[i - 1]) + Bits.of(images.get(i).prime());
      }
    }
    int share =
        Math.max(ProductTree.LEAF, IntMath.divide(images.size(), TREES, RoundingMode.CEILING));
    int[] needed = new int[bitsOfOutput.size()];
    for (int j = 0; j < needed.length; j++) {
      int index = Arrays.binarySearch(reached, bitsOfOutput.get(j));
      needed[j] = Math.min(images.size(), ((index < 0 ? -index - 1 : index) / share + 1) * share);
    }
    return Reconstruction.of(images, degreesOfOutput::get, j -> needed[j]);
  }
}
