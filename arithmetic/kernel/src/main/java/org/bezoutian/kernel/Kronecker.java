package org.bezoutian.kernel;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Products and quotients of sparse polynomials that nearly fill their box of degrees. With the
 * variables as powers of one, which keep all terms apart, they are those of dense polynomials.
 */
final class Kronecker {
  /** A slot costs about as much as so many products of terms in a heap. */
  private static final double PAIRS_PER_SLOT = 8;

  private static final double MAX_SLOTS = 1 << 22;

  private Kronecker() {}

  /** Whether the box up to these degrees costs less than so many products of terms. */
  static boolean suits(int[] degrees, double pairs) {
    double slots = 1;
    for (int degree : degrees) {
      slots *= degree + 1.0;
    }
    return slots <= MAX_SLOTS && PAIRS_PER_SLOT * (slots + 64) < pairs;
  }

  static SparsePolynomial product(SparsePolynomial a, SparsePolynomial b, int[] degrees) {
    return unpacked(packed(a, degrees).multiply(packed(b, degrees)), degrees);
  }

  /** If the quotient Q keeps Q B within the degrees of A, then Q B packs as A does, and so is A. */
  static @Nullable SparsePolynomial quotient(SparsePolynomial a, SparsePolynomial b) {
    int[] degrees = a.degrees();
    int[] ofB = b.degrees();
    if (IntStream.range(0, degrees.length).anyMatch(v -> ofB[v] > degrees[v])) {
      return null;
    }
    DensePolynomial packed = packed(a, degrees).quotient(packed(b, degrees));
    if (packed == null) {
      return null;
    }
    SparsePolynomial quotient = unpacked(packed, degrees);
    return IntStream.range(0, degrees.length)
            .allMatch(v -> quotient.degree(v) + ofB[v] <= degrees[v])
        ? quotient
        : null;
  }

  private static DensePolynomial packed(SparsePolynomial p, int[] degrees) {
    BigInteger[] slots = new BigInteger[slot(p, 0, degrees) + 1];
    Arrays.fill(slots, BigInteger.ZERO);
    for (int term = 0; term < p.size(); term++) {
      slots[slot(p, term, degrees)] = p.coefficient(term);
    }
    return new DensePolynomial(slots);
  }

  private static int slot(SparsePolynomial p, int term, int[] degrees) {
    int slot = 0;
    for (int v = 0; v < degrees.length; v++) {
      slot = slot * (degrees[v] + 1) + p.exponent(term, v);
    }
    return slot;
  }

  private static SparsePolynomial unpacked(DensePolynomial p, int[] degrees) {
    SparsePolynomial.Builder terms = new SparsePolynomial.Builder(degrees.length);
    int[] exponents = new int[degrees.length];
    for (int slot = p.degree(); slot >= 0; slot--) {
      for (int v = degrees.length - 1, rest = slot; v >= 0; rest /= degrees[v--] + 1) {
        exponents[v] = rest % (degrees[v] + 1);
      }
      terms.add(exponents, p.coefficient(slot));
    }
    return terms.build();
  }
}
