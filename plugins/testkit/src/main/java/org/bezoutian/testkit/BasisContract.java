package org.bezoutian.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.algebra.Row;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.BasisRules;
import org.bezoutian.confederate.Confederate;
import org.bezoutian.numbers.Domains;
import org.bezoutian.resultant.Bezout;
import org.junit.jupiter.api.Test;

/**
 * The laws that every basis must obey. Extend it and supply {@link #basis}:
 *
 * <pre>{@code
 * class MyBasisTest extends BasisContract {
 *   protected Basis<BigFraction> basis() {
 *     return new MyBasis().over(Domains.rationals());
 *   }
 * }
 * }</pre>
 *
 * <p>{@link BasisRules#member} defines the basis, and all else is held against it. Each law runs by
 * rising degree on seeded input, so a failure names the law and an input of the lowest degree.
 */
public abstract class BasisContract {
  private static final Domain<BigFraction> Q = Domains.rationals();
  private static final int TRIALS = 4;

  /** For subclasses. */
  protected BasisContract() {}

  /** The basis under test, over the rationals. It must reach {@link #maxDegree}. */
  protected abstract Basis<BigFraction> basis();

  /** The highest degree that the laws use; 6 by default. Lower it for a basis that ends sooner. */
  protected int maxDegree() {
    return 6;
  }

  /** Conversion to monomials agrees with the members, and conversion back undoes it. */
  @Test
  public final void convertsBothWays() {
    check(
        "conversion",
        s -> {
          Row<BigFraction> monomials = s.rules().toMonomials(s.f().row());
          s.expectEqual(x -> s.value(s.f().row(), x), x -> Sample.horner(monomials, x));
          assertEquals(s.f().coefficients(), s.rules().fromMonomials(monomials).toList());
        });
  }

  /** Evaluation, x · P, raising, lowering, the top coefficient, products and derivatives. */
  @Test
  public final void computesInTheBasis() {
    check(
        "arithmetic",
        s -> {
          Row<BigFraction> f = s.f().row();
          Row<BigFraction> low = s.rules().resize(s.g().row(), s.degree() - 1);
          Row<BigFraction> line =
              s.rules().fromMonomials(Q.row(List.of(Q.valueOf(3), Q.valueOf(2))));
          s.expectEqual(x -> s.value(f, x), s.f()::evaluate);
          s.expectEqual(x -> x.multiply(s.value(low, x)), x -> s.value(s.rules().timesX(low), x));
          s.expectEqual(x -> s.value(low, x), x -> s.value(s.rules().raise(low), x));
          assertEquals(low.toList(), s.rules().lower(s.rules().raise(low)).toList());
          assertEquals(s.monomials(f).get(s.degree()), s.rules().top(f));
          s.expectEqual(
              x -> s.value(low, x).multiply(s.value(line, x)),
              x -> s.value(s.rules().multiply(low, line), x));
          Row<BigFraction> slope =
              Q.row(s.degree(), k -> s.monomials(f).get(k + 1).multiply(k + 1));
          s.expectEqual(x -> Sample.horner(slope, x), x -> s.value(s.rules().derivative(f), x));
        });
  }

  /** (x − y) Φ(x)ᵀ B Φ(y) = F(x) G(y) − F(y) G(x). */
  @Test
  public final void satisfiesTheBezoutIdentity() {
    check(
        "the Bezout identity",
        s -> {
          Matrix<BigFraction> b = Bezout.matrix(s.f(), s.g());
          Row<BigFraction> f = s.f().row();
          Row<BigFraction> g = s.g().row();
          for (BigFraction y : s.points()) {
            Row<BigFraction> atY = Q.row(b.size(), p -> s.value(b.memberRow(p), y));
            s.expectEqual(
                x ->
                    s.value(f, x)
                        .multiply(s.value(g, y))
                        .subtract(s.value(f, y).multiply(s.value(g, x))),
                x -> x.subtract(y).multiply(s.value(atY, x)));
          }
        });
  }

  /** The strategy that runs by default gives the matrix that the congruence gives. */
  @Test
  public final void agreesWithTheCongruence() {
    check(
        "own strategy = congruence",
        s ->
            assertEquals(
                Bezout.matrix(s.f(), s.g(), Bezout.Strategy.CONGRUENCE),
                Bezout.matrix(s.f(), s.g())));
  }

  /** x Φ ≡ C Φ (mod F). */
  @Test
  public final void satisfiesTheConfederateCongruence() {
    check(
        "x Phi = C Phi mod F",
        s -> {
          Matrix<BigFraction> c = Confederate.matrix(s.f());
          int n = s.degree();
          for (int i = 0; i < n; i++) {
            Row<BigFraction> member = s.rules().unit(i, n - 1);
            Row<BigFraction> row = c.memberRow(i);
            BigFraction quotient =
                s.monomials(member).get(n - 1).divide(s.monomials(s.f().row()).get(n));
            s.expectEqual(
                x ->
                    x.multiply(s.value(member, x))
                        .subtract(quotient.multiply(s.value(s.f().row(), x))),
                x -> s.value(row, x));
          }
        });
  }

  /** B(F,1) G(C) = B(F,G), by every method. */
  @Test
  public final void satisfiesBarnettsFormula() {
    check(
        "Barnett's formula",
        s -> {
          Matrix<BigFraction> ofOne =
              Bezout.matrix(s.f(), s.f().basis().fromMonomials(List.of(Q.one())));
          for (Confederate.Method method : Confederate.Method.values()) {
            Matrix<BigFraction> product =
                ofOne.multiply(Confederate.resultantMatrix(s.f(), s.g(), method));
            assertEquals(Bezout.matrix(s.f(), s.g()), product, method.name());
          }
        });
  }

  /** The family describes the same polynomials over a large prime field. */
  @Test
  public final void commutesWithReduction() {
    Domain<Long> field = Domains.primeField((1L << 61) - 1);
    check(
        "the same basis in every domain",
        s ->
            assertEquals(
                Bezout.matrix(s.f(), s.g()).map(field, field::valueOf),
                Bezout.matrix(s.f().map(field, field::valueOf), s.g().map(field, field::valueOf))));
  }

  private void check(String law, Consumer<Sample> body) {
    Basis<BigFraction> basis = basis();
    Random random = new Random(1);
    for (int degree = 1; degree <= maxDegree(); degree++) {
      for (int trial = 0; trial < TRIALS; trial++) {
        String input = "degree " + degree;
        try {
          Sample sample = Sample.draw(basis, degree, trial % 2 == 0 ? degree : degree - 1, random);
          input = "F = " + sample.f() + ", G = " + sample.g();
          body.accept(sample);
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError(
              "law '" + law + "' fails in " + basis + " for " + input + ": " + e.getMessage(), e);
        }
      }
    }
  }
}
