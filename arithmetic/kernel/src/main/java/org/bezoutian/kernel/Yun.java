package org.bezoutian.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.bezoutian.Execution;

/**
 * The square-free decomposition F = c · Π P_m^m, by Yun's algorithm, in any ring with gcds.
 *
 * @param <P> the type of a polynomial
 */
public abstract class Yun<P> {
  /** A factor, and how often it occurs. */
  public record Power<P>(P factor, int multiplicity) {}

  /** For a subclass. */
  protected Yun() {}

  /** In the characteristic 0, from the operations that a subclass would give. */
  public static <P> Yun<P> of(
      ToIntFunction<P> degree,
      UnaryOperator<P> derivative,
      BinaryOperator<P> subtract,
      BinaryOperator<P> gcd,
      BinaryOperator<P> quotient) {
    return new Yun<>() {
      @Override
      protected int degree(P a) {
        return degree.applyAsInt(a);
      }

      @Override
      protected P derivative(P a) {
        return derivative.apply(a);
      }

      @Override
      protected P subtract(P a, P b) {
        return subtract.apply(a, b);
      }

      @Override
      protected P gcd(P a, P b) {
        return gcd.apply(a, b);
      }

      @Override
      protected P quotient(P a, P b) {
        return quotient.apply(a, b);
      }
    };
  }

  /** The degree; −1 for zero. */
  protected abstract int degree(P a);

  /** a′. */
  protected abstract P derivative(P a);

  /** a − b. */
  protected abstract P subtract(P a, P b);

  /** A gcd of an a that is not zero, and any b. */
  protected abstract P gcd(P a, P b);

  /** The quotient by a gcd. */
  protected abstract P quotient(P a, P b);

  /** The characteristic if it is positive and at most the degree, and otherwise 0. */
  protected int characteristicUpTo(int degree) {
    return 0;
  }

  /** The H such that this is a constant times H^p, in the characteristic p. */
  protected P root(P power, int p) {
    throw new UnsupportedOperationException("the characteristic is 0");
  }

  /** The P_m that are not constant, lowest multiplicity first, for an F that is not zero. */
  public final List<Power<P>> parts(P f) {
    if (degree(f) == 0) {
      return List.of();
    }
    P derivative = derivative(f);
    P repeated = gcd(f, derivative);
    if (degree(repeated) == 0) {
      return List.of(new Power<>(f, 1));
    }
    List<Power<P>> parts = new ArrayList<>();
    P b = quotient(f, repeated);
    P c = quotient(derivative, repeated);
    for (int m = 1, distinct = degree(b); degree(b) > 0; m++) {
      P d = subtract(c, derivative(b));
      P factor = gcd(b, d);
      c = d;
      if (degree(factor) > 0) {
        parts.add(new Power<>(factor, m));
        b = quotient(b, factor);
        c = quotient(d, factor);
      }
      Execution.progress("square-free factors", distinct - (long) degree(b), distinct);
    }
    int p = characteristicUpTo(degree(f));
    return p == 0 ? parts : withMultiplesOf(p, f, parts);
  }

  /**
   * The loop above sees multiplicities modulo p. What its factors leave of F is H^p, and a root's
   * multiplicity is that residue plus p times the one in H.
   */
  private List<Power<P>> withMultiplesOf(int p, P f, List<Power<P>> residues) {
    P power = f;
    SortedMap<Integer, P> found = new TreeMap<>();
    for (Power<P> residue : residues) {
      found.put(residue.multiplicity, residue.factor);
      for (int i = 0; i < residue.multiplicity; i++) {
        power = quotient(power, residue.factor);
      }
    }
    for (Power<P> inner : parts(root(power, p))) {
      P rest = inner.factor;
      for (Power<P> residue : residues) {
        P shared = gcd(rest, residue.factor);
        found.put(residue.multiplicity + p * inner.multiplicity, shared);
        found.computeIfPresent(residue.multiplicity, (m, whole) -> quotient(whole, shared));
        rest = quotient(rest, shared);
      }
      found.put(p * inner.multiplicity, rest);
    }
    return found.entrySet().stream()
        .filter(entry -> degree(entry.getValue()) > 0)
        .map(entry -> new Power<>(entry.getValue(), entry.getKey()))
        .toList();
  }
}
