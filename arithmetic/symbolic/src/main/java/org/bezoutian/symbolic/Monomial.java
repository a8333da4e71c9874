package org.bezoutian.symbolic;

import java.util.Arrays;
import java.util.StringJoiner;
import org.bezoutian.LimitExceededException;
import org.jspecify.annotations.Nullable;

/** A product of powers of parameters, sparse. The lexicographically leading one sorts first. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new Variable[0], new int[0], 0);

  // The arrays may be longer than `size`, and may be shared.
  private final Variable[] variables;
  private final int[] exponents;
  private final int size;

  /**
   * The rank of the first variable, which decides most comparisons without a look at the arrays.
   */
  private final long rank;

  private Monomial(Variable[] variables, int[] exponents, int size) {
    this.variables = variables;
    this.exponents = exponents;
    this.size = size;
    this.rank = size == 0 ? Long.MAX_VALUE : variables[0].rank();
  }

  static Monomial of(Variable variable, int exponent) {
    return exponent == 0 ? ONE : new Monomial(new Variable[] {variable}, new int[] {exponent}, 1);
  }

  /** For parameters in their order. It takes over the exponents. */
  static Monomial of(Variable[] variables, int[] exponents) {
    Variable[] occurring = new Variable[variables.length];
    int size = 0;
    for (int v = 0; v < variables.length; v++) {
      if (exponents[v] > 0) {
        occurring[size] = variables[v];
        exponents[size++] = exponents[v];
      }
    }
    return new Monomial(Arrays.copyOf(occurring, size), Arrays.copyOf(exponents, size), size);
  }

  int size() {
    return size;
  }

  Variable variable(int index) {
    return variables[index];
  }

  int exponent(int index) {
    return exponents[index];
  }

  int degreeIn(Variable variable) {
    int index = Arrays.binarySearch(variables, 0, size, variable);
    return index < 0 ? 0 : exponents[index];
  }

  Monomial times(Monomial other) {
    return size == 0 ? other : other.size == 0 ? this : merge(other, 1);
  }

  boolean isMultipleOf(Monomial other) {
    for (int j = 0; j < other.size; j++) {
      if (degreeIn(other.variables[j]) < other.exponents[j]) {
        return false;
      }
    }
    return true;
  }

  /** The quotient by a monomial that divides this one. */
  Monomial over(Monomial other) {
    return other.size == 0 ? this : merge(other, -1);
  }

  Monomial gcd(Monomial other) {
    Monomial gcd = ONE;
    for (int i = 0; i < size; i++) {
      gcd = gcd.times(of(variables[i], Math.min(exponents[i], other.degreeIn(variables[i]))));
    }
    return gcd;
  }

  private Monomial merge(Monomial other, int sign) {
    Variable[] names = new Variable[size + other.size];
    int[] powers = new int[names.length];
    int count = 0;
    for (int i = 0, j = 0; i < size || j < other.size; ) {
      int order = i == size ? 1 : j == other.size ? -1 : order(variables[i], other.variables[j]);
      names[count] = order <= 0 ? variables[i] : other.variables[j];
      long power =
          (order <= 0 ? exponents[i++] : 0L) + (order >= 0 ? sign * other.exponents[j++] : 0);
      if (power > Integer.MAX_VALUE) {
        throw new LimitExceededException(
            "the exponent of a parameter is past the limit of 2^31 - 1");
      }
      powers[count] = (int) power;
      count += power == 0 ? 0 : 1;
    }
    return new Monomial(names, powers, count);
  }

  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  private static int order(Variable a, Variable b) {
    return a == b ? 0 : a.compareTo(b);
  }

  @Override
  public int compareTo(Monomial other) {
    if (exponents == other.exponents || rank != other.rank) {
      return Long.compare(rank, other.rank);
    }
    for (int i = 0, n = Math.min(size, other.size); i < n; i++) {
      int order = order(variables[i], other.variables[i]);
      if (order != 0) {
        return order;
      }
      if (exponents[i] != other.exponents[i]) {
        return Integer.compare(other.exponents[i], exponents[i]);
      }
    }
    return Integer.compare(other.size, size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < size; i++) {
      hash = 31 * hash + variables[i].hashCode() * exponents[i];
    }
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("*");
    for (int i = 0; i < size; i++) {
      String name = variables[i].name();
      // A root such as 2^(1/3) needs brackets below a power.
      String base = Character.isLetter(name.charAt(0)) ? name : "(" + name + ")";
      text.add(exponents[i] == 1 ? name : base + "^" + exponents[i]);
    }
    return text.toString();
  }
}
