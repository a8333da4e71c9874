package org.bezoutian.cases;

import com.google.common.collect.Lists;
import java.util.List;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.symbolic.Expression;

/** The number of distinct real roots, by the signs of the discriminant sequence from its end. */
final class RealRootCases {
  private RealRootCases() {}

  /** The most cases that there can be, counted up to just past the limit. */
  static double size(Polynomial<Expression> p) {
    double size = 0;
    for (Polynomial<Expression> f : Lists.reverse(ParametricInput.truncations(p))) {
      boolean isNumeric = f.coefficients().stream().allMatch(Expression::isConstant);
      size +=
          isNumeric || size > Cases.MAX_CASES
              ? 1
              : Math.pow(3, DiscriminantSequence.likelyNonZero(f).size());
    }
    return size;
  }

  static CaseRows<RootCount> rows(ParametricInput input) {
    return Decide.degree(
        Knowledge.of(input, true),
        input.polynomials().get(0),
        (known, f) ->
            f.degree() <= 0
                ? CaseRows.of(f.isZero() ? RootCount.INFINITE : RootCount.of(0))
                : bySigns(known, DiscriminantSequence.of(f), new int[f.degree()], f.degree() - 1));
  }

  /** The signs past the index are decided. */
  private static CaseRows<RootCount> bySigns(
      Knowledge start, List<Expression> minors, int[] decided, int index) {
    int[] signs = decided.clone();
    int open = index;
    for (; open >= 0 && minors.get(open).isConstant(); open--) {
      signs[open] = minors.get(open).constant().signum();
    }
    if (open < 0) {
      int count = DiscriminantSequence.realRoots(signs);
      // No polynomial has such signs: of odd degree, it has a real root.
      return count < signs.length % 2 ? CaseRows.none() : CaseRows.of(RootCount.of(count));
    }
    int tested = open;
    return Decide.sign(
        start,
        minors.get(tested),
        (known, sign) -> {
          signs[tested] = sign;
          return bySigns(known, minors, signs, tested - 1);
        });
  }
}
