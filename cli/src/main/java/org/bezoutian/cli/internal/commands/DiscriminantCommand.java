package org.bezoutian.cli.internal.commands;

import org.bezoutian.cli.internal.job.Job;
import org.bezoutian.cli.internal.job.MemoryEstimate;
import org.bezoutian.cli.internal.job.PolynomialCommand;
import org.bezoutian.cli.internal.job.Rounded;
import org.bezoutian.resultant.Resultants;

/** The command {@code discriminant}. */
final class DiscriminantCommand extends PolynomialCommand {

  DiscriminantCommand() {
    super("discriminant", "The discriminant of F.", "-F a*x^2+b*x+c", Product.OPTION);
  }

  @Override
  protected double bytes(MemoryEstimate size) {
    return size.resultant();
  }

  @Override
  protected <T> void solve(Job<T> job) {
    if (job.domain().isExact()) {
      Product.ofValue(
          job.answer(), job.arguments(), job.domain(), Resultants.discriminant(job.f()));
      job.assumeDegrees();
    } else {
      Product.requireAbsent(job);
      new Rounded(job).value(checked -> checked.discriminant(job.asTyped().f()));
    }
  }
}
