package org.bezoutian.confederate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.Execution;
import org.bezoutian.InvalidInputException;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.resultant.SquareFree;
import org.bezoutian.roots.FieldElement;
import org.bezoutian.roots.NumberField;
import org.bezoutian.roots.ProvenNumber;
import org.bezoutian.roots.RealAlgebraic;

/** The complex roots of a polynomial over a number field, picked from those of its norm. */
final class RootsOverField {
  private RootsOverField() {}

  static <C> List<ComplexRoot> of(NumberField<C> field, Polynomial<?> any, int digits) {
    Polynomial<FieldElement<C>> f = any.over(field).orElseThrow();
    if (f.isZero()) {
      throw new InvalidInputException("every number is a root of the zero polynomial");
    }
    List<ComplexRoot> roots = new ArrayList<>();
    for (SquareFree.Factor<FieldElement<C>> part : SquareFree.factors(f)) {
      for (ComplexRoot root : ofSquareFree(field, part.polynomial(), digits)) {
        MathContext rounding = new MathContext(digits);
        roots.add(
            new ComplexRoot(root.re(), root.im(), root.radius(), part.multiplicity())
                .writtenAs(root.re().round(rounding), root.im().round(rounding)));
      }
    }
    roots.sort(Comparator.comparing(ComplexRoot::re).thenComparing(ComplexRoot::im));
    return List.copyOf(roots);
  }

  /** No root of F is ruled out, so once only deg F candidates are left, they are its roots. */
  private static <C> List<ComplexRoot> ofSquareFree(
      NumberField<C> field, Polynomial<FieldElement<C>> f, int digits) {
    Polynomial<BigFraction> norm = field.norm(f);
    List<RealAlgebraic> exact = f.monomialCoefficients().stream().map(FieldElement::value).toList();
    for (int precision = Math.min(digits + 10, ProvenNumber.MAX_DIGITS); ; precision *= 2) {
      int used = precision;
      List<BigDecimal> near = exact.stream().map(c -> c.toDigits(used).value()).toList();
      List<ComplexRoot> left =
          Roots.toDigits(norm, precision).stream()
              .filter(root -> mayVanish(near, used, root))
              .toList();
      if (left.size() == f.degree()) {
        return left;
      }
    }
  }

  /**
   * Whether F may vanish in the disc of the radius r about z. With M(t) = Σ |a_k| t^k and R = |re|
   * + |im| + r, the disc moves F by at most r M′(R). The coefficients and each of the 2n rounded
   * steps are off by 10^(1 − digits) of M(R) at most. Doubling covers the terms of higher order.
   */
  static boolean mayVanish(List<BigDecimal> coefficients, int digits, ComplexRoot z) {
    MathContext near = new MathContext(digits);
    MathContext above = new MathContext(20, RoundingMode.UP);
    BigDecimal reach = z.re().abs().add(z.im().abs()).add(z.radius(), above);
    BigDecimal re = BigDecimal.ZERO;
    BigDecimal im = BigDecimal.ZERO;
    BigDecimal size = BigDecimal.ZERO;
    BigDecimal slope = BigDecimal.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      BigDecimal c = coefficients.get(k);
      Execution.checkpoint();
      BigDecimal next = re.multiply(z.re()).subtract(im.multiply(z.im())).add(c, near);
      im = re.multiply(z.im()).add(im.multiply(z.re()), near);
      re = next;
      slope = slope.multiply(reach).add(size, above);
      size = size.multiply(reach).add(c.abs(), above);
    }
    BigDecimal rounding =
        size.multiply(BigDecimal.valueOf(2L * coefficients.size())).scaleByPowerOfTen(1 - digits);
    BigDecimal error =
        rounding.add(slope.multiply(z.radius()), above).multiply(BigDecimal.valueOf(2));
    return re.abs().max(im.abs()).compareTo(error) <= 0;
  }
}
