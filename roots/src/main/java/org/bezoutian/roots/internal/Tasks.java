package org.bezoutian.roots.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.bezoutian.Execution;
import org.bezoutian.internal.Parts;
import org.bezoutian.internal.Thresholds;

/** Runs one task for each root. */
public final class Tasks {
  private Tasks() {}

  /** The results of so many tasks of about so many steps, on several threads if that pays. */
  public static <R> List<R> each(int count, long steps, IntFunction<R> task) {
    return Parts.of(count, count * steps >= Thresholds.PARALLEL_HORNER_STEPS, task);
  }

  /** The same, telling the listener of each root that is done. */
  public static <R> List<R> counted(String stage, int count, long steps, IntFunction<R> task) {
    AtomicInteger done = new AtomicInteger();
    return each(
        count,
        steps,
        i -> {
          R result = task.apply(i);
          Execution.progress(stage, done.incrementAndGet(), count);
          return result;
        });
  }
}
