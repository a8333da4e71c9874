package org.bezoutian.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.algebra.Sum;
import org.bezoutian.algebra.Term;
import org.junit.jupiter.api.Test;

/** Every storage must compute what the definition of a sum says, entry by entry. */
class RowStorageTest {
  private static final int[] BITS = {
    0, 3, 7, 12, 13, 14, 15, 24, 29, 30, 46, 47, 48, 49, 64, 95, 96, 200
  };

  private static BigInteger integer(Random random, int bits) {
    BigInteger value =
        random.nextBoolean()
            ? new BigInteger(bits, random)
            : BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
    return random.nextBoolean() ? value : value.negate();
  }

  private static <T> void checkSums(
      Domain<T> domain, Random random, IntFunction<T> ofBits, boolean divide) {
    IntFunction<Row<T>> row =
        length -> {
          int bits = BITS[random.nextInt(BITS.length)];
          return domain.row(length, unused -> ofBits.apply(bits));
        };
    Row<T> previous = row.apply(4);
    for (int round = 0; round < 6; round++) {
      Sum<T> sum = domain.sum(random.nextInt(7));
      for (int terms = random.nextInt(5); terms > 0; terms--) {
        Row<T> source = random.nextBoolean() ? previous : row.apply(random.nextInt(7));
        T scalar = row.apply(1).get(0);
        Term<T> term =
            List.of(
                    source.shifted(0),
                    source.times(scalar),
                    source.weighted(row.apply(7)),
                    source.weighted(row.apply(7), scalar))
                .get(random.nextInt(4))
                .shifted(random.nextInt(5) - 2);
        sum = random.nextBoolean() ? sum.plus(term) : sum.minus(term);
      }
      T divisor = row.apply(1).get(0);
      previous =
          divide && !domain.isZero(divisor) && random.nextBoolean()
              ? sum.dividedBy(divisor)
              : sum.toRow();
      assertEquals(
          IntStream.range(0, sum.length()).mapToObj(sum::entry).toList(), previous.toList());
      for (int k = 0; k < sum.length(); k++) {
        assertEquals(domain.format(sum.entry(k)), domain.format(previous, k));
      }
    }
  }

  @Property(seed = "4", tries = 1500)
  void integers(@ForAll long seed) {
    Random random = new Random(seed);
    checkSums(Domains.integers(), random, bits -> integer(random, bits), false);
  }

  @Property(seed = "5", tries = 1000)
  void rationals(@ForAll long seed) {
    Random random = new Random(seed);
    int[] denominators = {1, 1, -2, 6, 8, 35, 1 << 30};
    checkSums(
        Domains.rationals(),
        random,
        bits ->
            BigFraction.of(
                integer(random, bits), BigInteger.valueOf(denominators[random.nextInt(7)])),
        true);
  }

  @Property(seed = "6", tries = 300)
  void primeFields(@ForAll long seed) {
    Random random = new Random(seed);
    for (long p : new long[] {2, 3, 65_537, (1L << 61) - 1, Long.MAX_VALUE - 24}) {
      Domain<Long> field = Domains.primeField(p);
      checkSums(field, random, bits -> integer(random, bits).longValue(), true);
      BigInteger a = integer(random, 64);
      BigInteger b = integer(random, 64);
      assertEquals(
          a.multiply(b).add(a).mod(BigInteger.valueOf(p)).longValue(),
          field.add(field.multiply(field.valueOf(a), field.valueOf(b)), field.valueOf(a)));
    }
    checkSums(
        Domains.primeField(BigInteger.TWO.pow(127).subtract(BigInteger.ONE)),
        random,
        bits -> integer(random, bits),
        true);
  }

  @Property(seed = "7", tries = 500)
  void doublesOnValuesThatDoNotRound(@ForAll long seed) {
    Random random = new Random(seed);
    checkSums(Domains.doubles(), random, bits -> random.nextInt(9) - 4.0, false);
  }

  @Property(seed = "8", tries = 1000)
  void rationalArithmeticMatchesBigFraction(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<BigInteger> smooth =
        () ->
            BigInteger.valueOf(random.nextInt(60) - 29.5 < 0 ? -6 : 10)
                .pow(random.nextInt(60))
                .multiply(new BigInteger(80, random).setBit(0));
    BigFraction a = BigFraction.of(smooth.get(), smooth.get());
    BigFraction b = BigFraction.of(smooth.get(), smooth.get());
    Domain<BigFraction> q = Domains.rationals();
    assertEquals(
        List.of(a.add(b), a.subtract(b), a.multiply(b), a.divide(b)),
        List.of(q.add(a, b), q.subtract(a, b), q.multiply(a, b), q.divide(a, b)));
  }

  @Property(seed = "9", tries = 300)
  void aKnownFactorDividesOutOnBothSidesOfTheInverseThreshold(@ForAll long seed) {
    Random random = new Random(seed);
    Domain<BigInteger> z = Domains.integers();
    BigInteger factor =
        integer(random, 500 + random.nextInt(20)).add(BigInteger.TWO).shiftLeft(random.nextInt(9));
    Row<BigInteger> quotients = z.row(5, i -> integer(random, random.nextInt(900)));
    Row<BigInteger> noise = z.row(5, i -> integer(random, 700));
    Row<BigInteger> mixed =
        z.row(5, i -> quotients.get(i).multiply(factor).add(noise.get(i).multiply(BigInteger.TEN)));
    assertEquals(
        quotients.toList(),
        z.sum(5)
            .plus(mixed)
            .minus(noise.times(BigInteger.TEN))
            .dividedByKnownFactor(factor)
            .toList());
  }

  @Test
  void anOverflowInARowIsAnError() {
    Domain<Double> d = Domains.doubles();
    Row<Double> large = d.row(List.of(1e299, 1.0));
    assertEquals(List.of(1e299 * 1e9, 1e9), d.sum(2).plus(large.times(1e9)).toRow().toList());
    assertThrows(InvalidInputException.class, () -> d.sum(2).plus(large.times(1e10)).toRow());
    assertThrows(InvalidInputException.class, () -> d.sum(2).plus(large).dividedBy(1e-10));
    assertThrows(InvalidInputException.class, () -> d.row(List.of(Double.NaN)));
  }
}
