package org.bezoutian.cli.internal.commands;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.basis.Basis;
import org.bezoutian.cli.internal.input.Value;
import org.bezoutian.cli.internal.job.Answer;
import org.bezoutian.cli.internal.job.Arguments;
import org.bezoutian.cli.internal.job.Command;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.job.Options;
import org.bezoutian.cli.internal.job.Request;
import org.bezoutian.cli.internal.job.WrittenBasis;
import org.bezoutian.cli.internal.output.Cell;
import org.bezoutian.cli.internal.output.Result;
import org.bezoutian.cli.internal.plot.CurvePlots;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.PlaneSystem;
import org.bezoutian.systems.PolynomialSystem;

/** The command {@code solve}. */
final class SolveCommand extends Command {
  private static final Option IN =
      Option.of(
          "--in",
          "A,B,C,D",
          "Only in the closed box [A,B] x [C,D] x ...; ends may be -inf and inf.");

  SolveCommand() {
    super(
        "solve",
        "Every real solution of two or more equations, each one proven.",
        "-F x^2+y^2-1 -G x^2-y",
        Several.F,
        Several.G,
        Several.VARIABLES,
        IN,
        ProvenDigits.OPTION,
        ProvenDigits.EXACT,
        Plot.OPTION,
        Plot.WINDOW);
  }

  @Override
  protected boolean takesRoots(Arguments arguments) {
    return true;
  }

  @Override
  protected Supplier<Result> prepare(Request input) {
    ProvenDigits.of(input.arguments());
    List<Value> given = Several.given(input);
    if (given.size() < 2) {
      input.require(Several.G);
    }
    boolean plane = given.size() == 2 && Several.stated(input).map(List::size).orElse(2) == 2;
    return plane && !Several.hasRoots(input, given)
        ? inThePlane(input, given)
        : Solutions.prepare(input, given, IN);
  }

  private static Supplier<Result> inThePlane(Request input, List<Value> given) {
    Plot plot = new Plot(input.arguments());
    Ends box = new Ends(input.find(IN), 2);
    List<String> names = Several.stated(input).orElseGet(() -> variables(given));
    for (String name : names) {
      if (input.at().containsKey(name)) {
        throw input
            .require(Options.AT)
            .fault(name + " is one of the two variables, and takes no value");
      }
    }
    WrittenBasis basis = input.basis();
    Supplier<List<Expression>> curves;
    PlaneSystem system;
    boolean series = given.stream().allMatch(value -> value.isList() && value.rows().size() > 1);
    if (series) {
      // Long series are solved as they are, and only a plot needs their monomials.
      List<List<List<BigFraction>>> tables =
          given.stream().map(value -> Curves.constants(value, value.rows())).toList();
      Basis<BigFraction> rational = basis.over(Domains.rationals());

      system = PlaneSystem.of(rational, tables.get(0), tables.get(1), names.get(0), names.get(1));
      curves =
          () ->
              tables.stream()
                  .map(c -> PlaneSystem.tensor(rational, c, names.get(0), names.get(1)))
                  .toList();
    } else {
      List<Expression> both = given.stream().map(value -> polynomial(value, basis, names)).toList();
      system = PlaneSystem.of(both.get(0), both.get(1), names.get(0), names.get(1));
      curves = () -> both;
    }
    return () -> {
      List<PlaneSystem.Solution> solutions = system.solutions(box.interval(0), box.interval(1));
      Answer<Expression> answer = new Answer<>(input, Expression.domain());
      Solutions.add(
          answer,
          input.arguments(),
          List.of("x", "y"),
          Lists.transform(
              solutions,
              p ->
                  new PolynomialSystem.Solution(
                      List.of(p.x().value(), p.y().value()), p.multiplicity())));
      // Only JSON has the count, and series in a box are solved without a look at the rest of the
      // plane.
      boolean counted =
          input.arguments().word(Options.FORMAT).equals("json")
              && !(series && input.find(IN).isPresent());
      if (system.common().isPresent()) {
        answer.add("common", answer.cell(system.common().get()));
        answer.mention(names);
        answer.remark(
            "every zero of the common factor is a solution too; those listed solve the two"
                + " quotients");
      } else if (counted) {
        answer.add("complex", Cell.count(PolynomialSystem.of(curves.get(), names).complexCount()));
      }
      if (names.equals(List.of("x", "y"))) {
        answer.add(Several.field(names));
      } else {
        answer.detail(Several.VARIABLES.key(), String.join(",", names));
        answer.remark("x stands for " + names.get(0) + ", and y for " + names.get(1));
      }
      plot.save(
          () ->
              CurvePlots.system(
                  curves.get(),
                  system.common(),
                  names,
                  solutions,
                  box.finite(0),
                  box.finite(1),
                  plot.window()));
      return answer.result();
    };
  }

  /** The two variables, where none are stated. */
  private static List<String> variables(List<Value> given) {

    Set<String> names = new TreeSet<>();
    given.stream()
        .filter(value -> !value.isList())
        .forEach(value -> names.addAll(value.expression().parameters()));
    if (names.size() == 2 && names.contains("x") != names.contains("y")) {
      throw new InvalidInputException(
          "the names are "
              + names
              + "; if these are the two variables, say so with --variables "
              + String.join(",", names)
              + ", and otherwise give the third name a value with --at");
    }
    return names.size() == 2 && !names.contains("x") && !names.contains("y")
        ? List.copyOf(names)
        : List.of("x", "y");
  }

  private static Expression polynomial(Value value, WrittenBasis basis, List<String> names) {
    if (!value.isList()) {
      return value.expression();
    }
    List<List<BigFraction>> rows = Curves.constants(value, value.rows());
    if (rows.size() == 1) {
      value.warn(
          "a single list is read as a polynomial in "
              + names.get(1)
              + " alone; write one list for each member in "
              + names.get(0));
    }
    Basis<BigFraction> rational = basis.over(Domains.rationals());
    return value.located(() -> PlaneSystem.tensor(rational, rows, names.get(0), names.get(1)));
  }
}
