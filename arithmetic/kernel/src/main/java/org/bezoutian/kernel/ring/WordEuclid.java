package org.bezoutian.kernel.ring;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import org.bezoutian.Execution;
import org.bezoutian.internal.WordModulus;

/**
 * Euclid's algorithm on words, in place. An inverse would cost more than a short step, so each
 * remainder is a known multiple of the true one, and the multipliers are inverted together.
 */
final class WordEuclid {
  private WordEuclid() {}

  /** As {@link DenseRing#lastRemainder}, for a modulus that {@link WordModulus#isLoose}. */
  static long[] lastRemainder(
      WordRing ring, long[] first, long[] second, List<Long> leads, List<Integer> drops) {
    WordModulus modulus = ring.modulus();
    long[] a = first.clone();
    long[] b = second.clone();
    int m = ring.degree(a);
    int n = ring.degree(b);
    // Divisor i is scales[i + 1] times the true one, and leads with tops[i].
    long[] scales = new long[n + 3];
    long[] tops = new long[n + 1];
    scales[0] = 1;
    scales[1] = 1;
    int steps = 0;
    for (; n >= 0; steps++) {
      Execution.checkpoint();
      drops.add(m - n);
      long lead = b[n];
      tops[steps] = lead;
      if (m == n + 1 && n > 0) {
        // lc(B)² A − (lc(B) lc(A) x + lc(B) a_n − lc(A) b_(n−1)) B, with a common factor 2^−64.
        long square = modulus.times(lead, lead);
        long ofB = modulus.subtract(modulus.times(a[m], b[n - 1]), modulus.times(lead, a[n]));
        modulus.combineLoosely(a, square, b, ofB, modulus.negate(modulus.times(lead, a[m])), n);
        scales[steps + 2] = modulus.multiply(square, scales[steps]);
      } else {
        long[] rest = ring.divide(reduced(modulus, a, m), reduced(modulus, b, n)).remainder();
        a = Arrays.copyOf(rest, n);
        scales[steps + 2] = scales[steps];
      }
      long[] remainder = a;
      a = b;
      b = remainder;
      m = n;
      do {
        n--;
      } while (n >= 0 && (b[n] = modulus.of(b[n])) == 0);
    }
    divide(modulus, tops, scales, steps);
    leads.addAll(Longs.asList(tops).subList(0, steps));
    return reduced(modulus, a, m);
  }

  private static long[] reduced(WordModulus modulus, long[] loose, int degree) {
    long[] residues = new long[degree + 1];
    Arrays.setAll(residues, k -> modulus.of(loose[k]));
    return residues;
  }

  /** tops[i] ← tops[i] / scales[i + 1], with one inverse for all, after Montgomery. */
  private static void divide(WordModulus modulus, long[] tops, long[] scales, int count) {
    long product = 1;
    for (int i = 0; i < count; i++) {
      tops[i] = modulus.multiply(tops[i], product);
      product = modulus.multiply(scales[i + 1], product);
    }
    long inverse = modulus.inverse(product);
    for (int i = count - 1; i >= 0; i--) {
      tops[i] = modulus.multiply(tops[i], inverse);
      inverse = modulus.multiply(scales[i + 1], inverse);
    }
  }
}
