package org.bezoutian.cli.internal.commands;

import static org.bezoutian.cli.internal.job.WrittenPolynomial.MAX_DEGREE;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.cli.internal.input.CurveInput;
import org.bezoutian.cli.internal.input.Value;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.job.Options;
import org.bezoutian.cli.internal.job.Request;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.NamedRoot;
import org.bezoutian.systems.AlgebraicCurves;
import org.bezoutian.systems.BezierCurve;

/** Reads the curves and the tables of coefficients of the commands in two variables. */
final class Curves {
  static final Option F =
      Option.of(
              "-F",
              "CURVE",
              "Control points, as in '(0,0) (1/2,1) (1,0)', each with perhaps a weight; or @PATH.")
          .alsoKey();
  static final Option G = Option.of("-G", "CURVE", "As -F.").alsoKey();

  static final Option BY_AXIS =
      Option.flag("--by-axis", "A curve is a list of x, a list of y and perhaps a list of weights.")
          .alsoKey();

  private Curves() {}

  /** The one value of an option that must be given. */
  static Value only(Request input, Option option) {
    Value value = input.require(option);
    if (input.all(option).size() > 1) {
      throw input.all(option).get(1).fault(option.key() + " is given twice");
    }
    return value;
  }

  static List<List<BigFraction>> constants(Value value, List<List<Expression>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(number -> Ends.constant(value, number)).toList())
        .toList();
  }

  /** Control points, and where they were written. */
  record Points(Value place, List<List<Expression>> numbers) {
    boolean hasRoots() {
      return numbers.stream()
          .flatMap(List::stream)
          .flatMap(c -> c.parameters().stream())
          .anyMatch(NamedRoot::isName);
    }

    /** The curve or, with roots, one that is very near. */
    BezierCurve curve() {
      List<List<BigFraction>> rational = hasRoots() ? List.of() : constants(place, numbers);
      return place.located(
          () -> hasRoots() ? AlgebraicCurves.near(numbers) : BezierCurve.of(rational));
    }
  }

  static Points points(Request input, Option option) {
    boolean byAxis = input.find(BY_AXIS).filter(Value::isTrue).isPresent();
    // A problem file that is a table headed x and y.
    boolean table =
        option.equals(F)
            && input.find(F).isEmpty()
            && input.find(Options.NODES).isPresent()
            && input.find(Options.VALUES).isPresent();
    Value value =
        table
            ? input.require(Options.NODES).beside(input.require(Options.VALUES))
            : input.problem().points(only(input, option));
    List<List<Expression>> points = CurveInput.of(value, byAxis || table);
    if (points.size() > MAX_DEGREE + 1) {
      throw value.fault("the degree is past the limit of " + MAX_DEGREE + "; split the curve");
    }
    return new Points(value, points);
  }
}
