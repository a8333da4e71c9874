package org.bezoutian.cli.internal.commands;

import java.math.BigDecimal;
import java.util.List;
import org.bezoutian.LimitExceededException;
import org.bezoutian.cli.internal.job.Answer;
import org.bezoutian.cli.internal.job.Arguments;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.output.Cell;
import org.bezoutian.roots.ProvenNumber;
import org.bezoutian.roots.RealAlgebraic;

/** The option {@code --digits}, and how proven numbers are printed. */
final class ProvenDigits {
  static final Option OPTION =
      Option.of(
          "--digits", "D", "Significant digits, all proven; by default 17, and at most 100000.");

  static final Option EXACT =
      Option.flag("--exact", "Gives each number exactly too, with its minimal polynomial.");

  private static final int USUAL = 17;

  private ProvenDigits() {}

  /** The digits asked for. Too many are refused here, before any work. */
  static int of(Arguments arguments) {
    boolean huge =
        arguments.all(OPTION).stream().anyMatch(text -> text.matches("\\+?[1-9][0-9]{9,}"));
    int digits = huge ? Integer.MAX_VALUE : arguments.integer(OPTION, 1, USUAL);
    if (digits > ProvenNumber.MAX_DIGITS) {
      throw new LimitExceededException(
          "--digits is past the limit of " + ProvenNumber.MAX_DIGITS + "; ask for fewer");
    }
    return digits;
  }

  /** The exact ends and the decimal. */
  static Cell.Group cell(ProvenNumber number) {
    return Cell.group("low", Cell.fraction(number.low()))
        .with("high", Cell.fraction(number.high()))
        .with("value", decimal(number.value()))
        .briefly("value");
  }

  /** The same and, if {@link #EXACT} is given, the number itself. */
  static Cell.Group cell(RealAlgebraic value, ProvenNumber near, Arguments arguments) {
    if (!arguments.has(EXACT)) {
      return cell(near);
    }
    return cell(near)
        .with("minimal", Cell.element(value.minimalPolynomial().toFormula()))
        .with("formula", Cell.element(value.toFormula()))
        .briefly("formula");
  }

  static Cell decimal(BigDecimal value) {
    return Cell.decimal(text(value));
  }

  /** Declares what exact numbers are written with, if they are asked for. */
  static void declare(Answer<?> answer, Arguments arguments) {
    if (arguments.has(EXACT)) {
      answer.mention(List.of("x", "sqrt()"));
    }
  }

  /** A decimal with all of its digits, as in {@code 0.0012500} or {@code 1.2500E40}. */
  static String text(BigDecimal value) {
    return value.signum() == 0 ? "0" : value.toString().replace("E+", "E");
  }
}
