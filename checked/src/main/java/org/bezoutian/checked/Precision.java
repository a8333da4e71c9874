package org.bezoutian.checked;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.bezoutian.InvalidInputException;
import org.bezoutian.LimitExceededException;
import org.bezoutian.algebra.FloatingDomain;
import org.bezoutian.algebra.Row;
import org.bezoutian.internal.PackedDoubles;
import org.bezoutian.numbers.BigComplex;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.numbers.Domains;

/**
 * A floating domain with what the checking must know of it.
 *
 * @param bounded whether it has the range of doubles
 * @param rounding takes a number of any type into the domain
 * @param order gives about the binary exponent of an element, and a very low one for zero
 */
public record Precision<U>(
    FloatingDomain<U> domain,
    int bits,
    boolean real,
    boolean bounded,
    Function<Object, U> rounding,
    ToLongFunction<U> order) {
  private static final int DOUBLE_BITS = 53;
  private static final int DOUBLE_DOUBLE_BITS = 105;
  private static final long ORDER_OF_ZERO = BigFloat.ZERO.order();

  /** Below this, the low part of a double-double is no normal double. */
  private static final double LEAST_DOUBLE_DOUBLE = 0x1p-968;

  static final Precision<Double> DOUBLES =
      new Precision<>(
          Domains.doubles(),
          DOUBLE_BITS,
          true,
          true,
          x ->
              x instanceof DD wide && isNormal(wide)
                  ? wide.hi()
                  : narrow(ExactValues.rounded(x, DOUBLE_BITS).re(), Double.MIN_NORMAL),
          Precision::orderOf);

  static final Precision<DD> DOUBLE_DOUBLES =
      new Precision<>(
          Domains.doubleDoubles(),
          DOUBLE_DOUBLE_BITS,
          true,
          true,
          x ->
              x instanceof DD own
                  ? own
                  : x instanceof Double narrow
                      ? DD.of(narrow)
                      : pair(ExactValues.rounded(x, 2 * DOUBLE_DOUBLE_BITS).re()),
          x -> orderOf(x.hi()));

  static final Precision<Complex> COMPLEXES =
      new Precision<>(
          Domains.complexes(),
          DOUBLE_BITS,
          false,
          true,
          Precision::complex,
          z -> Math.max(orderOf(z.real()), orderOf(z.imag())));

  static final Precision<DoubleComplexes.Value> DOUBLE_COMPLEXES =
      new Precision<>(
          DoubleComplexes.INSTANCE,
          DOUBLE_DOUBLE_BITS,
          false,
          true,
          Precision::doubleComplex,
          z -> Math.max(orderOf(z.re().hi()), orderOf(z.im().hi())));

  /** Real or complex floats of so many bits. */
  static Precision<?> big(int bits, boolean real) {
    return real
        ? new Precision<>(
            Domains.bigFloats(bits),
            bits,
            true,
            false,
            x -> ExactValues.rounded(x, bits).re(),
            BigFloat::order)
        : new Precision<>(
            Domains.bigComplexes(bits),
            bits,
            false,
            false,
            x -> ExactValues.rounded(x, bits),
            BigComplex::order);
  }

  @SuppressWarnings("unchecked") // Equal domains have one type of elements.
  public static <U> Precision<U> of(FloatingDomain<U> domain) {
    List<Precision<?>> known = new ArrayList<>(List.of(DOUBLES, DOUBLE_DOUBLES, COMPLEXES));
    if (domain.one() instanceof BigFloat || domain.one() instanceof BigComplex) {
      // A third uses every bit that there is.
      BigFloat third = ExactValues.rounded(domain.ratio(1, 3), Integer.MAX_VALUE).re();
      known.add(
          big(
              third.mantissa().bitLength() - third.mantissa().getLowestSetBit(),
              domain.one() instanceof BigFloat));
    }
    return (Precision<U>)
        known.stream()
            .filter(precision -> precision.domain.equals(domain))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "checked results come in the floating domains of Domains, not in "
                            + domain));
  }

  U round(Object value) {
    return rounding.apply(value);
  }

  @SuppressWarnings("unchecked") // Equal domains have one type of elements.
  public Row<U> roundAll(Row<?> row) {
    return row instanceof PackedDoubles packed && domain.equals(Domains.doubles())
        ? (Row<U>) packed.nearestDoubles()
        : domain.row(row.length(), q -> round(row.get(q)));
  }

  /** A bound on the relative error of rounding, and of printing after that. */
  public double unit() {
    return Math.max(Double.MIN_VALUE, Math.scalb(1.0, 1 - bits));
  }

  /** A precision in which the error of this one can be measured. */
  public Precision<?> wider(boolean realInput) {
    return big(bits + Long.SIZE, realInput);
  }

  static long orderOf(double x) {
    return x == 0 ? ORDER_OF_ZERO : Math.getExponent(x) + 1;
  }

  private static boolean isNormal(DD x) {
    return x.hi() == 0 || Math.abs(x.hi()) >= Double.MIN_NORMAL;
  }

  private static double narrow(BigFloat x, double least) {
    double nearest = x.doubleValue();
    if (x.signum() != 0 && (Math.abs(nearest) < least || Double.isInfinite(nearest))) {
      throw new LimitExceededException(
          "the number "
              + x.toDecimal(3)
              + " is outside the range of the floating-point type; use exact arithmetic, or"
              + " Domains.bigFloats");
    }
    return nearest;
  }

  private static DD pair(BigFloat x) {
    double high = narrow(x, LEAST_DOUBLE_DOUBLE);
    return DD.ofSum(high, x.subtract(BigFloat.of(high)).doubleValue());
  }

  private static Complex complex(Object x) {
    if (x instanceof DD real) {
      return Complex.ofCartesian(DOUBLES.round(real), 0);
    } else if (x instanceof DoubleComplexes.Value z) {
      return Complex.ofCartesian(z.re().hi(), z.im().hi());
    }
    BigComplex z = ExactValues.rounded(x, DOUBLE_BITS);
    return Complex.ofCartesian(
        narrow(z.re(), Double.MIN_NORMAL), narrow(z.im(), Double.MIN_NORMAL));
  }

  private static DoubleComplexes.Value doubleComplex(Object x) {
    if (x instanceof DoubleComplexes.Value own) {
      return own;
    } else if (x instanceof Complex z) {
      return new DoubleComplexes.Value(DD.of(z.real()), DD.of(z.imag()));
    }
    BigComplex z = ExactValues.rounded(x, 2 * DOUBLE_DOUBLE_BITS);
    return new DoubleComplexes.Value(pair(z.re()), pair(z.im()));
  }
}
