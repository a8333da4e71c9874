package org.bezoutian.kernel;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable polynomial over the integers in numbered variables; without variables, a number. Its
 * terms are not zero, and the lexicographically leading one comes first.
 */
public final class SparsePolynomial {
  private static final int[] NO_EXPONENTS = {};

  private final int variables;
  private final int[] exponents;
  private final BigInteger[] coefficients;

  /**
   * Takes over the arrays: the exponents of the first term, then those of the second, and so on.
   */
  public SparsePolynomial(int variables, int[] exponents, BigInteger[] coefficients) {
    this.variables = variables;
    this.exponents = exponents;
    this.coefficients = coefficients;
  }

  /** A constant. */
  public static SparsePolynomial of(int variables, BigInteger value) {
    return new SparsePolynomial(
        variables,
        variables == 0 ? NO_EXPONENTS : new int[variables],
        value.signum() == 0 ? new BigInteger[0] : new BigInteger[] {value});
  }

  /**
   * From the coefficients of all monomials up to the degrees, the last variable running fastest.
   */
  public static SparsePolynomial ofDense(int[] degrees, List<BigInteger> dense) {
    int variables = degrees.length;
    int[] exponents = new int[dense.size() * variables];
    BigInteger[] coefficients = new BigInteger[dense.size()];
    int terms = 0;
    for (int slot = dense.size() - 1; slot >= 0; slot--) {
      if (dense.get(slot).signum() != 0) {
        for (int v = variables - 1, rest = slot; v >= 0; rest /= degrees[v--] + 1) {
          exponents[terms * variables + v] = rest % (degrees[v] + 1);
        }
        coefficients[terms++] = dense.get(slot);
      }
    }
    return new SparsePolynomial(
        variables, Arrays.copyOf(exponents, terms * variables), Arrays.copyOf(coefficients, terms));
  }

  /** The number of variables. */
  public int variables() {
    return variables;
  }

  /** The number of terms. */
  public int size() {
    return coefficients.length;
  }

  /** The coefficient of a term. */
  public BigInteger coefficient(int term) {
    return coefficients[term];
  }

  /** The power of a variable in a term. */
  public int exponent(int term, int variable) {
    return exponents[term * variables + variable];
  }

  /** −this. */
  public SparsePolynomial negate() {
    return new SparsePolynomial(
        variables,
        exponents,
        Arrays.stream(coefficients).map(BigInteger::negate).toArray(BigInteger[]::new));
  }

  /** The value of a constant. */
  public BigInteger constant() {
    return size() == 0 ? BigInteger.ZERO : coefficients[0];
  }

  public boolean isConstant() {
    for (int v = 0; v < variables && size() > 0; v++) {
      if (exponents[v] != 0) {
        return false;
      }
    }
    return true;
  }

  public boolean isOne() {
    return isConstant() && constant().equals(BigInteger.ONE);
  }

  /** The degree in a variable; 0 for zero. */
  public int degree(int variable) {
    int degree = 0;
    for (int term = 0; term < size(); term++) {
      degree = Math.max(degree, exponent(term, variable));
    }
    return degree;
  }

  /** The highest degree in a variable among several polynomials. */
  public static int degree(List<SparsePolynomial> polynomials, int variable) {
    int degree = 0;
    for (SparsePolynomial p : polynomials) {
      degree = Math.max(degree, p.degree(variable));
    }
    return degree;
  }

  /** The sum of the absolute values of the coefficients. */
  public BigInteger norm() {
    BigInteger norm = BigInteger.ZERO;
    for (BigInteger coefficient : coefficients) {
      norm = norm.add(coefficient.abs());
    }
    return norm;
  }
}
