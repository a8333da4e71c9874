package org.bezoutian.internal;

import static org.bezoutian.internal.Limbs.BITS;
import static org.bezoutian.internal.Limbs.MASK;

import java.util.Arrays;

/** Builds {@link Limbs}, each integer as a sum of products, without allocating for any of them. */
public final class LimbWriter {
  /** The bits of a constant, and of each multiplier, for which one column fits a long. */
  public static final int CONSTANT_BITS = 61;

  public static final int NARROW_BITS = 13;

  /** While the multipliers' magnitudes add up to less, a column and its carry fit in a long. */
  private static final long NARROW = (1L << (Long.SIZE - 1 - BITS)) - 8;

  private static final long LOOSE_LIMIT = 1L << 48;
  private static final int CARRY_EVERY = 1024;

  private static final long[] NO_LONGS = {};
  private static final long[][] NO_SOURCES = {};
  private static final int[] NO_INTS = {};

  private long[] data;
  private int[] starts;
  private int size;
  private int longest;

  // The products pending for the current integer; the very small ones are summed in `loose`.
  private long[] multipliers = NO_LONGS;
  private long[][] sources = NO_SOURCES;
  private int[] offsets = NO_INTS;
  private int[] lengths = NO_INTS;
  private int[] places = NO_INTS;
  private int pending;
  private long loose;
  private long weight;
  private int widest;

  /** A writer with room for so many integers and limbs; it grows if it must. */
  public LimbWriter(int integers, long limbs) {
    data = new long[(int) Math.min(limbs + 4, 1 << 26)];
    starts = new int[integers + 1];
  }

  /** Adds multiplier · source[index] to the current integer, for |multiplier| ≤ 2^48. */
  public void add(long multiplier, Limbs source, int index) {
    int length = source.length(index);
    if (length == 0 || multiplier == 0) {
      return;
    }
    long magnitude = Math.abs(multiplier);
    if (length == 1) {
      long word = source.word(index);
      if ((magnitude | Math.abs(word)) < 1L << (BITS / 2) && Math.abs(loose) < LOOSE_LIMIT) {
        loose += multiplier * word;
        return;
      }
    }
    enqueue(multiplier, source, index, 0);
  }

  /** Adds sign · (x[i] − y[0]) · source[index], limb by limb of that difference. */
  public void addTimesDifference(long sign, Limbs x, int i, Limbs y, Limbs source, int index) {
    for (int place = 0; place < Math.max(x.length(i), y.length(0)); place++) {
      enqueue(sign * (x.limb(i, place) - y.limb(0, place)), source, index, place);
    }
  }

  /** The multiplier stands so many limbs up. */
  private void enqueue(long multiplier, Limbs source, int index, int place) {
    if (pending == multipliers.length) {
      growPending();
    }
    multipliers[pending] = multiplier;
    sources[pending] = source.data;
    offsets[pending] = source.starts[index];
    places[pending] = place;
    lengths[pending++] = source.length(index);
    weight += place > 0 ? NARROW : Math.min(Math.abs(multiplier), NARROW);
    widest = Math.max(widest, place + source.length(index));
  }

  /** Adds x[i] · y[j] to the current integer. */
  public void addProduct(Limbs x, int i, Limbs y, int j) {
    if (x.length(i) <= 1) {
      add(x.word(i), y, j);
    } else if (y.length(j) <= 1) {
      add(y.word(j), x, i);
    } else {
      add(1, Limbs.of(x.get(i).multiply(y.get(j))), 0);
    }
  }

  /**
   * Appends constant + cx · x[i] + cy · y[j], within the bits above and with nothing pending. An
   * index of −1 stands for zero.
   */
  public void append(long constant, long cx, Limbs x, int i, long cy, Limbs y, int j) {
    append(twoProducts(constant, cx, x, i, cy, y, j));
  }

  /** As {@link #append} without a constant, unless the sum is zero. Tells whether it appended. */
  public boolean appendUnlessZero(long cx, Limbs x, int i, long cy, Limbs y, int j) {
    return appendUnlessZero(twoProducts(0, cx, x, i, cy, y, j));
  }

  /** Writes the sum after the last integer, and returns its length. */
  private int twoProducts(long constant, long cx, Limbs xs, int ix, long cy, Limbs ys, int iy) {
    long[] x = xs.data;
    long[] y = ys.data;
    int ox = ix < 0 ? 0 : xs.starts[ix];
    int oy = iy < 0 ? 0 : ys.starts[iy];
    int nx = ix < 0 ? 0 : xs.starts[ix + 1] - ox;
    int ny = iy < 0 ? 0 : ys.starts[iy + 1] - oy;
    int at = starts[size];
    int count = Math.max(nx, ny);
    int end = reserve(count);
    long[] out = data;
    long carry = constant;
    int i = 0;
    for (int common = Math.min(nx, ny); i < common; i++) {
      long column = cx * x[ox + i] + cy * y[oy + i] + carry;
      out[at + i] = column & MASK;
      carry = column >> BITS;
    }
    for (; i < count; i++) {
      long column = (nx > ny ? cx * x[ox + i] : cy * y[oy + i]) + carry;
      out[at + i] = column & MASK;
      carry = column >> BITS;
    }
    out[end - 2] = carry & MASK;
    out[end - 1] = carry >> BITS;
    return normalize(at, end);
  }

