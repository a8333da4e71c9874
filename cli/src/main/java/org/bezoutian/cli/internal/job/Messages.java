package org.bezoutian.cli.internal.job;

import com.google.common.base.CharMatcher;
import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.bezoutian.Execution;

/**
 * Warnings and notes for standard error. They wait until the input is accepted, so that a refusal
 * is one line.
 */
public final class Messages {
  private final PrintStream err;
  private final boolean quiet;
  private final Set<String> lines = new LinkedHashSet<>();
  private final boolean terminal;
  private boolean released;

  /** Messages for a stream, which a quiet run drops. */
  public Messages(PrintStream err, boolean quiet, boolean terminal) {
    this.terminal = terminal;
    this.err = err;
    this.quiet = quiet;
  }

  /** The warnings so far, without what precedes them on standard error. */
  public synchronized List<String> warnings() {
    String start = "bezoutian: warning: ";
    return lines.isEmpty()
        ? List.of()
        : lines.stream()
            .filter(line -> line.startsWith(start))
            .map(line -> line.substring(start.length()))
            .toList();
  }

  /** Whether a person reads them as they come. */
  boolean isWatched() {
    return terminal && !quiet;
  }

  /** Says that something may not be what the user meant. */
  public void warn(String message) {
    note("warning: " + message);
  }

  /** Says what was done. */
  public synchronized void note(String message) {
    String line = "bezoutian: " + CharMatcher.javaIsoControl().replaceFrom(message, ' ');
    if (!quiet && lines.add(line) && released) {
      err.println(line);
    }
  }

  /** Prints those that waited, and later ones at once. */
  public synchronized void release() {
    if (!released) {
      lines.forEach(err::println);
    }
    released = true;
  }

  /** Releases them, and shows a person the progress of the work. */
  <R> R during(Supplier<R> work, boolean timed) {
    release();
    long start = System.nanoTime();
    R result;
    try (DelayedProgress progress = terminal ? new DelayedProgress(err) : null) {
      result =
          progress == null ? work.get() : Execution.current().withListener(progress).call(work);
    }
    if (timed) {
      long tenths = (System.nanoTime() - start) / 100_000;
      err.println("compute: " + tenths / 10 + "." + tenths % 10 + " ms");
    }
    return result;
  }
}
