package org.bezoutian.cli;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.bezoutian.InvalidInputException;
import org.bezoutian.cli.internal.job.MemoryEstimate;
import org.bezoutian.confederate.ConvergenceException;

/** Why a request has no answer: one line for the user, and the exit status. */
record Failure(String message, int status) {
  static final int WRONG_INPUT = 2;
  private static final int OTHER = 1;
  private static final int MAX_MESSAGE = 600;

  static Failure of(Throwable e) {
    if (e instanceof InvalidInputException || e instanceof InvalidPathException) {
      return of(String.valueOf(e.getMessage()), WRONG_INPUT);
    } else if (e instanceof OutOfMemoryError) {
      return of(MemoryEstimate.refusal("the job ran out of memory", true), WRONG_INPUT);
    } else if (e instanceof ConvergenceException || e instanceof IOException) {
      return of(String.valueOf(e.getMessage()), OTHER);
    }
    String where =
        Arrays.stream(e.getStackTrace())
            .limit(1)
            .map(frame -> " in " + frame)
            .collect(Collectors.joining());
    return of("unexpected failure" + where + ": " + e, OTHER);
  }

  private static Failure of(String message, int status) {
    // The library advises in its own terms.
    String line =
        CharMatcher.javaIsoControl()
            .replaceFrom(message, ' ')
            .replace("Domains.rationals()", "--over exact")
            .replace("Formula.domain()", "--over unexpanded");
    return new Failure(
        line.length() <= MAX_MESSAGE
            ? line
            : line.substring(0, MAX_MESSAGE / 2)
                + " ... "
                + line.substring(line.length() - MAX_MESSAGE / 2),
        status);
  }
}