  /** Makes room for an integer of so many limbs and two of carry, and returns where it ends. */
  private int reserve(int limbs) {
    int end = Math.addExact(starts[size], limbs + 2);
    if (end > data.length) {
      data = Arrays.copyOf(data, Math.max(end, data.length + data.length / 2));
    }
    return end;
  }

  private void growPending() {
    multipliers = Arrays.copyOf(multipliers, 2 * pending + 4);
    sources = Arrays.copyOf(sources, 2 * pending + 4);
    offsets = Arrays.copyOf(offsets, 2 * pending + 4);
    lengths = Arrays.copyOf(lengths, 2 * pending + 4);
    places = Arrays.copyOf(places, 2 * pending + 4);
  }

  /** Appends the current integer. */
  public void finish() {
    append(total());
  }

  /** Appends the current integer unless it is zero, and tells whether it did. */
  public boolean finishUnlessZero() {
    return appendUnlessZero(total());
  }

  private boolean appendUnlessZero(int length) {
    if (length > 0) {
      append(length);
    }
    return length > 0;
  }

  /** The integers appended. The writer is spent. */
  public Limbs build() {
    int used = starts[size];
    long[] limbs = data.length - used > used / 2 + 8 ? Arrays.copyOf(data, used) : data;
    int[] index = starts.length > size + size / 2 + 8 ? Arrays.copyOf(starts, size + 1) : starts;
    return new Limbs(limbs, index, size, longest);
  }

  private void append(int length) {
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[size + 1] = starts[size] + length;
    size++;
    longest = Math.max(longest, length);
  }

  /** Writes the sum of the pending products after the last integer, and returns its length. */
  private int total() {
    int at = starts[size];
    int end = reserve(widest);
    if (pending <= 3 && weight < NARROW) {
      long carry = pending == 0 ? loose : narrowSum(at);
      data[end - 2] = carry & MASK;
      data[end - 1] = carry >> BITS;
    } else {
      wideSum(at, end);
    }
    pending = 0;
    loose = 0;
    weight = 0;
    widest = 0;
    return normalize(at, end);
  }

  /** One fused pass for up to three small multipliers. Returns the last carry. */
  private long narrowSum(int at) {
    int second = Math.min(1, pending - 1);
    int third = pending - 1;
    long[] out = data;
    long[] x = sources[0];
    long[] y = sources[second];
    long[] z = sources[third];
    long cx = multipliers[0];
    long cy = pending > 1 ? multipliers[1] : 0;
    long cz = pending > 2 ? multipliers[2] : 0;
    int ox = offsets[0];
    int oy = offsets[second];
    int oz = offsets[third];
    int nx = lengths[0];
    int ny = lengths[second];
    int nz = lengths[third];
    long carry = loose;
    for (int i = 0, n = widest; i < n; i++) {
      long column =
          (i < nx ? cx * x[ox + i] : 0)
              + (i < ny ? cy * y[oy + i] : 0)
              + (i < nz ? cz * z[oz + i] : 0)
              + carry;
      out[at + i] = column & MASK;
      carry = column >> BITS;
    }
    return carry;
  }

  /** Any number of products, each split at 48 bits so that many can pile up between carries. */
  private void wideSum(int at, int end) {
    long[] out = data;
    Arrays.fill(out, at, end, 0);
    out[at] = loose;
    for (int k = 0; k < pending; k++) {
      long c = multipliers[k];
      long[] x = sources[k];
      int offset = offsets[k];
      int first = at + places[k];
      long high = 0;
      for (int i = 0, n = lengths[k]; i < n; i++) {
        long low = c * x[offset + i];
        out[first + i] += (low & MASK) + high;
        high = Math.multiplyHigh(c, x[offset + i]) << (Long.SIZE - BITS) | low >>> BITS;
      }
      out[first + lengths[k]] += high;
      if (k % CARRY_EVERY == CARRY_EVERY - 1) {
        carry(at, end);
      }
    }
    carry(at, end);
  }

  private void carry(int at, int end) {
    long carry = 0;
    for (int i = at; i < end - 1; i++) {
      long column = data[i] + carry;
      data[i] = column & MASK;
      carry = column >> BITS;
    }
    data[end - 1] += carry;
  }

  /** Drops top limbs that only repeat the sign. */
  private int normalize(int at, int end) {
    int top = end - 1;
    long value = data[top];
    while (top > at) {
      long below = data[top - 1] << (Long.SIZE - BITS) >> (Long.SIZE - BITS);
      if (value != below >> (Long.SIZE - 1)) {
        break;
      }
      value = below;
      top--;
    }
    data[top] = value;
    return top == at && value == 0 ? 0 : top - at + 1;
  }
}
