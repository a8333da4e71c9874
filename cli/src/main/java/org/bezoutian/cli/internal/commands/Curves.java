package org.bezoutian.cli.internal.commands;

import com.google.common.base.CharMatcher;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.cli.internal.input.Value;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.job.Request;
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

  private Curves() {}

  /** The one value of an option that must be given. */
  static Value only(Request input, Option option) {
    Value value = input.require(option);
    if (input.all(option).size() > 1) {
      throw input.all(option).get(1).fault(option.key() + " is given twice");
    }
    return input.whole(value);
  }

  static List<List<BigFraction>> rows(Value value) {
    return value.rows().stream()
        .map(row -> row.stream().map(number -> Ends.constant(value, number)).toList())
        .toList();
  }

  static BezierCurve read(Request input, Option option) {
    Value value = only(input, option);
    if (input.arguments().has(option)
        && CharMatcher.anyOf("([{\n@").matchesNoneOf(input.arguments().all(option).get(0))) {
      throw value.fault("write each control point in brackets, as in (0,0) (1/2,1) (1,0)");
    }
    List<List<BigFraction>> points = rows(value);
    return value.located(() -> BezierCurve.of(points));
  }
}
