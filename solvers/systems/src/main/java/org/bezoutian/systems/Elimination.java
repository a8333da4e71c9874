package org.bezoutian.systems;

import java.util.List;
import org.bezoutian.InvalidInputException;
import org.bezoutian.LimitExceededException;
import org.bezoutian.symbolic.Expression;

/**
 * The condition under which equations have a common complex solution, in the names that are not
 * eliminated. Every hypersurface on which they have one is among the factors. It tells nothing of
 * smaller sets, nor whether the solution is real. Immutable.
 *
 * @param always whether there is a solution for almost all values; there are no factors then
 * @param factors irreducible polynomials with coprime integer coefficients, lowest degree first
 */
public record Elimination(boolean always, List<Factor> factors) {
  /**
   * One factor of the condition.
   *
   * @param polynomial the factor
   * @param proven whether it is shown that there is a solution almost everywhere on its zeros
   */
  public record Factor(Expression polynomial, boolean proven) {}

  /** With a copy of the list. */
  public Elimination {
    factors = List.copyOf(factors);
  }

  /**
   * Eliminates the variables from the equations that set each expression to zero.
   *
   * @throws InvalidInputException if one is no polynomial with rational coefficients
   * @throws LimitExceededException if the degrees allow more than 10,000 solutions
   */
  public static Elimination of(List<Expression> equations, List<String> variables) {
    return new Eliminator(new Equations(equations, List.copyOf(variables)), variables.size()).run();
  }
}
