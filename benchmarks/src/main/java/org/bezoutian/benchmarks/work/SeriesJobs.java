package org.bezoutian.benchmarks.work;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.benchmarks.input.LongSeries;
import org.bezoutian.lagrange.Lagrange;
import org.bezoutian.numbers.Domains;
import org.bezoutian.orthogonal.Chebyshev;
import org.bezoutian.resultant.RealRoots;
import org.bezoutian.roots.Interval;
import org.bezoutian.systems.PlaneSystem;

/** Our side of the roots of long series, to 17 digits, on [−1, 1] or its square. */
public final class SeriesJobs {
  private static final int DIGITS = 17;
  private static final Interval UNIT = Interval.closed(BigFraction.of(-1), BigFraction.ONE);

  private SeriesJobs() {}

  /** The work that the environment names. */
  public static TimedJob<?> of(Map<String, String> environment) throws IOException {
    int degree = Integer.parseInt(requireNonNull(environment.get("SIZE")));
    String work = requireNonNull(environment.get("WORK"));
    return switch (work) {
      case "series" ->
          roots(
              Chebyshev.basis()
                  .fromDoubles(
                      Files.readAllLines(Path.of(requireNonNull(environment.get("INPUT")))).stream()
                          .mapToDouble(Double::parseDouble)
                          .toArray()));
      case "values" ->
          roots(
              Lagrange.basis(Domains.rationals(), fractions(LongSeries.nodes(degree)))
                  .fromDoubles(LongSeries.besselValues(degree)));
      default -> pair(degree, work.equals("resultant"));
    };
  }

  private static List<BigFraction> fractions(double[] numbers) {
    return DoubleStream.of(numbers).mapToObj(BigFraction::from).toList();
  }

  private static TimedJob<?> roots(Polynomial<BigFraction> f) {
    return new TimedJob<>(
        () -> RealRoots.toDigits(RealRoots.isolate(f, UNIT), DIGITS),
        roots -> RootJobs.checksum(roots.stream().mapToDouble(root -> root.value().doubleValue())),
        roots -> 0);
  }

  private static TimedJob<?> pair(int degree, boolean inMonomials) {
    IntFunction<List<List<BigFraction>>> table =
        seed ->
            Lists.partition(fractions(LongSeries.random(degree * (degree + 2), seed)), degree + 1);
    List<List<BigFraction>> f = table.apply(1);
    List<List<BigFraction>> g = table.apply(2);
    Basis<BigFraction> basis = Chebyshev.basis();
    return new TimedJob<>(
        () ->
            (inMonomials
                    ? PlaneSystem.of(
                        PlaneSystem.tensor(basis, f, "x", "y"),
                        PlaneSystem.tensor(basis, g, "x", "y"))
                    : PlaneSystem.of(basis, f, g, "x", "y"))
                .solutions(UNIT, UNIT).stream()
                    .flatMap(p -> Stream.of(p.x().toDigits(DIGITS), p.y().toDigits(DIGITS)))
                    .toList(),
        numbers ->
            RootJobs.checksum(numbers.stream().mapToDouble(number -> number.value().doubleValue())),
        numbers -> 0);
  }
}
