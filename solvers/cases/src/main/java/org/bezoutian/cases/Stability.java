package org.bezoutian.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.checked.ExactValues;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.Domains;
import org.bezoutian.numbers.GaussianRational;
import org.bezoutian.roots.NumberField;
import org.bezoutian.symbolic.Expression;

/**
 * Where the roots of a polynomial in any basis lie against a half-plane or a disc, and for which
 * real values of its parameters all are inside. Every answer is exact. A polynomial is stable if it
 * is not zero and every root is strictly inside; where a leading coefficient vanishes, the verdict
 * is that of the polynomial that is left.
 *
 * <pre>{@code
 * var loop = Text.of("x^3 + 6x^2 + 5x + k").polynomial(Monomials.basis(Expression.domain()));
 * System.out.println(Stability.ranges(loop, Region.leftHalfPlane())); // 0 < k < 30
 * }</pre>
 */
public final class Stability {
  private static final Basis<Double> REAL_MONOMIALS = Monomials.basis(Domains.doubles());
  private static final Basis<Complex> COMPLEX_MONOMIALS = Monomials.basis(Domains.complexes());

  private Stability() {}

  /**
   * The numbers of roots inside, on the boundary and outside. The coefficients are rational, real
   * algebraic, Gaussian or floating; a floating one is the exact number that it holds.
   *
   * @throws InvalidInputException if the polynomial is zero
   */
  public static RootLocation locate(Polynomial<?> f, Region region) {
    return inDoubles(f, region).orElseGet(() -> exactly(f, region));
  }

  /** Whether the polynomial is not zero and has every root strictly inside. */
  public static boolean isStable(Polynomial<?> f, Region region) {
    return !f.isZero() && locate(f, region).isStable();
  }

  /** The stable values of the one parameter. */
  public static StableRanges ranges(Polynomial<Expression> f, Region region) {
    return new StableRanges(withParameters(f, 1, "ranges need exactly one parameter"), region);
  }

  /**
   * Whether the polynomial is stable, by the signs of polynomials in any number of parameters.
   * These are Liénard and Chipart's, less the factors whose signs plainly follow from the rest.
   */
  public static DecisionTable<Boolean> conditions(Polynomial<Expression> f, Region region) {
    ParametricInput input = new ParametricInput(List.of(f));
    return StabilityCases.rows(input, region).toTable(input);
  }

  /** The stable set of the two parameters, with a rational point in each of its parts. */
  public static StableArea area(Polynomial<Expression> f, Region region) {
    return new StableArea(withParameters(f, 2, "an area needs exactly two parameters"), region);
  }

  private static ParametricInput withParameters(Polynomial<Expression> f, int count, String need) {
    ParametricInput input = new ParametricInput(List.of(f));
    if (input.parameters().size() != count) {
      throw new InvalidInputException(
          need + ", but there are " + (input.parameters().isEmpty() ? "none" : input.parameters()));
    }
    return input;
  }

  private static Optional<RootLocation> inDoubles(Polynomial<?> f, Region region) {
    if (!region.isStandard()
        || !(f.basis().equals(REAL_MONOMIALS) || f.basis().equals(COMPLEX_MONOMIALS))
        || f.isZero()) {
      return Optional.empty();
    }
    double[] re = new double[f.row().length()];
    double[] im = new double[re.length];
    for (int k = 0; k < re.length; k++) {
      Object c = f.row().get(k);
      re[k] = c instanceof Complex z ? z.real() : (Double) c;
      im[k] = c instanceof Complex z ? z.imag() : 0;
    }
    return Winding.of(re, im, new int[re.length], region.isDisc());
  }

  private static RootLocation exactly(Polynomial<?> f, Region region) {
    if (f.isZero()) {
      throw new InvalidInputException("every number is a root of the zero polynomial");
    }
    if (f.domain() instanceof NumberField<?> field) {
      return FieldHermite.locate(field, f, region);
    }
    List<BigFraction> parts = new ArrayList<>();
    int length;
    Optional<Polynomial<BigFraction>> rational = f.over(Domains.rationals());
    if (rational.isPresent()) {
      parts.addAll(rational.get().monomialCoefficients());
      length = parts.size();
    } else {
      List<GaussianRational> coefficients =
          f.map(Domains.gaussianRationals(), c -> exactly(c, f.domain())).monomialCoefficients();
      coefficients.forEach(c -> parts.add(c.re()));
      coefficients.forEach(c -> parts.add(c.im()));
      length = coefficients.size();
    }
    DensePolynomial both = DensePolynomial.cleared(Domains.rationals().row(parts));

    return Hermite.locate(both.slice(0, length), both.slice(length, 2 * length), region);
  }

  private static GaussianRational exactly(Object c, Domain<?> domain) {
    if (c instanceof Expression value && value.isConstant()) {
      return GaussianRational.of(value.constant());
    }
    // A BigInteger may also be a residue.
    if (c instanceof BigInteger ? domain.equals(Domains.integers()) : ExactValues.isNumber(c)) {
      return ExactValues.exact(c);
    }
    throw new InvalidInputException(
        "counting roots needs rational, real or complex numbers, not " + domain);
  }
}
