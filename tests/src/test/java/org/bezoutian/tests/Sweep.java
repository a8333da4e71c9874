package org.bezoutian.tests;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ObjLongConsumer;

/**
 * Numbered cases, each with its own seed. The property fuzz.runs scales their number, and
 * sweep.part picks a later stretch of as many, so that a long run can be cut up.
 */
final class Sweep {
  private Sweep() {}

  /** Runs one case for every so many of fuzz.runs. */
  static void run(int rarity, ObjLongConsumer<Random> check) {
    long count = Long.getLong("fuzz.runs", 20_000) / rarity;
    long first = count * Long.getLong("sweep.part", 0);
    for (long number = first; number < first + count; number++) {
      try {
        check.accept(new Random(new SplittableRandom(number).nextLong()), number);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("case " + number + ": " + e, e);
      }
    }
  }
}
