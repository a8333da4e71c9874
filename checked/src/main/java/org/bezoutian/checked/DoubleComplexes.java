package org.bezoutian.checked;

import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.FloatingDomain;
import org.bezoutian.numbers.Domains;

/**
 * Complex numbers of two double-doubles, which check complex doubles ten times as fast as big
 * floats.
 */
enum DoubleComplexes implements FloatingDomain<DoubleComplexes.Value> {
  INSTANCE;

  record Value(DD re, DD im) {
    Value {
      if (!re.isFinite() || !im.isFinite()) {
        throw new InvalidInputException("floating point overflowed or met a NaN");
      }
    }
  }

  private static final Value ZERO = new Value(DD.ZERO, DD.ZERO);
  private static final Value ONE = new Value(DD.ONE, DD.ZERO);

  @Override
  public Value zero() {
    return ZERO;
  }

  @Override
  public Value one() {
    return ONE;
  }

  @Override
  public Value add(Value a, Value b) {
    return new Value(a.re.add(b.re), a.im.add(b.im));
  }

  @Override
  public Value negate(Value a) {
    return new Value(a.re.negate(), a.im.negate());
  }

  @Override
  public Value multiply(Value a, Value b) {
    return new Value(
        a.re.multiply(b.re).subtract(a.im.multiply(b.im)),
        a.re.multiply(b.im).add(a.im.multiply(b.re)));
  }

  /** Smith's method, which squares nothing and so keeps the range. */
  @Override
  public Value divide(Value a, Value b) {
    if (Math.abs(b.re.hi()) < Math.abs(b.im.hi())) {
      return divide(new Value(a.im, a.re.negate()), new Value(b.im, b.re.negate()));
    }
    DD slope = b.im.divide(b.re);
    DD bottom = b.re.add(b.im.multiply(slope));
    return new Value(
        a.re.add(a.im.multiply(slope)).divide(bottom),
        a.im.subtract(a.re.multiply(slope)).divide(bottom));
  }

  @Override
  public boolean isZero(Value a) {
    return a.re.isZero() && a.im.isZero();
  }

  @Override
  public double magnitude(Value a) {
    return Math.abs(a.re.hi()) + Math.abs(a.im.hi());
  }

  @Override
  public Value valueOf(long value) {
    return new Value(DD.of(value), DD.ZERO);
  }

  @Override
  public Value valueOf(BigInteger value) {
    return valueOf(BigFraction.of(value));
  }

  @Override
  public Value valueOf(BigFraction value) {
    return new Value(Domains.doubleDoubles().valueOf(value), DD.ZERO);
  }
}
