package org.bezoutian.benchmarks.timing;

import java.util.Locale;
import org.bezoutian.benchmarks.input.Input;
import org.bezoutian.benchmarks.work.Work;

/**
 * One measurement to take.
 *
 * @param method the name of a Bézout strategy or a confederate method; empty for the default
 * @param withMemory whether to measure the peak memory and the size of the output too
 */
public record RaceCell(
    Contender contender, Work work, Input input, String method, boolean withMemory) {
  /**
   * For Rings, and for the slow methods, whose intermediate results are far larger than B or G(C).
   */
  private static final int LARGE_HEAP_MEGABYTES = 6144;

  public RaceCell(Contender contender, Work work, Input input) {
    this(contender, work, input, "", false);
  }

  public int heapMegabytes() {
    if (contender == Contender.SMALL_HEAP) {
      return 64;
    }
    boolean bulky =
        method.equals("CONGRUENCE")
            || (work == Work.CONFEDERATE && method.equals("TRANSFORM"))
            || (work == Work.CONFEDERATE_EXPANDED && !method.isEmpty());
    return bulky || contender == Contender.RINGS ? LARGE_HEAP_MEGABYTES : work.heapMegabytes;
  }

  public String label() {
    return contender.label + ": " + (work.word() + " " + method.toLowerCase(Locale.ROOT)).strip();
  }
}
