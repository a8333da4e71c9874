package org.bezoutian.basis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezoutian.algebra.Row;

/** One polynomial at another. */
final class Composition {
  private Composition() {}

  /** outer(inner), for an outer polynomial at its true degree. */
  static <T> Polynomial<T> of(Polynomial<T> outer, Polynomial<T> inner) {
    Optional<Recurrence<T>> recurrence =
        outer.domain().isExact()
            ? Optional.empty()
            : outer.basis().rules().recurrence(outer.row().length() - 1);
    if (recurrence.isPresent()) {
      return byClenshaw(recurrence.get(), outer.row(), inner);
    }
    List<Polynomial<T>> parts =
        outer.monomialCoefficients().stream().map(inner.pow(0)::scale).toList();
    // Σ parts[k] yᵏ = Σ (parts[2k] + parts[2k+1] y) (y²)ᵏ halves their number.
    for (Polynomial<T> y = inner; parts.size() > 1; y = parts.size() > 1 ? y.multiply(y) : y) {
      List<Polynomial<T>> joined = new ArrayList<>();
      for (List<Polynomial<T>> pair : Lists.partition(parts, 2)) {
        joined.add(pair.size() == 1 ? pair.get(0) : pair.get(0).add(pair.get(1).multiply(y)));
      }
      parts = joined;
    }
    return parts.get(0);
  }

  /** Where arithmetic rounds, the way through monomials would lose every digit. */
  private static <T> Polynomial<T> byClenshaw(
      Recurrence<T> recurrence, Row<T> coefficients, Polynomial<T> inner) {
    return inner
        .basis()
        .polynomial(
            recurrence.clenshaw(
                coefficients,
                row -> inner.basis().rules().multiply(row, inner.row()).shifted(0),
                row -> row,
                inner.basis().rules().unit(0, 0)));
  }
}
