package org.bezoutian.resultant;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.Domains;
import org.bezoutian.numbers.GaussianRational;

/**
 * The gcd over the Gaussian rationals, from its images modulo primes that have square roots of −1.
 * No image has too low a degree, so a candidate of the lowest degree seen that divides both
 * polynomials is proved to be their gcd.
 */
final class GaussianGcd {
  private static final Domain<GaussianRational> FIELD = Domains.gaussianRationals();

  private GaussianGcd() {}

  /** The monic gcd of two polynomials in monomials. */
  static Polynomial<GaussianRational> of(
      Polynomial<GaussianRational> f, Polynomial<GaussianRational> g) {
    if (f.degree() <= 0 || g.degree() <= 0) {
      return f.isZero() || g.isZero() ? f.add(g).monic() : f.basis().polynomial(1);
    }
    BigInteger[] a = parts(f);
    BigInteger[] b = parts(g);
    // By Gauss's lemma, the gcd with the leading coefficient of F has integer parts.
    BigInteger[] known = new BigInteger[0];
    BigInteger modulus = BigInteger.ONE;
    // Modulo a prime that is 5 modulo 8, 2 is not a square.
    for (long p = (1L << 62) - 3; ; p -= 8) {
      long[] image = LongMath.isPrime(p) ? image(a, b, p) : new long[0];
      if (image.length == 2) {
        return f.basis().polynomial(1);
      }
      if (image.length == 0 || (known.length > 0 && image.length > known.length)) {
        continue;
      }
      if (image.length != known.length) {
        known = Collections.nCopies(image.length, BigInteger.ZERO).toArray(new BigInteger[0]);
        modulus = BigInteger.ONE;
      }
      if (!extend(known, modulus, image, BigInteger.valueOf(p))) {
        Polynomial<GaussianRational> candidate = polynomial(f.basis(), known).monic();
        if (Stream.of(f, g).allMatch(h -> h.divideAndRemainder(candidate).remainder().isZero())) {
          return candidate;
        }
      }
      modulus = modulus.multiply(BigInteger.valueOf(p));
    }
  }

  /** The real and imaginary parts in turn, of a multiple in which they are integers. */
  private static BigInteger[] parts(Polynomial<GaussianRational> f) {
    List<BigFraction> parts =
        f.coefficients().stream().flatMap(c -> Stream.of(c.re(), c.im())).toList();
    DensePolynomial cleared = DensePolynomial.cleared(Domains.rationals().row(parts));
    return IntStream.range(0, parts.size())
        .mapToObj(cleared::coefficient)
        .toArray(BigInteger[]::new);
  }

  private static Polynomial<GaussianRational> polynomial(
      Basis<GaussianRational> basis, BigInteger[] parts) {
    return basis.polynomial(
        FIELD.row(
            parts.length / 2,
            k ->
                new GaussianRational(
                    BigFraction.of(parts[2 * k]), BigFraction.of(parts[2 * k + 1]))));
  }

  /** The parts of the gcd modulo p, from i ↦ r and i ↦ −r; none if the prime is plainly unlucky. */
  private static long[] image(BigInteger[] a, BigInteger[] b, long p) {
    Domain<Long> field = Domains.primeField(p);
    long r = BigInteger.TWO.modPow(BigInteger.valueOf(p / 4), BigInteger.valueOf(p)).longValue();
    List<Row<Long>> gcds = new ArrayList<>();
    for (long unit : new long[] {r, p - r}) {
      Polynomial<Long> f = reduce(a, field, unit);
      if (f.degree() != a.length / 2 - 1) {
        return new long[0];
      }
      gcds.add(Gcds.gcd(f, reduce(b, field, unit)).scale(f.leadingCoefficient()).row());
    }
    long[] parts =
        new long[gcds.get(0).length() == gcds.get(1).length() ? 2 * gcds.get(0).length() : 0];
    long half = p / 2 + 1;
    long overTwiceUnit = field.multiply(half, p - r);
    for (int k = 0; 2 * k < parts.length; k++) {
      parts[2 * k] = field.multiply(field.add(gcds.get(0).get(k), gcds.get(1).get(k)), half);
      parts[2 * k + 1] =
          field.multiply(field.subtract(gcds.get(0).get(k), gcds.get(1).get(k)), overTwiceUnit);
    }
    return parts;
  }

  private static Polynomial<Long> reduce(BigInteger[] parts, Domain<Long> field, long unit) {
    IntFunction<Long> residue =
        k ->
            field.add(
                field.valueOf(parts[2 * k]), field.multiply(unit, field.valueOf(parts[2 * k + 1])));
    return Monomials.basis(field).polynomial(field.row(parts.length / 2, residue));
  }

  /** Makes each value right modulo one more prime, at its least size; tells whether any changed. */
  private static boolean extend(
      BigInteger[] values, BigInteger modulus, long[] residues, BigInteger p) {
    BigInteger inverse = modulus.modInverse(p);
    boolean changed = false;
    for (int k = 0; k < values.length; k++) {
      BigInteger digit =
          BigInteger.valueOf(residues[k]).subtract(values[k].mod(p)).multiply(inverse).mod(p);
      values[k] =
          values[k].add(
              modulus.multiply(digit.compareTo(p.shiftRight(1)) <= 0 ? digit : digit.subtract(p)));
      changed |= digit.signum() != 0;
    }
    return changed;
  }
}
