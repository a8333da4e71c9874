package org.bezoutian.cli.internal.input;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads msolve's .ms files: a line of variables, the characteristic, and polynomials between
 * commas.
 */
final class MsolveInput {
  private static final Pattern HEAD =
      Pattern.compile(
          "\\s*+(\\p{L}\\w*+(?:\\h*+,\\h*+\\p{L}\\w*+)*+),?\\h*+\\n\\s*+([0-9]++)\\h*+\\n");

  private MsolveInput() {}

  /** Tells whether the source is in this format. */
  static boolean read(InputText source, Problem problem) {
    Matcher head = HEAD.matcher(source.text());
    if (!head.lookingAt()) {
      return false;
    }
    List<String> names = Splitter.on(',').trimResults().splitToList(head.group(1));
    String body = source.text().substring(head.end());
    if (names.stream().noneMatch(body::contains) || problem.keys().find(names.get(0)).isPresent()) {
      return false;
    }
    boolean modular = !head.group(2).matches("0+");
    if (modular && names.size() > 1) {
      throw source.fault(
          head.start(2), "a system is solved over the reals, so its characteristic must be 0");
    }
    if (modular) {
      problem.add(Keys.OVER, Value.written(source, head.start(2), "GF(" + head.group(2) + ")"));
    }
    problem.add(
        names.size() == 1 ? Keys.VARIABLE : "variables",
        Value.written(source, head.start(1), head.group(1)));
    int offset = head.end();
    String key = Keys.F;
    for (String polynomial : Splitter.on(',').split(body)) {
      if (!polynomial.isBlank()) {
        problem.add(key, Value.written(source, offset, polynomial.replace('\n', ' ')));
        key = Keys.G;
      }
      offset += polynomial.length() + 1;
    }
    return true;
  }
}
