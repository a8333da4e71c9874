package org.bezoutian.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.bezoutian.Execution;

/** Independent parts of a work, on several threads only where that pays. */
public final class Parts {
  private Parts() {}

  /** The results of the tasks 0 to count − 1. */
  public static <R> List<R> of(int count, boolean large, IntFunction<R> task) {
    if (large && count > 1) {
      return Execution.inParallel(count, task);
    }
    List<R> results = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      results.add(task.apply(i));
    }
    return results;
  }
}
