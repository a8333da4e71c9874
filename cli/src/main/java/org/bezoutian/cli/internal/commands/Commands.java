package org.bezoutian.cli.internal.commands;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezoutian.cli.internal.job.Command;
import org.bezoutian.cli.internal.job.Option;

/** The list of commands, in the order of the help. */
public final class Commands {
  public static final ImmutableList<Command> ALL =
      ImmutableList.of(
          new BezoutCommand(),
          new ConfederateCommand(),
          new ResultantCommand(),
          new DiscriminantCommand(),
          new SubresultantsCommand(),
          new GcdCommand(),
          new SquareFreeCommand(),
          new FactorCommand(),
          new RealRootsCommand(),
          new RootsCommand(),
          new StabilityCommand(),
          new SolveCommand(),
          new EliminateCommand(),
          new IntersectCommand(),
          new ImplicitizeCommand(),
          new ConvertCommand(),
          new InterpolateCommand(),
          new FitCommand(),
          new BatchCommand(),
          new BasesCommand());

  private Commands() {}

  /** The command that a word names. */
  public static Optional<Command> named(String word) {
    for (Command command : ALL) {
      if (command.word().equals(word)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  /** The keys of all commands, since one problem file may serve several. */
  public static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Command command : ALL) {
      for (Option option : command.options()) {
        if (!option.key().isEmpty()) {
          keys.add(option.key());
        }
      }
    }
    return keys;
  }
}
