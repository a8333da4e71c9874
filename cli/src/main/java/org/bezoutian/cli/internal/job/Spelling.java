package org.bezoutian.cli.internal.job;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.FormulaWriter;
import org.bezoutian.cli.internal.input.Keys;
import org.bezoutian.cli.internal.output.Members;
import org.bezoutian.roots.NumberField;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.ExpressionReader;

/** Writes the polynomials of one basis as formulas, from the texts of their coefficients. */
final class Spelling<T> {
  private final Basis<T> basis;
  private final Domain<T> domain;
  private final String x;

  Spelling(Basis<T> basis, String variable) {
    this.basis = basis;
    this.domain = basis.domain();
    this.x = variable;
  }

  /** Rounded coefficients are converted exactly, so that the formula equals the list. */
  String inPowers(List<String> coefficients) {
    ExpressionReader reader = ExpressionReader.exact().withRoots();
    List<T> values =
        WrittenPolynomial.evaluate(Lists.transform(coefficients, reader::parse), domain);
    List<T> powers = basis.polynomial(values).monomialCoefficients();
    boolean decimals =
        coefficients.stream().anyMatch(text -> text.contains("."))
            && !domain.equals(Expression.domain())
            && !(domain instanceof NumberField<?>);
    return FormulaWriter.inPowers(
        Lists.transform(powers, c -> decimals ? Decimals.text(c) : domain.format(c)), x);
  }

  /**
   * The members, if they have a name that no parameter has. On an interval, their argument maps it
   * onto [−1, 1].
   */
  Optional<Members> named(Set<String> taken) {
    List<T> ends = basis.parameters().numbers(Options.INTERVAL.key());
    String argument = x;
    if (ends.size() == 2) {
      T width = domain.subtract(ends.get(1), ends.get(0));
      T shift = domain.negate(domain.divide(domain.add(ends.get(0), ends.get(1)), width));
      argument = formula(List.of(shift, domain.divide(domain.valueOf(2), width)));
    }
    return Members.of(basis.name(), argument)
        .filter(members -> taken.stream().noneMatch(members::has));
  }

  /** With each member written out. */
  String inMembers(List<String> coefficients) {
    return FormulaWriter.sum(coefficients, k -> member(k, coefficients.size() - 1));
  }

  /** As a product if the basis tells its roots, and otherwise in powers. */
  private String member(int k, int degree) {
    List<T> nodes = basis.parameters().numbers(Keys.NODES);
    List<String> factors = new ArrayList<>();
    T scale = basis.rules().top(basis.rules().unit(k, basis.rules().isGraded() ? k : degree));
    switch (basis.name()) {
      case "newton" -> nodes.subList(0, k).forEach(node -> factors.add(factor(node, 1)));
      case "lagrange" ->
          IntStream.rangeClosed(0, degree)
              .filter(j -> j != k)
              .forEach(j -> factors.add(factor(nodes.get(j), 1)));
      case "bernstein" -> {
        List<T> ends = basis.parameters().numbers(Options.INTERVAL.key());
        factors.add(factor(ends.isEmpty() ? domain.zero() : ends.get(0), k));
        factors.add(factor(ends.isEmpty() ? domain.one() : ends.get(1), degree - k));
        factors.removeIf(String::isEmpty);
      }
      default -> {
        return bracketed(formula(basis.rules().member(k, degree).toList()));
      }
    }
    String product = String.join("*", factors);
    return domain.isOne(scale)
        ? product
        : "(" + FormulaWriter.sum(List.of(domain.format(scale)), j -> product) + ")";
  }

  private String factor(T root, int power) {
    return power == 0
        ? ""
        : bracketed(formula(List.of(domain.negate(root), domain.one())))
            + (power == 1 ? "" : "^" + power);
  }

  private String bracketed(String formula) {
    return formula.equals("1") ? "" : formula.equals(x) ? x : "(" + formula + ")";
  }

  private String formula(List<T> powers) {
    return FormulaWriter.inPowers(Lists.transform(powers, domain::format), x);
  }
}
