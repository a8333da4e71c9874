package org.bezoutian.tests;

import static org.bezoutian.fixtures.Fixtures.Q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.basis.Basis;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.confederate.Confederate;
import org.bezoutian.newton.Newton;
import org.bezoutian.numbers.Domains;
import org.bezoutian.resultant.Bezout;
import org.bezoutian.resultant.Resultants;
import org.bezoutian.resultant.Subresultants;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.Formula;
import org.bezoutian.symbolic.Program;
import org.bezoutian.text.Text;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The authors' data against checksums from PARI/GP. The property paper.data names the folder. */
class PaperDataTest {
  private static final Path FOLDER = Path.of(System.getProperty("paper.data", "paper-data"));
  private static final Domain<Long> P = Domains.primeField((1L << 61) - 1);

  /** The largest degree at which G(C) is expanded, within the tests' heap and time. */
  private static final int EXPANDED_CONFEDERATE = Integer.getInteger("expanded.confederate", 19);

  private static final int EXPANDED_BEZOUT = Integer.getInteger("expanded.bezout", 90);

  /** The rows past this degree take half a minute, so only the profile {@code checks} has them. */
  private static final int MAX_DEGREE = Integer.getInteger("paper.degree", 150);

  private record Case(
      String set, int number, int n, long bezout, long confederate, long resultant) {
    <T> List<T> list(String name, Domain<T> domain) throws IOException {
      return Text.of(Files.readString(FOLDER.resolve(set + "_" + name + ".txt")))
          .lists()
          .get(number - 1)
          .list(domain);
    }

    <T> List<Polynomial<T>> generic(Domain<T> domain) throws IOException {
      Basis<T> basis = Newton.basis(domain, list("Lambda", domain));
      return Stream.of("a", "b")
          .map(name -> basis.polynomial(domain.row(n + 1, k -> domain.symbol(name + k))))
          .toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> everyRow() throws IOException {
    assumeTrue(
        Files.isDirectory(FOLDER), "the paper's data is not in " + FOLDER + "; set -Dpaper.data");
    return Files.readAllLines(FOLDER.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            c ->
                new Case(
                    c[0],
                    Integer.parseInt(c[1]),
                    Integer.parseInt(c[2]),
                    Long.parseLong(c[4]),
                    Long.parseLong(c[5]),
                    Long.parseLong(c[6])))
        .filter(c -> c.n <= MAX_DEGREE)
        .map(
            c ->
                DynamicTest.dynamicTest(
                    c.set + " " + c.number,
                    c.set.endsWith("numeric") ? () -> numeric(c) : () -> parametric(c)));
  }

  private static void numeric(Case c) throws IOException {
    Basis<BigFraction> basis = Newton.basis(Q, c.list("Lambda", Q));
    Polynomial<BigFraction> f = basis.polynomial(c.list("F", Q));
    Polynomial<BigFraction> g = basis.polynomial(c.list("G", Q));
    assertEquals(c.bezout, checksum(Bezout.matrix(f, g).map(P, P::valueOf)));
    assertEquals(c.confederate, checksum(Confederate.resultantMatrix(f, g).map(P, P::valueOf)));
    assertEquals(c.resultant, P.valueOf(Resultants.resultant(f, g)));
    assertEquals(c.resultant, Resultants.resultant(f.map(P, P::valueOf), g.map(P, P::valueOf)));
  }

  private static void parametric(Case c) throws IOException {
    List<Polynomial<Expression>> expanded = c.generic(Expression.domain());
    Function<Expression, Long> substitute = entry -> entry.evaluate(P, PaperDataTest::value);
    if (c.n <= EXPANDED_BEZOUT) {
      assertEquals(
          c.bezout, checksum(Bezout.matrix(expanded.get(0), expanded.get(1)).map(P, substitute)));
    }
    if (c.n <= EXPANDED_CONFEDERATE) {
      assertEquals(
          c.confederate,
          checksum(
              Confederate.resultantMatrix(expanded.get(0), expanded.get(1)).map(P, substitute)));
    }
    Polynomial<Formula> f = c.generic(Formula.domain()).get(0);
    Polynomial<Formula> g = c.generic(Formula.domain()).get(1);
    assertEquals(c.bezout, checksum(program(Bezout.matrix(f, g))));
    Program byRecurrence = program(Confederate.resultantMatrix(f, g));
    assertEquals(c.confederate, checksum(byRecurrence));
    assertTrue(byRecurrence.definitions().size() <= 2 * c.n * c.n);
    if (c.n <= 45) {
      assertEquals(
          c.confederate,
          checksum(program(Confederate.resultantMatrix(f, g, Confederate.Method.BARNETT))));
    }
    Formula resultant =
        c.n <= 35 ? Resultants.resultant(f, g) : Subresultants.at(f, g, 0).principal();
    assertEquals(c.resultant, checksum(Program.of(List.of(resultant))));
  }

  private static Long value(String name) {
    long k = Long.parseLong(name.substring(1));
    return P.valueOf(name.startsWith("a") ? k * k + 2 : 7 - 3 * k);
  }

  private static Program program(Matrix<Formula> matrix) {
    return Program.of(matrix.toLists().stream().flatMap(List::stream).toList());
  }

  private static long checksum(Program program) {
    return checksum(program.evaluate(P, PaperDataTest::value));
  }

  private static long checksum(Matrix<Long> matrix) {
    return checksum(matrix.toLists().stream().flatMap(List::stream).toList());
  }

  private static long checksum(List<Long> entries) {
    return IntStream.range(0, entries.size())
        .mapToObj(i -> P.multiply(i + 1L, entries.get(i)))
        .reduce(0L, P::add);
  }
}
