package org.bezoutian.cli.internal.job;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.bezoutian.cli.internal.output.Result;

/** A function from a request to a result, with its help. Most extend {@link PolynomialCommand}. */
public abstract class Command {
  private final String word;
  private final String description;
  private final String example;
  private final ImmutableList<Option> own;

  /**
   * A command with options of its own.
   *
   * @param example its arguments, which are split at spaces and run as a test
   */
  protected Command(String word, String description, String example, Option... own) {
    this.word = word;
    this.description = description;
    this.example = example;
    this.own = ImmutableList.copyOf(own);
  }

  /** What users type. */
  public final String word() {
    return word;
  }

  /** One sentence for the help. */
  public final String description() {
    return description;
  }

  /** Arguments that show the command at work. */
  public final String example() {
    return example;
  }

  /** The options that it shares with other commands. */
  protected List<Option> sharedOptions() {
    return ImmutableList.<Option>builder()
        .add(Options.CASE, Options.FULL)
        .addAll(Options.OF_A_RUN)
        .build();
  }

  /** Reads and checks the input, and returns the work, which is timed and shows its progress. */
  protected abstract Supplier<Result> prepare(Request input);

  /** The answer to a request. Printing it is the caller's part. */
  public final Result answer(Request request) {
    return request.compute(prepare(request));
  }

  /** Whether it reads a problem, and so takes a file. */
  public final boolean readsProblem() {
    return options().contains(Options.CASE);
  }

  /** All of its options. One of its own replaces a shared one with the same flag. */
  public final List<Option> options() {
    Set<Option> options = new LinkedHashSet<>(own);
    options.addAll(sharedOptions());
    return List.copyOf(options);
  }

  /** Whether the help lists an option. Some are accepted only so that old scripts keep running. */
  public boolean uses(Option option) {
    return !option.equals(Options.ORDER) || own.contains(option);
  }
}
