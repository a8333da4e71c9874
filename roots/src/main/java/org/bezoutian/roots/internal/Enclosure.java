package org.bezoutian.roots.internal;

import org.bezoutian.numbers.BigFloat;

/** A closed interval about a number. It is the point zero if the number is zero. */
public record Enclosure(BigFloat low, BigFloat high) {
  /** Halfway between the ends. */
  public BigFloat middle() {
    return low.add(high).scalb(-1);
  }

  /** Whether the two have a point in common. */
  public boolean meets(Enclosure other) {
    return low.compareTo(other.high) <= 0 && other.low.compareTo(high) <= 0;
  }
}
