package org.bezoutian.cli.internal.input;

import com.google.common.collect.ImmutableSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.ExpressionReader;

/**
 * How values are read.
 *
 * @param variable the name of the variable
 * @param substitute gives parameters their values
 * @param warn hears of what may be misread
 * @param reader reads each number and expression
 * @param part what a fraction in the variable stands for
 */
public record Reading(
    String variable,
    UnaryOperator<Expression> substitute,
    Consumer<String> warn,
    ExpressionReader reader,
    Part part) {
  /** In x, as written, and without warnings. */
  public static final Reading PLAIN = of(value -> value, warning -> {});

  /** How people spell the imaginary unit. */
  public static final ImmutableSet<String> UNITS = ImmutableSet.of("i", "I", "j", "im");

  /** The part of a fraction that is meant. */
  public enum Part {
    UNSAID,
    ZEROS,
    POLES
  }

  /** In x, with exact numbers. */
  public static Reading of(UnaryOperator<Expression> substitute, Consumer<String> warn) {
    return new Reading("x", substitute, warn, ExpressionReader.exact(), Part.UNSAID);
  }

  /** The same, in another variable. */
  public Reading in(String name) {
    return new Reading(name, substitute, warn, reader, part);
  }

  /** The same, by another reader. */
  public Reading by(ExpressionReader other) {
    return new Reading(variable, substitute, warn, other, part);
  }

  /** The same, taking this part of a fraction. */
  public Reading taking(Part other) {
    return new Reading(variable, substitute, warn, reader, other);
  }

  /** The same, without warnings. */
  public Reading silent() {
    return new Reading(variable, substitute, PLAIN.warn, reader, part);
  }
}
