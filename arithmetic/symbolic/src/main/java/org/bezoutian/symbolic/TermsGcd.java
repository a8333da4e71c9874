package org.bezoutian.symbolic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bezoutian.kernel.SparsePolynomial;
import org.bezoutian.modular.ModularGcd;
import org.bezoutian.modular.MonicPair;

/** Greatest common divisors of polynomials in parameters. */
final class TermsGcd {
  /** A dense image of higher degree would cost more than it saves. */
  private static final int MAX_DENSE_DEGREE = 20_000;

  /** What a sequence of remainders takes at the least, for each pair of terms. */
  private static final double NANOS_PER_TERM_PAIR = 20_000;

  private TermsGcd() {}

  /** The gcd of two nonzero polynomials, with content 1 and a positive leading coefficient. */
  static Terms of(Terms a, Terms b) {
    if (a.isConstant() || b.isConstant()) {
      return Terms.ONE;
    }
    Monomial inFrontOfA = a.monomialContent(a.monomials[0]);
    Monomial inFrontOfB = b.monomialContent(b.monomials[0]);
    if (inFrontOfA.size() > 0 || inFrontOfB.size() > 0) {
      return of(a.over(inFrontOfA), b.over(inFrontOfB))
          .times(Terms.of(BigInteger.ONE, inFrontOfA.gcd(inFrontOfB)));
    }
    Set<Variable> inA = a.variables();
    Set<Variable> inB = b.variables();
    // A variable that only one of them has cannot be in the gcd.
    for (Variable variable : inB) {
      if (!inA.contains(variable)) {
        return gcdWithCoefficients(a, b, variable);
      }
    }
    for (Variable variable : inA) {
      if (!inB.contains(variable)) {
        return gcdWithCoefficients(b, a, variable);
      }
    }
    Variable main = inA.iterator().next();
    Terms contentA = content(a, main);
    Terms contentB = content(b, main);
    Terms f = Divisibility.exact(a, contentA);
    Terms g = Divisibility.exact(b, contentB);
    Terms common = of(contentA, contentB);
    boolean ordered = f.monomials[0].degreeIn(main) >= g.monomials[0].degreeIn(main);
    return common.times(ordered ? ofPrimitive(f, g, inA) : ofPrimitive(g, f, inA));
  }

  /** For polynomials without content in the first variable, the higher degree first. */
  private static Terms ofPrimitive(Terms f, Terms g, Set<Variable> variables) {
    Variable main = variables.iterator().next();
    if (f.monomials[0].degreeIn(main) > MAX_DENSE_DEGREE) {
      return byRemainders(f, g, main);
    }
    Numbering others = new Numbering(variables.stream().skip(1).toList());
    ModularGcd modular =
        new ModularGcd(MonicPair.inMonomials(dense(f, main, others), dense(g, main, others)));
    if (modular.provesCoprime()) {
      return Terms.ONE;
    }
    if (Divisibility.quotient(f, primitive(g)) != null) {
      return primitive(g);
    }
    if (modular.cost() > NANOS_PER_TERM_PAIR * f.size() * g.size()) {
      return byRemainders(f, g, main);
    }
    return modular.find(
        coefficients -> {
          ProductSum sum = new ProductSum();
          for (int k = 0; k < coefficients.size(); k++) {
            if (coefficients.get(k).size() > 0) {
              sum.add(
                  Terms.of(BigInteger.ONE, Monomial.of(main, k)),
                  others.named(coefficients.get(k)));
            }
          }
          Terms candidate = primitivePart(sum.total(), main);
          return Optional.of(candidate)
              .filter(
                  h -> Divisibility.quotient(g, h) != null && Divisibility.quotient(f, h) != null);
        });
  }

  private static List<SparsePolynomial> dense(Terms a, Variable main, Numbering others) {
    NavigableMap<Integer, Terms> byPower = a.byPowerOf(main);
    return IntStream.rangeClosed(0, byPower.lastKey())
        .mapToObj(k -> others.numbered(byPower.getOrDefault(k, Terms.ZERO)))
        .toList();
  }

  /** For sparse polynomials in many parameters, whose dense images would be far larger. */
  private static Terms byRemainders(Terms f, Terms g, Variable main) {
    Terms previous = f;
    Terms current = g;
    while (true) {
      Terms remainder = pseudoRemainder(previous, current, main);
      if (remainder.size() == 0) {
        return primitive(current);
      }
      previous = current;
      current = primitivePart(remainder, main);
    }
  }

  private static Terms primitivePart(Terms a, Variable variable) {
    return primitive(Divisibility.exact(a, content(a, variable)));
  }

  private static Terms primitive(Terms a) {
    return a.over(a.signedContent());
  }

  private static Terms content(Terms a, Variable variable) {
    Terms smallest =
        Collections.min(a.byPowerOf(variable).values(), Comparator.comparingInt(Terms::size));
    return gcdWithCoefficients(primitive(smallest), a, variable);
  }

  private static Terms gcdWithCoefficients(Terms start, Terms a, Variable variable) {
    Terms gcd = start;
    for (Terms coefficient : a.byPowerOf(variable).values()) {
      gcd = gcd.equals(coefficient) ? primitive(gcd) : of(gcd, coefficient);
    }
    return gcd;
  }

  private static Terms pseudoRemainder(Terms a, Terms b, Variable variable) {
    Map.Entry<Integer, Terms> leadingB = b.byPowerOf(variable).lastEntry();
    Terms rest = a;
    while (rest.size() > 0) {
      Map.Entry<Integer, Terms> leading = rest.byPowerOf(variable).lastEntry();
      int gap = leading.getKey() - leadingB.getKey();
      if (gap < 0) {
        break;
      }
      Terms shift = Terms.of(BigInteger.ONE.negate(), Monomial.of(variable, gap));
      rest =
          new ProductSum()
              .add(rest, leadingB.getValue())
              .add(leading.getValue().times(shift), b)
              .total();
    }
    return rest;
  }
}
