package org.bezoutian.cli.internal.commands;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.Supplier;
import org.bezoutian.cli.internal.job.Answer;
import org.bezoutian.cli.internal.job.Command;
import org.bezoutian.cli.internal.job.MemoryEstimate;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.job.Options;
import org.bezoutian.cli.internal.job.Request;
import org.bezoutian.cli.internal.output.Field;
import org.bezoutian.cli.internal.output.Result;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.BezierCurve;

/** The command {@code implicitize}. */
final class ImplicitizeCommand extends Command {
  ImplicitizeCommand() {
    super(
        "implicitize",
        "The implicit equation of a Bezier curve.",
        "-F [[0,0],[1/2,1],[1,0]]",
        Curves.F,
        Curves.BY_AXIS);
  }

  @Override
  protected List<Option> sharedOptions() {
    return ImmutableList.<Option>builder().add(Options.AT).addAll(super.sharedOptions()).build();
  }

  @Override
  protected Supplier<Result> prepare(Request input) {
    BezierCurve curve = Curves.read(input, Curves.F);
    // The equation has about n²/2 terms, each of at least n bits.
    MemoryEstimate.require(Math.pow(curve.controlPoints().size(), 3) / 16, false);
    return () -> {
      Answer<Expression> answer = new Answer<>(input, Expression.domain());
      answer.add("implicit", Field.Shape.VALUE, List.of(List.of(curve.implicitEquation())));
      answer.mention(List.of("x", "y"));
      return answer.result();
    };
  }
}
