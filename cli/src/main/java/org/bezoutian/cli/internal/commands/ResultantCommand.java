package org.bezoutian.cli.internal.commands;

import org.bezoutian.cli.internal.job.Arguments;
import org.bezoutian.cli.internal.job.Job;
import org.bezoutian.cli.internal.job.MemoryEstimate;
import org.bezoutian.cli.internal.job.PolynomialCommand;
import org.bezoutian.cli.internal.job.Rounded;
import org.bezoutian.resultant.Resultants;

/** The command {@code resultant}. */
final class ResultantCommand extends PolynomialCommand {

  ResultantCommand() {
    super("resultant", "The resultant of F and G.", "-F x^2+t -G x^3-2", Product.OPTION);
  }

  @Override
  protected Gs gs(Arguments arguments) {
    return Gs.ONE;
  }

  @Override
  protected double bytes(MemoryEstimate size) {
    return size.resultant();
  }

  @Override
  protected <T> void solve(Job<T> job) {
    if (job.domain().isExact()) {
      Product.ofValue(job, Resultants.resultant(job.f(), job.g()));
      job.assumeDegrees();
    } else {
      Product.requireAbsent(job);
      round(new Rounded(job), job.asTyped());
    }
  }

  private static <S> void round(Rounded rounded, Job<S> typed) {
    rounded.value(checked -> checked.resultant(typed.f(), typed.g()));
  }
}
