package org.bezoutian.cli.internal.commands;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.Execution;
import org.bezoutian.InvalidInputException;
import org.bezoutian.basis.Basis;
import org.bezoutian.cli.internal.input.Value;
import org.bezoutian.cli.internal.job.Answer;
import org.bezoutian.cli.internal.job.Command;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.job.Options;
import org.bezoutian.cli.internal.job.Request;
import org.bezoutian.cli.internal.job.WrittenBasis;
import org.bezoutian.cli.internal.output.Cell;
import org.bezoutian.cli.internal.output.Field;
import org.bezoutian.cli.internal.output.Result;
import org.bezoutian.cli.internal.plot.CurvePlots;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.PlaneSystem;

/** The command {@code solve}. */
final class SolveCommand extends Command {
  private static final Option F =
      Option.of(
              "-F",
              "POLYNOMIAL",
              "An expression or equation, rows of coefficients of phi_i(x) phi_j(y), or @PATH.")
          .alsoKey();
  private static final Option G = Option.of("-G", "POLYNOMIAL", "As -F.").alsoKey();
  private static final Option VARIABLES =
      Option.of("--variables", "U,V", "The default is x,y, or the only two names that occur.")
          .alsoKey();
  private static final Option IN =
      Option.of(
          "--in", "A,B,C,D", "Only in the closed box [A,B] x [C,D]; ends may be -inf and inf.");

  SolveCommand() {
    super(
        "solve",
        "Every real solution of F = G = 0 in two variables, each one proven.",
        "-F x^2+y^2-1 -G x^2-y",
        F,
        G,
        VARIABLES,
        IN,
        Digits.OPTION,
        Plot.OPTION,
        Plot.WINDOW);
  }

  @Override
  protected List<Option> sharedOptions() {
    return ImmutableList.<Option>builder()
        .addAll(Options.OF_A_BASIS)
        .add(Options.AT)
        .addAll(super.sharedOptions())
        .build();
  }

  @Override
  protected Supplier<Result> prepare(Request input) {
    int digits = Digits.of(input.arguments());
    Plot plot = new Plot(input.arguments());
    Ends box = new Ends(input.find(IN), 2);
    List<Value> given = equations(input);
    List<String> names = variables(input, given);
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
    if (given.stream().allMatch(Value::isList)
        && given.stream().allMatch(value -> value.rows().size() > 1)) {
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
      List<PlaneSystem.Solution> solutions =
          system.solutions(box.get(0), box.get(1), box.get(2), box.get(3));
      AtomicInteger done = new AtomicInteger();
      IntFunction<Cell> cell =
          i -> {
            PlaneSystem.Solution p = solutions.get(i);
            Cell group =
                Cell.group("x", Digits.cell(p.x().toDigits(digits)))
                    .with("y", Digits.cell(p.y().toDigits(digits)))
                    .with("multiplicity", Cell.count(p.multiplicity()));
            Execution.progress("digits of the solutions", done.incrementAndGet(), solutions.size());
            return group;
          };
      Answer<Expression> answer = new Answer<>(input, Expression.domain());
      answer.add(Field.of("count", Cell.count(solutions.size())));
      answer.add(Field.of("solutions", Cell.list(Execution.inParallel(solutions.size(), cell))));
      system
          .common()
          .ifPresent(
              common -> {
                answer.add(Field.of("common", answer.cell(common)));
                answer.mention(names);
                answer.remark(
                    "every zero of the common factor is a solution too; those listed solve the two"
                        + " quotients");
              });
      if (!names.equals(List.of("x", "y"))) {
        answer.detail(VARIABLES.key(), String.join(",", names));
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

  /** F and G, or the items of F. */
  private static List<Value> equations(Request input) {
    Value f = input.whole(Curves.only(input, F));
    if (input.find(G).isPresent() || (!f.isList() && !f.text().contains("["))) {
      return List.of(input.asFormula(f), input.asFormula(input.whole(Curves.only(input, G))));
    }
    List<Value> items = f.items();
    if (items.stream().allMatch(item -> item.names().isEmpty())) {
      input.require(G);
    }
    if (items.size() != 2) {
      throw f.fault("two equations are needed, not " + items.size());
    }
    return items;
  }

  private static List<String> variables(Request input, List<Value> given) {
    Optional<Value> stated = input.find(VARIABLES);
    if (stated.isEmpty()) {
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
    List<String> names = stated.get().items().stream().map(Value::word).toList();
    if (names.size() != 2
        || !names.stream().allMatch(name -> name.matches("\\p{L}[\\p{L}0-9_]*"))) {
      throw stated.get().fault("two names are needed, as in u,v");
    }
    return names;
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
