package org.bezoutian.internal;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;

/** The storage of rows of rationals, for the kernel. The domain of the rationals implements it. */
public interface RationalRows extends Domain<BigFraction> {
  /** Integers over one positive denominator. The array is not to be written. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Numerators(BigInteger[] values, BigInteger denominator) {}

  /** The entries of a row over a common denominator. */
  Numerators numerators(Row<BigFraction> row);

  /** The row of these integers over a positive denominator. It takes over the array. */
  Row<BigFraction> row(BigInteger[] numerators, BigInteger denominator);

  /** For each entry, a k such that its magnitude is at most 2^k, without reading it out. */
  int[] bits(Row<BigFraction> row);
}
