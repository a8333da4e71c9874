package org.bezoutian.benchmarks.timing;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.bezoutian.Execution;
import org.bezoutian.LimitExceededException;
import org.bezoutian.benchmarks.input.Input;
import org.bezoutian.benchmarks.work.Jobs;
import org.bezoutian.benchmarks.work.RingsJobs;
import org.bezoutian.benchmarks.work.TimedJob;
import org.bezoutian.benchmarks.work.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One Java cell under JMH. The driver starts a JVM for each, so that it can end it at the cap. */
public class Timed {
  private static final int BATCHES = 5;
  private static final int WARM_UP_BATCHES = 4;

  /** The compiler is watched in rounds of so many batches, and of one call at least. */
  private static final int ROUND_BATCHES = 3;

  private static final long MAX_ROUNDS = 12;

  /** A call longer than so many batches is timed once, as the peers' are. */
  private static final int LONG_CALL = 20;

  private static Supplier<?> current = () -> "";

  /** For JMH. */
  public Timed() {}

  /** The benchmark. */
  @Benchmark
  public Object call() {
    return current.get();
  }

  /** Takes the contender, the work, the method, the input, and whether to weigh. */
  public static void main(String[] args) throws IOException, RunnerException, InterruptedException {
    Contender contender = Contender.valueOf(args[0]);
    Work work = Work.valueOf(args[1]);
    Input input = Input.read(Path.of(args[3]));
    int threads =
        switch (contender) {
          case ONE_THREAD, RINGS -> 1;
          case TWO_THREADS -> 2;
          default -> Execution.current().threads();
        };
    System.out.println("threads " + threads);
    try {
      TimedJob<?> job =
          contender == Contender.RINGS ? RingsJobs.of(work, input) : Jobs.of(work, args[2], input);
      measure(job, threads, Boolean.parseBoolean(args[4]));
    } catch (OutOfMemoryError | LimitExceededException e) {
      System.out.println("failure over the heap");
    }
  }

  /** Times a job on all cores, and prints the lines that {@link Bench} reads. */
  public static void measure(TimedJob<?> job) throws RunnerException, InterruptedException {
    int threads = Execution.current().threads();
    System.out.println("threads " + threads);
    try {
      measure(job, threads, false);
    } catch (OutOfMemoryError | LimitExceededException e) {
      System.out.println("failure over the heap");
    }
  }

  private static <R> void measure(TimedJob<R> job, int threads, boolean withMemory)
      throws RunnerException, InterruptedException {
    int batchMillis = Integer.parseInt(System.getenv().getOrDefault("BATCH_MS", "300"));
    Execution execution = Execution.current().withThreads(threads);
    Supplier<R> call = () -> execution.call(job.call());
    double seconds = firstCall(job, call, withMemory);
    if (seconds * 1000 > LONG_CALL * batchMillis) {
      System.out.println("seconds " + seconds);
    } else {
      current = call;
      boolean slow = seconds * 1000 > 8 * batchMillis;
      if (!slow) {
        awaitCompiler(call, ROUND_BATCHES * batchMillis);
      }
      underJmh(batchMillis, slow ? 1 : WARM_UP_BATCHES);
    }
    if (withMemory) {
      System.out.println("peak " + PeakMemory.of(call, seconds));
    }
  }

  private static <R> double firstCall(TimedJob<R> job, Supplier<R> call, boolean withMemory) {
    long start = System.nanoTime();
    R result = call.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.println("checksum " + job.checksum().applyAsLong(result));
    if (withMemory) {
      System.out.println("characters " + job.characters().applyAsLong(result));
    }
    return seconds;
  }

  /**
   * Repeats the call until the JIT works for less than a tenth of a round. While it works, it takes
   * one of the cores, and the code that is timed keeps changing.
   */
  private static void awaitCompiler(Supplier<?> call, int roundMillis) {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    Stopwatch all = Stopwatch.createStarted();
    long compiling;
    do {
      long before = jit.getTotalCompilationTime();
      Stopwatch round = Stopwatch.createStarted();
      do {
        Object unused = call.get();
      } while (round.elapsed().toMillis() < roundMillis);
      compiling = jit.getTotalCompilationTime() - before;
    } while (10 * compiling >= roundMillis && all.elapsed().toMillis() < MAX_ROUNDS * roundMillis);
  }

  private static void underJmh(int batchMillis, int warmUps) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Timed.class.getName())
            .forks(0)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .warmupIterations(warmUps)
            .warmupTime(TimeValue.milliseconds(batchMillis))
            .measurementIterations(BATCHES)
            .measurementTime(TimeValue.milliseconds(batchMillis))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    new Runner(options)
        .runSingle()
        .getAggregatedResult()
        .getIterationResults()
        .forEach(batch -> System.out.println("seconds " + batch.getPrimaryResult().getScore()));
  }
}
