package org.bezoutian.cli.internal.commands;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.cases.RootRanges;
import org.bezoutian.cases.StableRanges;
import org.bezoutian.cli.internal.job.Job;
import org.bezoutian.cli.internal.output.Cell;
import org.bezoutian.cli.internal.output.Field;
import org.bezoutian.cli.internal.output.Format;
import org.bezoutian.cli.internal.output.Layout;
import org.bezoutian.numbers.Domains;
import org.bezoutian.resultant.RealRoot;
import org.bezoutian.resultant.RealRoots;
import org.bezoutian.roots.Interval;
import org.bezoutian.roots.ProvenNumber;
import org.bezoutian.roots.RealAlgebraic;
import org.bezoutian.symbolic.Expression;

/** An answer for each range of one parameter, as parts of an answer. */
final class ByRanges {
  private final String parameter;
  private final List<RealAlgebraic> breaks;
  private final Supplier<Polynomial<BigFraction>> boundary;
  private final int digits;
  private final List<ProvenNumber> numbers;

  private ByRanges(
      String parameter,
      List<RealAlgebraic> breaks,
      Supplier<Polynomial<BigFraction>> boundary,
      int digits) {
    this.parameter = parameter;
    this.breaks = breaks;
    this.boundary = boundary;
    this.digits = digits;
    this.numbers = RealAlgebraic.toDigits(breaks, digits);
  }

  static void answer(Job<?> job, RootRanges ranges, int digits) {
    new ByRanges(
            ranges.parameter(),
            Lists.transform(ranges.breaks(), RealRoot::value),
            ranges::boundary,
            digits)
        .add(
            job,
            "counts",
            "real roots",
            Optional.empty(),
            Lists.transform(ranges.counts(), ByCases::count));
    ByCases.assume(job, ranges.assumedNonZero());
  }

  static void answer(Job<?> job, StableRanges ranges, int digits) {
    ByRanges parts = new ByRanges(ranges.parameter(), ranges.breaks(), ranges::boundary, digits);
    List<Cell> ends = parts.shown();
    String sentence =
        ranges.describe(
            i ->
                ends.get(i) instanceof Cell.Element exact
                    ? exact.text().get()
                    : ((Cell.Decimal) ends.get(i)).text());
    parts.add(
        job,
        "stable",
        "stable",
        Optional.of("stable for " + sentence),
        Lists.transform(ranges.verdicts(), Cell::verdict));
    ByCases.assume(job, ranges.assumedNonZero());
  }

  private void add(
      Job<?> job, String key, String heading, Optional<String> sentence, List<Cell> answers) {
    job.answer()
        .add(
            Field.of("breaks", Cell.list(Lists.transform(numbers, Digits::cell)))
                .laidOut(
                    new Layout.Hidden(EnumSet.complementOf(EnumSet.of(Format.CSV, Format.JSON)))));
    job.answer()
        .add(
            Field.of(key, Cell.list(answers))
                .laidOut(
                    new Layout.Ranges(
                        heading, sentence, parameter, answers, this::shown, this::exact)));
  }

  /** Distinct numbers with as many digits as make them differ, so that no range reads as empty. */
  static List<Cell> toldApart(List<RealAlgebraic> ascending, int digits) {
    List<BigDecimal> near =
        Lists.transform(RealAlgebraic.toDigits(ascending, digits), ProvenNumber::value);
    return digits < ProvenNumber.MAX_DIGITS
            && !Comparators.isInStrictOrder(near, Comparator.naturalOrder())
        ? toldApart(ascending, Math.min(ProvenNumber.MAX_DIGITS, 2 * digits))
        : near.stream().map(x -> Cell.decimal(Digits.text(x))).toList();
  }

  private List<Cell> shown() {
    return cells(toldApart(breaks, digits)::get);
  }

  private List<Cell> exact() {
    Polynomial<BigFraction> p = boundary.get();
    List<RealAlgebraic> all = Lists.transform(RealRoots.isolate(p), RealRoot::value);
    Expression name = Expression.parameter(parameter);
    Cell formula = ByCases.element(p.map(Expression.domain(), Expression::of).evaluate(name));
    return cells(
        i -> {
          int index = Collections.binarySearch(all, breaks.get(i));
          Interval around = all.get(index).enclosure();
          return new Cell.Root(
              formula,
              ByCases.element(name),
              index,
              fraction(around.low().orElseThrow()),
              fraction(around.high().orElseThrow()));
        });
  }

  /** The breaks that are fractions as such, and the others as the function gives them. */
  private List<Cell> cells(IntFunction<Cell> irrational) {
    return IntStream.range(0, breaks.size())
        .mapToObj(
            i ->
                breaks
                    .get(i)
                    .toFraction()
                    .map(ByRanges::fraction)
                    .orElseGet(() -> irrational.apply(i)))
        .toList();
  }

  private static Cell fraction(BigFraction value) {
    return Cell.element(Domains.rationals().format(value));
  }
}
