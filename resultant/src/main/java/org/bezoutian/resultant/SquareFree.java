package org.bezoutian.resultant;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.kernel.Yun;
import org.bezoutian.kernel.divisors.SquareFreeParts;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.Domains;

/**
 * The square-free factors: F = lc(F) · Π P_m^m, where the P_m are monic, square-free and coprime.
 * The roots of P_m are those that F has m times.
 */
public final class SquareFree {
  /**
   * One factor.
   *
   * @param polynomial P_m in the basis of F, at its true degree, which is at least 1
   * @param multiplicity m
   * @param <T> the type of the coefficients
   */
  public record Factor<T>(Polynomial<T> polynomial, int multiplicity) {}

  private SquareFree() {}

  /**
   * The factors of a polynomial that is not zero, lowest multiplicity first; a constant has none.
   * The domain must be an exact field, of characteristic zero or prime order. With parameters, the
   * factors are those for generic values.
   */
  public static <T> List<Factor<T>> factors(Polynomial<T> f) {
    f.domain().requireExact("a square-free factorization");
    if (f.isZero()) {
      throw new InvalidInputException("the zero polynomial has no square-free factors");
    }
    List<Factor<T>> factors = ofMonomials(f.convert(Monomials.basis(f.domain())));
    if (factors.size() == 1 && factors.get(0).multiplicity == 1) {
      return List.of(new Factor<>(f.monic(), 1));
    }
    return factors.stream()
        .map(
            factor ->
                new Factor<>(factor.polynomial.monic().convert(f.basis()), factor.multiplicity))
        .toList();
  }

  /** Multiples of the factors of a polynomial in monomials. */
  static <T> List<Factor<T>> ofMonomials(Polynomial<T> f) {
    Optional<Polynomial<BigFraction>> rational = f.over(Domains.rationals());
    if (rational.isPresent()) {
      return SquareFreeParts.of(DensePolynomial.cleared(rational.get().row())).stream()
          .map(
              part ->
                  new Factor<>(
                      f.basis().polynomial(part.factor().toRow(f.domain())), part.multiplicity()))
          .toList();
    }
    return new InField<>(f.domain())
        .parts(f).stream().map(part -> new Factor<>(part.factor(), part.multiplicity())).toList();
  }

  private static final class InField<T> extends Yun<Polynomial<T>> {
    private final Domain<T> domain;

    InField(Domain<T> domain) {
      this.domain = domain;
    }

    @Override
    protected int degree(Polynomial<T> a) {
      return a.degree();
    }

    @Override
    protected Polynomial<T> derivative(Polynomial<T> a) {
      return a.derivative();
    }

    @Override
    protected Polynomial<T> subtract(Polynomial<T> a, Polynomial<T> b) {
      return a.subtract(b);
    }

    @Override
    protected Polynomial<T> gcd(Polynomial<T> a, Polynomial<T> b) {
      return Gcds.gcd(a, b);
    }

    @Override
    protected Polynomial<T> quotient(Polynomial<T> a, Polynomial<T> monic) {
      return monic.degree() == 0 ? a : a.divideAndRemainder(monic).quotient();
    }

    /** By trial, since a user's domain need not state its characteristic. */
    @Override
    protected int characteristicUpTo(int degree) {
      return IntStream.rangeClosed(2, degree)
          .filter(k -> domain.isZero(domain.valueOf(k)))
          .findFirst()
          .orElse(0);
    }

    /** In GF(p), H^p = H(x^p). */
    @Override
    protected Polynomial<T> root(Polynomial<T> power, int p) {
      Row<T> monic = power.monic().row();
      Row<T> root = domain.row(power.degree() / p + 1, k -> monic.get(k * p));
      for (T c : root.toList()) {
        if (!domain.isZero(domain.subtract(domain.power(c, p), c))) {
          throw new InvalidInputException(
              "square-free factors in characteristic " + p + " need GF(" + p + "), not " + domain);
        }
      }
      return power.basis().polynomial(root);
    }
  }
}
