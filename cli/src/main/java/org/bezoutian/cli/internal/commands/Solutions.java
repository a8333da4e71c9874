package org.bezoutian.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bezoutian.Execution;
import org.bezoutian.InvalidInputException;
import org.bezoutian.cli.internal.input.Value;
import org.bezoutian.cli.internal.job.Answer;
import org.bezoutian.cli.internal.job.Arguments;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.job.Request;
import org.bezoutian.cli.internal.output.Cell;
import org.bezoutian.cli.internal.output.Field;
import org.bezoutian.cli.internal.output.Format;
import org.bezoutian.cli.internal.output.Result;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.PolynomialSystem;

/**
 * The solutions of a system as parts of an answer, and {@code solve} in any number of variables.
 */
final class Solutions {
  private Solutions() {}

  static Supplier<Result> prepare(Request input, List<Value> given, Option in) {
    ProvenDigits.of(input.arguments());
    if (new Plot(input.arguments()).isWanted()) {
      throw new InvalidInputException(
          "--plot needs two equations in two variables, with rational coefficients");
    }
    Several read = new Several(input, given);
    int count = read.variables.size();
    PolynomialSystem system = PolynomialSystem.of(read.formulas(), read.variables);
    Ends box = new Ends(input.find(in), count);
    return () -> {
      Answer<Expression> answer = new Answer<>(input, Expression.domain());
      if (!system.isFinite()) {
        // No script may take this for a count of zero.
        answer.add(Field.of("count", Cell.words("infinite")).hiddenIn(Format.TEXT, Format.JSON));
        if (given.size() < count) {
          answer.remark(
              given.size()
                  + " equations in "
                  + count
                  + " unknowns: "
                  + String.join(", ", read.variables));
        }
        answer.add(
            Field.of("finite", Cell.verdict(false)).inText("infinitely many complex solutions"));
        return answer.result();
      }
      add(
          answer,
          input.arguments(),
          read.variables,
          system.solutions(IntStream.range(0, count).mapToObj(box::interval).toList()));
      answer.add(Several.field(read.variables));
      answer.add("complex", Cell.count(system.complexCount()));
      return answer.result();
    };
  }

  /** A column for each variable; JSON has a list of values, and for two also x and y. */
  static void add(
      Answer<?> answer,
      Arguments arguments,
      List<String> columns,
      List<PolynomialSystem.Solution> solutions) {
    int digits = ProvenDigits.of(arguments);
    AtomicInteger done = new AtomicInteger();
    List<List<Cell>> values =
        Execution.inParallel(
            solutions.size(),
            i -> {
              List<Cell> cells =
                  solutions.get(i).values().stream()
                      .<Cell>map(
                          value -> ProvenDigits.cell(value, value.toDigits(digits), arguments))
                      .toList();
              Execution.progress(
                  "digits of the solutions", done.incrementAndGet(), solutions.size());
              return cells;
            });
    List<Cell> table = new ArrayList<>();
    List<Cell> objects = new ArrayList<>();
    for (int i = 0; i < solutions.size(); i++) {
      List<Cell> point = values.get(i);
      Cell multiplicity = Cell.count(solutions.get(i).multiplicity());
      Cell.Group row = Cell.group(columns.get(0), point.get(0));
      for (int v = 1; v < point.size(); v++) {
        row = row.with(columns.get(v), point.get(v));
      }
      table.add(
          row.with(
              columns.contains("multiplicity") ? "(multiplicity)" : "multiplicity", multiplicity));
      objects.add(
          point.size() == 2
              ? Cell.group("x", point.get(0))
                  .with("y", point.get(1))
                  .with("multiplicity", multiplicity)
                  .with("values", Cell.list(point))
              : Cell.group("values", Cell.list(point)).with("multiplicity", multiplicity));
    }
    answer.add("count", Cell.count(solutions.size()));
    answer.add(Field.of("solutions", Cell.list(table)).hiddenIn(Format.JSON));
    answer.add(Field.of("solutions", Cell.list(objects)).onlyIn(Format.JSON));
    ProvenDigits.declare(answer, arguments);
  }
}
