package org.bezoutian.cases;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.checked.ExactValues;
import org.bezoutian.kernel.DensePolynomial;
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
    return new StableRanges(ParametricInput.withOneParameter(f), region);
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
    return new StableArea(
        ParametricInput.withParameters(f, 2, "an area needs exactly two parameters"), region);
  }

  private static Optional<RootLocation> inDoubles(Polynomial<?> f, Region region) {
    double[][] parts = region.isStandard() && !f.isZero() ? ExactValues.inDoubles(f) : null;
    return parts == null
        ? Optional.empty()
        : Winding.of(parts[0], parts[1], new int[parts[0].length], region.isDisc());
  }

  private static RootLocation exactly(Polynomial<?> f, Region region) {
    if (f.isZero()) {
      throw new InvalidInputException("every number is a root of the zero polynomial");
    }
    if (f.domain() instanceof NumberField<?> field) {
      return FieldHermite.locate(field, f, region);
    }
    Optional<Polynomial<BigFraction>> rational = f.over(Domains.rationals());
    if (rational.isPresent()) {
      return HermiteCount.locate(
          DensePolynomial.cleared(rational.get().monomialCoefficients()),
          DensePolynomial.ZERO,
          region);
    }
    List<DensePolynomial> parts =
        DensePolynomial.clearedParts(
            f.map(Domains.gaussianRationals(), c -> exactly(c, f.domain())).monomialCoefficients());
    return HermiteCount.locate(parts.get(0), parts.get(1), region);
  }

  private static GaussianRational exactly(Object c, Domain<?> domain) {
    return c instanceof Expression value && value.isConstant()
        ? GaussianRational.of(value.constant())
        : ExactValues.exact(c, domain, "counting roots needs");
  }
}
