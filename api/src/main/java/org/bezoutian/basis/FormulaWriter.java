package org.bezoutian.basis;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Writes coefficients, given as text, as a sum with the highest index first. */
public final class FormulaWriter {
  private static final Pattern ZERO = Pattern.compile("-?0(\\.0*)?");

  private FormulaWriter() {}

  /** Σ coefficients[k] variable^k, as in {@code (a + 1)*x^2 - x + 1/2}. */
  public static String inPowers(List<String> coefficients, String variable) {
    return sum(coefficients, k -> k == 0 ? "" : k == 1 ? variable : variable + "^" + k);
  }

  /** Σ coefficients[k] member(k), where a member is a product, or an empty string for 1. */
  public static String sum(List<String> coefficients, IntFunction<String> member) {
    StringBuilder sum = new StringBuilder();
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      if (!ZERO.matcher(coefficients.get(k)).matches()) {
        String term = term(coefficients.get(k), member.apply(k));
        sum.append(
            sum.isEmpty() ? term : term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
      }
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private static String term(String coefficient, String member) {
    if (member.isEmpty()) {
      return coefficient;
    }
    return switch (coefficient) {
      case "1" -> member;
      case "-1" -> "-" + member;
      default -> (coefficient.contains(" ") ? "(" + coefficient + ")" : coefficient) + "*" + member;
    };
  }
}
