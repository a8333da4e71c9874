package org.bezoutian.cases;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.roots.RealAlgebraic;
import org.bezoutian.symbolic.Expression;

/**
 * A comparison of two fractions in one variable, such as x² &gt; 2, to be decided exactly at real
 * algebraic numbers. It does not hold where a denominator is zero. Immutable.
 *
 * <pre>{@code
 * Inequality beyond = Inequality.of(Expression.parse("x^2"), ">", Expression.parse("2"), "x");
 * RealRoots.isolate(f).stream().filter(root -> beyond.holdsAt(root.value()));
 * }</pre>
 */
public final class Inequality {
  private static final ImmutableMap<String, Set<Integer>> SIGNS =
      ImmutableMap.of(
          "<",
          Set.of(-1),
          "<=",
          Set.of(-1, 0),
          "=",
          Set.of(0),
          "!=",
          Set.of(-1, 1),
          ">=",
          Set.of(0, 1),
          ">",
          Set.of(1));

  private final String text;
  private final Set<Integer> signs;
  private final Polynomial<BigFraction> numerator;

  /** That of the difference, and then those of the sides. */
  private final List<Polynomial<BigFraction>> denominators;

  private Inequality(Expression left, String relation, Expression right, String variable) {
    Set<Integer> allowed = SIGNS.get(relation);
    if (allowed == null) {
      throw new InvalidInputException("'" + relation + "' is none of " + SIGNS.keySet());
    }
    for (String name : Sets.union(left.parameters(), right.parameters())) {
      if (!name.equals(variable)) {
        throw new InvalidInputException(
            "a condition on " + variable + " cannot have the parameter " + name);
      }
    }
    Function<Expression, Polynomial<BigFraction>> polynomial =
        p ->
            Monomials.basis()
                .polynomial(Lists.transform(p.coefficientsOf(variable), Expression::constant));
    Expression difference = Expression.domain().subtract(left, right);
    text = left + " " + relation + " " + right;
    signs = allowed;
    numerator = polynomial.apply(difference.numerator());
    denominators =
        Stream.of(difference, left, right).map(Expression::denominator).map(polynomial).toList();
  }

  /**
   * The comparison by one of {@code < <= = != >= >}.
   *
   * @throws InvalidInputException if a side has another name than the variable
   */
  public static Inequality of(Expression left, String relation, Expression right, String variable) {
    return new Inequality(left, relation, right, variable);
  }

  /** Whether it holds at a number. */
  public boolean holdsAt(RealAlgebraic x) {
    return denominators.stream().allMatch(denominator -> x.signOf(denominator) != 0)
        && signs.contains(x.signOf(numerator) * x.signOf(denominators.get(0)));
  }

  @Override
  public String toString() {
    return text;
  }
}
