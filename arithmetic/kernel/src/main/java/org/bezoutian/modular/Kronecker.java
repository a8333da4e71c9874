package org.bezoutian.modular;

import java.util.List;
import org.bezoutian.Execution;
import org.bezoutian.kernel.SparsePolynomial;

/**
 * A quick proof that one polynomial with short coefficients divides another. With x and each
 * parameter as powers of one variable that keep all terms apart, it is a division on one array.
 */
public final class Kronecker {
  /** With parameters most slots may be empty, and beyond this the polynomials divide faster. */
  private static final double MAX_SLOTS = 1 << 20;

  private final int[] degrees;

  /** The terms of a polynomial, the highest slot first. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Packed(int[] slots, long[] values) {}

  private Kronecker(int[] degrees) {
    this.degrees = degrees;
  }

  /** True only if H divides F over the integers, both in monomials; false proves nothing. */
  public static boolean provesDivides(List<SparsePolynomial> h, List<SparsePolynomial> f) {
    int[] degrees = new int[f.get(0).variables()];
    int[] room = new int[degrees.length];
    for (int v = 0; v < degrees.length; v++) {
      degrees[v] = SparsePolynomial.degree(f, v);
      room[v] = degrees[v] - SparsePolynomial.degree(h, v);
      if (room[v] < 0) {
        return false;
      }
    }
    if (h.size() > f.size()
        || Grid.size(degrees) * f.size() > MAX_SLOTS
        || !isShort(h)
        || !isShort(f)) {
      return false;
    }
    Kronecker packing = new Kronecker(degrees);
    try {
      return packing.divides(packing.pack(h), packing.pack(f), room);
    } catch (ArithmeticException overflow) {
      return false;
    }
  }

  private static boolean isShort(List<SparsePolynomial> coefficients) {
    for (SparsePolynomial p : coefficients) {
      for (int term = 0; term < p.size(); term++) {
        if (p.coefficient(term).bitLength() >= Long.SIZE - 1) {
          return false;
        }
      }
    }
    return true;
  }

  private Packed pack(List<SparsePolynomial> coefficients) {
    int terms = 0;
    for (SparsePolynomial p : coefficients) {
      terms += p.size();
    }
    Packed packed = new Packed(new int[terms], new long[terms]);
    for (int k = coefficients.size() - 1, at = 0; k >= 0; k--) {
      SparsePolynomial p = coefficients.get(k);
      for (int term = 0; term < p.size(); term++, at++) {
        int slot = k;
        for (int v = 0; v < degrees.length; v++) {
          slot = slot * (degrees[v] + 1) + p.exponent(term, v);
        }
        packed.slots[at] = slot;
        packed.values[at] = p.coefficient(term).longValue();
      }
    }
    return packed;
  }

  /**
   * Whether the division leaves nothing, with a quotient U within these degrees. Then H U keeps to
   * the degrees of F, and as it packs to the same array, it is F.
   */
  private boolean divides(Packed h, Packed f, int[] room) {
    long[] rest = new long[f.slots[0] + 1];
    for (int i = 0; i < f.slots.length; i++) {
      rest[f.slots[i]] = f.values[i];
    }
    for (int top = f.slots[0]; top >= 0; top--) {
      if (rest[top] != 0) {
        Execution.checkpoint();
        int shift = top - h.slots[0];
        if (shift < 0 || !isWithin(shift, room)) {
          return false;
        }
        long factor = rest[top] / h.values[0];
        for (int i = 0; i < h.slots.length; i++) {
          int slot = h.slots[i] + shift;
          rest[slot] = Math.subtractExact(rest[slot], Math.multiplyExact(factor, h.values[i]));
        }
        if (rest[top] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isWithin(int slot, int[] room) {
    for (int v = degrees.length - 1, rest = slot; v >= 0; rest /= degrees[v--] + 1) {
      if (rest % (degrees[v] + 1) > room[v]) {
        return false;
      }
    }
    return true;
  }
}
