package org.bezoutian.internal;

import java.math.BigInteger;
import org.bezoutian.algebra.Domain;

/** Marks the prime fields of any size, whose rows reduce the integers that they are given. */
public interface BigResidues extends Domain<BigInteger> {
  /** The same modulo a power of the prime, where only units may be divided by. */
  Domain<BigInteger> moduloPower(int exponent);
}
