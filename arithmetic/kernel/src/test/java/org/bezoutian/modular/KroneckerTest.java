package org.bezoutian.modular;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.bezoutian.kernel.SparsePolynomial;
import org.junit.jupiter.api.Test;

class KroneckerTest {
  private static List<SparsePolynomial> numbers(long... coefficients) {
    return Arrays.stream(coefficients)
        .mapToObj(c -> SparsePolynomial.of(0, BigInteger.valueOf(c)))
        .toList();
  }

  @Test
  void provesOnlyWhatIsTrue() {
    assertTrue(Kronecker.provesDivides(numbers(-1, 1), numbers(-1, 0, 0, 1)));
    assertFalse(Kronecker.provesDivides(numbers(1, 1), numbers(-1, 0, 0, 1)));
    assertFalse(Kronecker.provesDivides(numbers(2, 2), numbers(1, 1)));
    // The remainder is 2^64, which a long would take for zero.
    assertFalse(Kronecker.provesDivides(numbers(-(1L << 32), 1), numbers(0, 0, 1)));
  }

  /** With t of degree 1, x packs as t², so that x − t packs as a multiple of t − 1. */
  @Test
  void keepsTheVariablesApart() {
    BigInteger one = BigInteger.ONE;
    SparsePolynomial tMinusOne =
        new SparsePolynomial(1, new int[] {1, 0}, new BigInteger[] {one, one.negate()});
    SparsePolynomial minusT =
        new SparsePolynomial(1, new int[] {1}, new BigInteger[] {one.negate()});
    assertFalse(
        Kronecker.provesDivides(List.of(tMinusOne), List.of(minusT, SparsePolynomial.of(1, one))));
    assertTrue(Kronecker.provesDivides(List.of(tMinusOne), List.of(tMinusOne, tMinusOne)));
  }
}
