package org.bezoutian.benchmarks.work;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bezoutian.Execution;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.systems.BezierCurve;
import org.bezoutian.systems.PlaneSystem;

/** Our side of solving two equations, and of intersecting curves. */
public final class SystemJobs {
  private static final int DIGITS = 17;

  private SystemJobs() {}

  /** Both coordinates of every solution of the two lines of a file. The checksum is of the xs. */
  public static TimedJob<?> solve(Path input) throws IOException {
    List<Expression> pair = Files.readAllLines(input).stream().map(Expression::parse).toList();
    return new TimedJob<>(
        () ->
            PlaneSystem.of(pair.get(0), pair.get(1)).solutions().stream()
                .map(p -> List.of(p.x().toDigits(DIGITS), p.y().toDigits(DIGITS)))
                .toList(),
        points ->
            points.stream()
                .mapToLong(p -> (long) Math.floor(997 * p.get(0).value().doubleValue() + 0.31))
                .distinct()
                .map(cut -> Math.abs(cut) + 1)
                .sum(),
        points -> 0);
  }

  /** One pair after another, on one thread. The checksum counts the meetings. */
  public static TimedJob<?> intersect(Path input) throws IOException {
    List<List<BezierCurve>> pairs =
        Files.readAllLines(input).stream()
            .map(
                line ->
                    Splitter.on(' ').splitToStream(line).mapToDouble(Double::parseDouble).toArray())
            .map(
                c ->
                    List.of(
                        BezierCurve.of(Arrays.copyOf(c, 8)),
                        BezierCurve.of(Arrays.copyOfRange(c, 8, 16))))
            .toList();
    return new TimedJob<>(
        () ->
            Execution.current()
                .withThreads(1)
                .call(
                    () -> pairs.stream().map(pair -> pair.get(0).intersect(pair.get(1))).toList()),
        all ->
            all.stream()
                .mapToLong(
                    meetings -> meetings.intersections().size() + (long) meetings.overlaps().size())
                .sum(),
        all -> 0);
  }
}
