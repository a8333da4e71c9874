package org.bezoutian.benchmarks.work;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.benchmarks.input.Family;
import org.bezoutian.confederate.Roots;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.Domains;
import org.bezoutian.resultant.RealRoots;
import org.hipparchus.analysis.solvers.LaguerreSolver;

/** The Java sides of finding roots. */
public final class RootJobs {
  private static final int POLYNOMIALS = 1000;

  private RootJobs() {}

  /** The work that the environment names. */
  public static TimedJob<?> of(Map<String, String> environment) throws IOException {
    String work = requireNonNull(environment.get("WORK"));
    int size = Integer.parseInt(requireNonNull(environment.get("SIZE")));
    if (work.equals("doubles") || work.equals("laguerre")) {
      return inDoubles(size, work.equals("laguerre"));
    }
    Polynomial<BigFraction> f = Family.read(Path.of(requireNonNull(environment.get("OWN"))));
    return work.equals("real")
        ? new TimedJob<>(
            () -> RealRoots.toDigits(RealRoots.isolate(f), size),
            roots -> checksum(roots.stream().mapToDouble(root -> root.value().doubleValue())),
            roots -> 0)
        : new TimedJob<>(
            () -> Roots.toDigits(f, size),
            roots -> checksum(roots.stream().mapToDouble(root -> root.toComplex().abs())),
            roots -> 0);
  }

  /** Each modulus to about three decimals, cut where no round number falls. */
  static long checksum(DoubleStream numbers) {
    return numbers.mapToLong(number -> 1 + (long) (997 * Math.abs(number) + 0.31)).sum();
  }

  /** From arrays of doubles to lists of complex doubles, for many seeded polynomials. */
  private static TimedJob<?> inDoubles(int degree, boolean laguerre) {
    Random random = new Random(degree);
    List<double[]> all =
        Stream.generate(() -> random.doubles(degree + 1L, -1, 1).toArray())
            .limit(POLYNOMIALS)
            .toList();
    if (laguerre) {
      LaguerreSolver solver = new LaguerreSolver(1e-14, 1e-14);
      return new TimedJob<>(
          () -> all.stream().map(c -> solver.solveAllComplex(c, 0)).toList(),
          roots -> checksum(roots.stream().flatMap(Stream::of).mapToDouble(z -> z.norm())),
          roots -> 0);
    }
    Basis<Double> basis = Monomials.basis(Domains.doubles());
    return new TimedJob<>(
        () -> all.stream().map(c -> Roots.of(basis.polynomial(Doubles.asList(c)))).toList(),
        roots -> checksum(roots.stream().flatMap(List::stream).mapToDouble(Complex::abs)),
        roots -> 0);
  }
}
