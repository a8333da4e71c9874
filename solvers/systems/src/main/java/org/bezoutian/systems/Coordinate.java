package org.bezoutian.systems;

import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.roots.ProvenNumber;
import org.bezoutian.roots.RealAlgebraic;
import org.jspecify.annotations.Nullable;

/**
 * A real number that is known exactly, such as a coordinate of a solution. It gives any number of
 * proven digits. Immutable. Coordinates are {@code equals} when they are the same number.
 */
public final class Coordinate implements Comparable<Coordinate> {
  private final RealAlgebraic value;

  Coordinate(RealAlgebraic value) {
    this.value = value;
  }

  /** The number itself, to compare with those from anywhere else. */
  public RealAlgebraic value() {
    return value;
  }

  /** The number to so many significant digits. */
  public ProvenNumber toDigits(int digits) {
    return value.toDigits(digits);
  }

  /** The nearest double, which is infinite or zero where the number is out of a double's range. */
  public double doubleValue() {
    return value.doubleValue();
  }

  /** The sign of this number minus a fraction. */
  public int compareTo(BigFraction other) {
    return value.compareTo(other);
  }

  /**
   * The sign of this number minus another. Proving that two are equal can take far longer than
   * finding them did.
   */
  @Override
  public int compareTo(Coordinate other) {
    return value.compareTo(other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Coordinate that && compareTo(that) == 0);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  /** The number to 17 digits. */
  @Override
  public String toString() {
    return value.toString();
  }
}
