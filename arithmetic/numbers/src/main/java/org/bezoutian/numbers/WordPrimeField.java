package org.bezoutian.numbers;

import java.math.BigInteger;
import java.util.List;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.algebra.Sum;
import org.bezoutian.algebra.Term;
import org.jspecify.annotations.Nullable;

/** GF(p) for p below 2^63. Rows hold each residue times 2^64, Montgomery's form. */
final class WordPrimeField implements Domain<Long> {
  private final long p;
  private final long inverseModWord;
  private final long wordSquared;

  WordPrimeField(long p) {
    this.p = p;
    long inverse = p;
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - p * inverse;
    }
    this.inverseModWord = inverse;
    this.wordSquared = BigInteger.ONE.shiftLeft(128).mod(BigInteger.valueOf(p)).longValue();
  }

  /** a · b / 2^64 mod p. Montgomery's form needs an odd p, so modulo 2 the form is the residue. */
  private long montgomery(long a, long b) {
    return p == 2 ? a & b : montgomery(a, b, p, inverseModWord);
  }

  private static long montgomery(long a, long b, long p, long inverseModWord) {
    return lift(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverseModWord, p), p);
  }

  /** The residue of a value from −p to p − 1. */
  private static long lift(long value, long p) {
    return value + (value >> 63 & p);
  }

  private long residue(long a) {
    return a >= 0 && a < p ? a : Math.floorMod(a, p);
  }

  private long toForm(long a) {
    return p == 2 ? a & 1 : montgomery(residue(a), wordSquared);
  }

  @Override
  public Long zero() {
    return 0L;
  }

  @Override
  public Long one() {
    return 1L;
  }

  @Override
  public Long add(Long a, Long b) {
    return lift(residue(a) - p + residue(b), p);
  }

  @Override
  public Long negate(Long a) {
    return lift(-residue(a), p);
  }

  @Override
  public Long multiply(Long a, Long b) {
    return montgomery(toForm(a), residue(b));
  }

  @Override
  public boolean isField() {
    return true;
  }

  @Override
  public BigInteger characteristic() {
    return BigInteger.valueOf(p);
  }

  @Override
  public boolean hasDivision() {
    return true;
  }

  @Override
  public Long divide(Long a, Long b) {
    if (isZero(b)) {
      throw BigPrimeField.vanishing(p);
    }
    return multiply(a, BigInteger.valueOf(b).modInverse(BigInteger.valueOf(p)).longValue());
  }

  @Override
  public boolean isZero(Long a) {
    return residue(a) == 0;
  }

  @Override
  public Long valueOf(BigInteger value) {
    return value.mod(BigInteger.valueOf(p)).longValue();
  }

  @Override
  public Row<Long> row(List<Long> values) {
    return new Residues(this, forms(values));
  }

  private long[] forms(List<Long> values) {
    return values.stream().mapToLong(this::toForm).toArray();
  }

  private long[] forms(Row<Long> row) {
    return row instanceof Residues own && own.field.p == p ? own.forms : forms(row.toList());
  }

  @Override
  public Row<Long> evaluate(Sum<Long> sum) {
    if (p == 2) {
      return Domain.super.evaluate(sum);
    }
    long[] out = new long[sum.length()];
    for (Term<Long> term : sum.terms()) {
      accumulate(out, term);
    }
    Long divisor = sum.divisor();
    if (divisor != null) {
      long inverse = toForm(divide(1L, divisor));
      for (int i = 0; i < out.length; i++) {
        out[i] = montgomery(out[i], inverse);
      }
    }
    return new Residues(this, out);
  }

  private void accumulate(long[] out, Term<Long> term) {
    long modulus = p;
    long inverse = inverseModWord;
    long[] x = forms(term.row());
    Long scalar = term.scalar();
    Row<Long> weights = term.weights();
    int shift = term.shift();
    int to = term.to(out.length);
    if (weights != null) {
      long[] w = forms(weights);
      long offset = scalar == null ? 0 : toForm(scalar);
      // The term is added by subtracting its opposite, which cannot overflow.
      long sign = term.isNegated() ? 1 : -1;
      for (int k = term.from(); k < to; k++) {
        long opposite = montgomery(lift(sign * (w[k] - offset), modulus), x[k], modulus, inverse);
        out[k + shift] = lift(out[k + shift] - opposite, modulus);
      }
    } else if (scalar != null || term.isNegated()) {
      long factor = scalar == null ? 1 : scalar;
      long opposite = toForm(term.isNegated() ? factor : negate(factor));
      long folded = opposite * inverse;
      for (int k = term.from(); k < to; k++) {
        long product =
            Math.multiplyHigh(opposite, x[k]) - Math.multiplyHigh(folded * x[k], modulus);
        out[k + shift] = lift(out[k + shift] - lift(product, modulus), modulus);
      }
    } else {
      for (int k = term.from(); k < to; k++) {
        out[k + shift] = lift(out[k + shift] - modulus + x[k], modulus);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WordPrimeField that && p == that.p;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(p);
  }

  @Override
  public String toString() {
    return "GF(" + p + ")";
  }

  private static final class Residues implements Row<Long> {
    private final WordPrimeField field;
    private final long[] forms;

    Residues(WordPrimeField field, long[] forms) {
      this.field = field;
      this.forms = forms;
    }

    @Override
    public int length() {
      return forms.length;
    }

    @Override
    public Long get(int index) {
      return field.montgomery(forms[index], 1);
    }
  }
}
