package org.bezoutian.kernel.ring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WordEuclidTest {
  /** Over small primes the degrees jump, and loose values are often multiples of the prime. */
  @Test
  void findsTheSequenceThatDivisionsFind() {
    Random random = new Random(22);
    List<WordRing> rings = LongStream.of(3, 5, 101, (1L << 61) - 1).mapToObj(WordRing::of).toList();
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 2000); run++) {
      WordRing ring = rings.get(run % rings.size());
      IntFunction<long[]> make =
          most ->
              WordRing.trimmed(
                  random.longs(random.nextInt(most), 0, ring.modulus().prime()).toArray());
      long[] common = make.apply(5);
      long[] a = ring.multiply(make.apply(14), common);
      long[] b = ring.multiply(make.apply(14), common);
      if (a.length < b.length) {
        a = ring.shift(ring.add(a, common), b.length);
      }
      List<Long> leads = new ArrayList<>();
      List<Integer> drops = new ArrayList<>();
      long[] last = WordEuclid.lastRemainder(ring, a, b, leads, drops);
      int steps = 0;
      for (; b.length > 0; steps++) {
        assertEquals(ring.lead(b), leads.get(steps));
        assertEquals(a.length - b.length, drops.get(steps));
        long[] remainder = ring.divideByTerms(a, b).remainder();
        a = b;
        b = remainder;
      }
      assertEquals(steps, leads.size());
      assertArrayEquals(ring.monic(a), ring.monic(last));
    }
  }
}
