package org.bezoutian.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordModulusTest {
  /**
   * The longest values and the largest loose prime bring each error of Shoup's method to its bound.
   */
  @Test
  void looseCombinationsStayInALong() {
    Random random = new Random(61);
    double largest = 0;
    for (long p : new long[] {3, 65_537, (1L << 61) - 1}) {
      WordModulus modulus = new WordModulus(p);
      BigInteger prime = BigInteger.valueOf(p);
      for (int run = 0; run < 2000; run++) {
        long[] c = random.longs(3, 0, p).toArray();
        long[] a =
            random
                .longs(8)
                .map(x -> x < 0 ? Long.MIN_VALUE - (x >> 8) : Long.MAX_VALUE - (x >> 8))
                .toArray();
        long[] b = random.longs(8).map(x -> x | (0x7fL << 56)).toArray();
        long[] sum = a.clone();
        modulus.combineLoosely(sum, c[0], b, c[1], c[2], sum.length);
        for (int i = 0; i < sum.length; i++) {
          BigInteger expected =
              product(c[0], a[i])
                  .add(product(c[1], b[i]))
                  .add(product(c[2], i == 0 ? 0 : b[i - 1]));
          assertEquals(expected.mod(prime).longValue(), modulus.of(sum[i]));
          largest = Math.max(largest, Math.abs((double) sum[i]) / p);
        }
      }
    }
    assertTrue(largest > 2.75 && largest < 3.5, "reached " + largest);
    assertFalse(new WordModulus((1L << 61) + 15).isLoose());
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}
