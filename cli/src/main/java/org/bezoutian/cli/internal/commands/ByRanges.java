package org.bezoutian.cli.internal.commands;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.cases.RootRanges;
import org.bezoutian.cli.internal.job.Job;
import org.bezoutian.cli.internal.output.Cell;
import org.bezoutian.cli.internal.output.Field;
import org.bezoutian.cli.internal.output.Format;
import org.bezoutian.cli.internal.output.Layout;
import org.bezoutian.numbers.Domains;
import org.bezoutian.resultant.RealRoot;
import org.bezoutian.resultant.RealRoots;
import org.bezoutian.roots.ProvenNumber;
import org.bezoutian.symbolic.Expression;

/** The count of real roots by ranges of one parameter, as parts of an answer. */
final class ByRanges {
  private ByRanges() {}

  static void answer(Job<?> job, RootRanges ranges, int digits) {
    List<ProvenNumber> numbers = RealRoots.toDigits(ranges.breaks(), digits);
    List<Cell> counts = Lists.transform(ranges.counts(), ByCases::count);
    job.answer()
        .add(
            Field.of("breaks", Cell.list(Lists.transform(numbers, Digits::cell)))
                .laidOut(new Layout.Hidden(EnumSet.complementOf(EnumSet.of(Format.CSV)))));
    job.answer()
        .add(
            Field.of("counts", Cell.list(counts))
                .laidOut(
                    new Layout.Ranges(
                        ranges.parameter(),
                        counts,
                        () -> toldApart(ranges, numbers, digits),
                        () -> exact(ranges))));
    ByCases.assume(job, ranges.assumedNonZero());
  }

  /** The breaks with as many digits as make them differ, so that no range reads as empty. */
  private static List<Cell> toldApart(RootRanges ranges, List<ProvenNumber> numbers, int digits) {
    if (digits < ProvenNumber.MAX_DIGITS
        && !Comparators.isInStrictOrder(numbers, Comparator.comparing(ProvenNumber::value))) {
      int more = Math.min(ProvenNumber.MAX_DIGITS, 2 * digits);
      return toldApart(ranges, RealRoots.toDigits(ranges.breaks(), more), more);
    }
    return breaks(ranges, i -> Cell.decimal(Digits.text(numbers.get(i).value())));
  }

  private static List<Cell> exact(RootRanges ranges) {
    List<RealRoot> all = RealRoots.isolate(ranges.boundary());
    Expression parameter = Expression.parameter(ranges.parameter());
    Cell boundary =
        ByCases.element(
            ranges.boundary().map(Expression.domain(), Expression::of).evaluate(parameter));
    return breaks(
        ranges,
        i -> {
          RealRoot root = ranges.breaks().get(i);
          return new Cell.Root(
              boundary,
              ByCases.element(parameter),
              Collections.binarySearch(all, root),
              fraction(root.low()),
              fraction(root.high()));
        });
  }

  /** The breaks that are fractions as such, and the others as the function gives them. */
  private static List<Cell> breaks(RootRanges ranges, IntFunction<Cell> irrational) {
    return IntStream.range(0, ranges.breaks().size())
        .mapToObj(
            i ->
                ranges
                    .rationalBreak(i)
                    .map(ByRanges::fraction)
                    .orElseGet(() -> irrational.apply(i)))
        .toList();
  }

  private static Cell fraction(BigFraction value) {
    return Cell.element(Domains.rationals().format(value));
  }
}
