package org.bezoutian.roots;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.kernel.Yun;
import org.bezoutian.kernel.divisors.SquareFreeParts;
import org.bezoutian.numbers.Domains;

/** The real roots of a polynomial over a number field, picked from those of its norm. */
final class FieldRoots {
  private final NumberField<BigFraction> field;

  FieldRoots(NumberField<BigFraction> field) {
    this.field = field;
  }

  /** For a polynomial in monomials. */
  List<RealAlgebraic.Root> of(Polynomial<FieldElement<BigFraction>> f, Interval interval) {
    if (f.coefficients().stream().allMatch(c -> field.table.isInBase(c.row))) {
      return RealAlgebraic.rootsOf(f.map(Domains.rationals(), c -> c.row.get(0)), interval);
    }
    DensePolynomial norm = norm(f);
    boolean simple = SquareFreeParts.radical(norm).degree() == norm.degree();
    List<RealAlgebraic.Root> roots = new ArrayList<>();
    for (Yun.Power<Polynomial<FieldElement<BigFraction>>> part :
        simple ? List.of(new Yun.Power<>(f, 1)) : squareFreeParts(f)) {
      DensePolynomial own = simple ? norm : norm(part.factor());
      for (RealAlgebraic candidate : AlgebraicArithmetic.values(own, Interval.all())) {
        if (interval.contains(candidate) && isRoot(part.factor(), candidate.enclosure())) {
          roots.add(new RealAlgebraic.Root(candidate, part.multiplicity()));
        }
      }
    }
    roots.sort(Comparator.comparing(RealAlgebraic.Root::value));
    return List.copyOf(roots);
  }

  private DensePolynomial norm(Polynomial<FieldElement<BigFraction>> f) {
    return field.tower.norm(Lists.transform(f.coefficients(), c -> c.row), 0);
  }

  /** The enclosure holds no other root of the norm, and a simple root changes the sign. */
  private boolean isRoot(Polynomial<FieldElement<BigFraction>> squareFree, Interval enclosure) {
    return sign(squareFree, enclosure.low().orElseThrow())
            * sign(squareFree, enclosure.high().orElseThrow())
        <= 0;
  }

  private int sign(Polynomial<FieldElement<BigFraction>> f, BigFraction x) {
    return field.primitiveElement().signOf(f.evaluate(field.valueOf(x)).inPrimitiveElement());
  }

  /** Euclid's algorithm, where monic remainders keep the coefficients short. */
  static <T> Polynomial<T> gcd(Polynomial<T> a, Polynomial<T> b) {
    Polynomial<T> dividend = a;
    for (Polynomial<T> rest = b; !rest.isZero(); ) {
      Polynomial<T> divisor = rest.monic();
      rest = dividend.divideAndRemainder(divisor).remainder();
      dividend = divisor;
    }
    return dividend.monic();
  }

  private static <T> List<Yun.Power<Polynomial<T>>> squareFreeParts(Polynomial<T> f) {
    return new Yun<Polynomial<T>>(
            Polynomial::degree,
            Polynomial::derivative,
            Polynomial::subtract,
            FieldRoots::gcd,
            (a, b) -> a.divideAndRemainder(b).quotient())
        .parts(f);
  }
}
