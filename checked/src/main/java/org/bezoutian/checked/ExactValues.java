package org.bezoutian.checked;

import java.math.BigInteger;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.BigComplex;
import org.bezoutian.numbers.BigFloat;
import org.bezoutian.numbers.Domains;
import org.bezoutian.numbers.GaussianRational;
import org.jspecify.annotations.Nullable;

/** The exact value of a number of any of the numeric domains. */
public final class ExactValues {
  private static final Basis<Double> REAL_MONOMIALS = Monomials.basis(Domains.doubles());
  private static final Basis<Complex> COMPLEX_MONOMIALS = Monomials.basis(Domains.complexes());

  private ExactValues() {}

  /** The real and the imaginary parts, for monomials over doubles or complex doubles; else null. */
  public static double @Nullable [][] inDoubles(Polynomial<?> f) {
    if (!f.basis().equals(REAL_MONOMIALS) && !f.basis().equals(COMPLEX_MONOMIALS)) {
      return null;
    }
    double[] re = new double[f.row().length()];
    double[] im = new double[re.length];
    for (int k = 0; k < re.length; k++) {
      Object c = f.row().get(k);
      re[k] = c instanceof Complex z ? z.real() : (Double) c;
      im[k] = c instanceof Complex z ? z.imag() : 0;
    }
    return new double[][] {re, im};
  }

  /** An element of a domain, which is refused in these words if it is no number. */
  public static GaussianRational exact(Object value, Domain<?> domain, String whoNeeds) {
    // A BigInteger may also be a residue.
    if (value instanceof BigInteger ? domain.equals(Domains.integers()) : isNumber(value)) {
      return exact(value);
    }
    throw new InvalidInputException(whoNeeds + " rational, real or complex numbers, not " + domain);
  }

  private static boolean isNumber(Object value) {
    return isRational(value)
        || value instanceof Double
        || value instanceof DD
        || value instanceof BigFloat
        || value instanceof Complex
        || value instanceof BigComplex
        || value instanceof DoubleComplexes.Value;
  }

  private static boolean isRational(Object value) {
    return value instanceof BigFraction
        || value instanceof GaussianRational
        || value instanceof BigInteger;
  }

  public static GaussianRational exact(Object value) {
    if (value instanceof GaussianRational exact) {
      return exact;
    } else if (value instanceof BigFraction fraction) {
      return GaussianRational.of(fraction);
    } else if (value instanceof BigInteger integer) {
      return GaussianRational.of(BigFraction.of(integer));
    }
    return binary(value).toGaussianRational();
  }

  /** The nearest number with parts of so many bits. */
  public static BigComplex rounded(Object value, int bits) {
    return isRational(value) ? BigComplex.of(exact(value), bits) : binary(value).round(bits);
  }

  private static BigComplex binary(Object value) {
    if (value instanceof BigComplex z) {
      return z;
    } else if (value instanceof Complex z) {
      return BigComplex.of(z);
    } else if (value instanceof DoubleComplexes.Value z) {
      return new BigComplex(real(z.re()), real(z.im()));
    }
    return new BigComplex(real(value), BigFloat.ZERO);
  }

  private static BigFloat real(Object value) {
    if (value instanceof BigFloat x) {
      return x;
    } else if (value instanceof Double x) {
      return BigFloat.of(x);
    } else if (value instanceof DD x) {
      return BigFloat.of(x.hi()).add(BigFloat.of(x.lo()));
    }
    throw new InvalidInputException(
        "a checked result needs rational, real or complex numbers, not "
            + value
            + " of the type "
            + value.getClass().getSimpleName());
  }
}
