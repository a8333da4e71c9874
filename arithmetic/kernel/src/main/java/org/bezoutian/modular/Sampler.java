package org.bezoutian.modular;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.bezoutian.Execution;
import org.bezoutian.internal.Thresholds;

/** The images modulo primes of polynomials that Euclid's algorithm yields at single points. */
final class Sampler {
  /** What is read from a run. */
  interface Reader {
    /** Runs from the start, and sets {@code inStep} to zero in the lanes that fall out of step. */
    List<double[]> read(Euclid<?> euclid, Points points, double[] denominator, double[] inStep);
  }

  /**
   * The outputs modulo a prime.
   *
   * @param residues the coefficients of each output in turn, numbered as by {@link Grid}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Image(int prime, int outputs, int[] residues) {}

  private static final int ACROSS_WIDTH = 256;

  /** Enough lanes to share the work between the steps, and few enough to stay in the cache. */
  private static final int ALONG_WIDTH = 16;

  /** The residues that one thread holds at most, unless a single lane needs more. */
  private static final int HELD = 1 << 19;

  private final MonicPair pair;
  private final Reader reader;
  private final int[] degrees;
  private final IntFunction<int[]> bounds;

  /** The degrees are the highest of any output, and the bounds those of each. */
  Sampler(MonicPair pair, Reader reader, int[] degrees, IntFunction<int[]> bounds) {
    this.pair = pair;
    this.reader = reader;
    this.degrees = degrees;
    this.bounds = bounds;
  }

  /** The images for those primes that have no bad point, in their order. */
  List<Image> images(int[] primes) {
    double points = Grid.size(degrees);
    int threads =
        primes.length * points * pair.passes() < Thresholds.PARALLEL_PASSES
            ? 1
            : Execution.current().threads();
    int each = pair.variables == 0 ? width(primes.length, threads) : 1;
    int tasks = IntMath.divide(primes.length, each, RoundingMode.CEILING);
    AtomicInteger done = new AtomicInteger();
    IntFunction<List<Image>> task =
        i -> {
          int[] own = Arrays.copyOfRange(primes, i * each, Math.min(primes.length, (i + 1) * each));
          List<Image> images = pair.variables == 0 ? ofNumbers(own) : onGrid(own[0]);
          Execution.progress("primes", done.addAndGet(own.length), primes.length);
          return images;
        };
    List<Image> images = new ArrayList<>(primes.length);
    if (threads > 1) {
      Execution.inParallel(tasks, task).forEach(images::addAll);
    } else {
      for (int i = 0; i < tasks; i++) {
        images.addAll(task.apply(i));
      }
    }
    return images;
  }

  /** How many of the lanes go side by side, in batches that the threads can share evenly. */
  private int width(int lanes, int threads) {
    int most = Math.max(1, Math.min(ACROSS_WIDTH, HELD / (pair.n + pair.m)));
    most = pair.goesAcross(Math.min(most, lanes)) ? most : Math.min(most, ALONG_WIDTH);
    int batches = threads * IntMath.divide(lanes, most * threads, RoundingMode.CEILING);
    return IntMath.divide(lanes, batches, RoundingMode.CEILING);
  }

  private List<Image> ofNumbers(int[] primes) {
    BitSet bad = new BitSet();
    List<double[]> values = at(new Points(primes, new double[0][]), bad);
    List<Image> images = new ArrayList<>(primes.length);
    for (int lane = bad.nextClearBit(0); lane < primes.length; lane = bad.nextClearBit(lane + 1)) {
      int[] residues = new int[values.size()];
      for (int j = 0; j < residues.length; j++) {
        residues[j] = (int) values.get(j)[lane];
      }
      images.add(new Image(primes[lane], residues.length, residues));
    }
    return images;
  }

  private List<Image> onGrid(int prime) {
    Grid grid = new Grid(prime, degrees);
    int size = (int) Grid.size(degrees);
    int width = width(size, 1);
    double[][] values = {};
    for (int from = 0; from < size; from += width) {
      BitSet bad = new BitSet();
      List<double[]> part = at(grid.points(from, Math.min(size, from + width)), bad);
      values = from == 0 ? new double[part.size()][size] : values;
      if (!bad.isEmpty() || part.size() != values.length) {
        return List.of();
      }
      for (int j = 0; j < values.length; j++) {
        System.arraycopy(part.get(j), 0, values[j], from, part.get(j).length);
      }
    }
    int total = 0;
    for (int j = 0; j < values.length; j++) {
      values[j] = grid.interpolate(values[j], bounds.apply(j));
      total = Math.addExact(total, values[j].length);
    }
    int[] residues = new int[total];
    int at = 0;
    for (double[] coefficients : values) {
      for (double coefficient : coefficients) {
        residues[at++] = (int) coefficient;
      }
    }
    return List.of(new Image(prime, values.length, residues));
  }

  /** The outputs at the points. A lane that falls out of step is run again alone. */
  List<double[]> at(Points points, BitSet bad) {
    MonicPair.Start start = pair.at(points);
    Lanes lanes = points.lanes;
    if (Lanes.isZero(start.usable())) {
      bad.set(0, lanes.count);
      return List.of();
    }
    double[] inStep = lanes.of(1);
    List<double[]> values = reader.read(start.euclid(), points, start.denominator(), inStep);
    for (int lane = 0; lane < lanes.count; lane++) {
      if (start.usable()[lane] == 0) {
        bad.set(lane);
      } else if (inStep[lane] == 0) {
        List<double[]> alone = at(points.only(lane), new BitSet());
        bad.set(lane, alone.size() != values.size());
        for (int j = 0; j < values.size() && !bad.get(lane); j++) {
          values.get(j)[lane] = alone.get(j)[0];
        }
      }
    }
    return values;
  }
}
