package org.bezoutian.cli.internal.commands;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bezoutian.cases.Inequality;
import org.bezoutian.cli.internal.input.Value;
import org.bezoutian.cli.internal.job.Operands;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.job.Request;
import org.bezoutian.resultant.RealRoot;
import org.bezoutian.symbolic.Expression;

/** The option {@code --where}: conditions that a root must meet. */
final class Where implements Predicate<RealRoot> {
  static final Option OPTION =
      Option.of(
              "--where",
              "CONDITION",
              "Only the roots at which it holds, as in 'x^2 > 2' or \"F' < 0\"; may repeat.")
          .repeating();

  private static final ImmutableMap<String, String> SPELLINGS =
      ImmutableMap.of(
          "==", "=", "<>", "!=", "~=", "!=", "\u2260", "!=", "\u2264", "<=", "\u2265", ">=");

  private static final Pattern RELATION = Pattern.compile("<>|[<>=!~]=|[<>=\u2260\u2264\u2265]");
  private static final Pattern AND = Pattern.compile("&&?|\\band\\b");

  private final List<Inequality> all = new ArrayList<>();

  Where(Request input, Operands operands) {
    for (Value given : input.all(OPTION)) {
      Splitter.on(AND).split(given.text()).forEach(chain -> read(input, operands, given, chain));
    }
  }

  /** As in 0 &lt; x &lt;= 1. */
  private void read(Request input, Operands operands, Value given, String chain) {
    List<String> relations = RELATION.matcher(chain).results().map(MatchResult::group).toList();
    List<String> texts = Splitter.on(RELATION).trimResults().splitToList(chain);
    if (relations.isEmpty() || texts.contains("")) {
      throw given.fault("a condition compares two formulas by <, <=, =, !=, >= or >");
    }
    if (Pattern.compile("\\||\\b(or|not)\\b").matcher(chain).find()) {
      throw given.fault("conditions can only be joined by 'and'; for |x| < 1, write -1 < x < 1");
    }
    List<Expression> sides =
        texts.stream()
            .map(
                text ->
                    operands.formula(
                        input, Value.option(OPTION.flag(), text).with(given.reading())))
            .toList();
    for (int i = 0; i < relations.size(); i++) {
      String relation = SPELLINGS.getOrDefault(relations.get(i), relations.get(i));
      List<Expression> pair = sides.subList(i, i + 2);
      all.add(
          given.located(() -> Inequality.of(pair.get(0), relation, pair.get(1), input.variable())));
    }
  }

  boolean isGiven() {
    return !all.isEmpty();
  }

  @Override
  public boolean test(RealRoot root) {
    return all.stream().allMatch(condition -> condition.holdsAt(root.value()));
  }
}
