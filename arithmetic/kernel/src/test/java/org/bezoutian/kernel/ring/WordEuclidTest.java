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

  @Test
  void dividesByFewTerms() {
    Random random = new Random(8);
    List<WordRing> rings = LongStream.of(2, 7, Long.MAX_VALUE - 24).mapToObj(WordRing::of).toList();
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 2000); run++) {
      WordRing ring = rings.get(run % rings.size());
      long p = ring.modulus().prime();
      long[] b = new long[random.nextInt(12, 30)];
      random.ints(random.nextInt(12), 0, b.length).forEach(k -> b[k] = random.nextLong(p));
      b[b.length - 1] = random.nextLong(1, p);
      long[] q = WordRing.trimmed(random.longs(random.nextInt(20), 0, p).toArray());
      long[] r = WordRing.trimmed(random.longs(random.nextInt(b.length), 0, p).toArray());
      DenseRing.Divided<long[]> parts = ring.divide(ring.add(ring.multiply(q, b), r), b);
      assertArrayEquals(q, parts.quotient());
      assertArrayEquals(r, parts.remainder());
    }
  }
}
