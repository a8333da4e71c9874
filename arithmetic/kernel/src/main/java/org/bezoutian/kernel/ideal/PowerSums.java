package org.bezoutian.kernel.ideal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.kernel.ring.DenseRing;

/** Polynomials from the sums Σ w(ζ) ℓ(ζ)^k over the solutions ζ, for k from 0. */
final class PowerSums {
  private PowerSums() {}

  /** Π (T − ℓ(ζ)), from the sums with w = 1 up to its degree, by Newton's identities. */
  static <P, C> P polynomial(DenseRing<P, C> ring, Row<C> sums) {
    Domain<C> field = ring.domain();
    List<C> falling = new ArrayList<>(List.of(field.one()));
    Row<C> pending = field.sum(sums.length() - 1).plus(sums.shifted(-1)).toRow();
    for (int k = 1; k < sums.length(); k++) {
      C next = field.divide(pending.get(0), field.valueOf(-k));
      falling.add(next);
      pending =
          field
              .sum(pending.length() - 1)
              .plus(pending.shifted(-1))
              .plus(sums.times(next).shifted(-1))
              .toRow();
    }
    return ring.of(Lists.reverse(falling));
  }

  /** Σ w(ζ) Q(T) / (T − ℓ(ζ)), for a Q that vanishes at each ℓ(ζ). */
  static <P> P numerator(DenseRing<P, ?> ring, P q, P sums) {
    int degree = ring.degree(q);
    return ring.shift(ring.multiply(q, ring.reverse(ring.slice(sums, 0, degree), degree)), -degree);
  }
}
