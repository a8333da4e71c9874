package org.bezoutian.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Matrix;
import org.bezoutian.algebra.Row;
import org.bezoutian.algebra.Sum;
import org.bezoutian.internal.Thresholds;
import org.bezoutian.kernel.ring.RecurrenceTree;

/**
 * The rules of a basis with x φ_k = α_k φ_(k+1) + β_k φ_k + γ_k φ_(k−1) and φ_0 = 1. Every
 * operation stays in the basis and takes O(n²) operations or fewer, the Bézout matrix included.
 *
 * @param <T> the type of the coefficients
 */
public class ThreeTermRules<T> extends BasisRules<T> {
  private final IntFunction<T> alpha;
  private final IntFunction<T> beta;
  private final IntFunction<T> gamma;

  // Both only grow, under the lock.
  private final List<T> leading = new ArrayList<>();
  private volatile Recurrence<T> known;

  /** Rules from α_k, β_k and γ_k as functions of k. γ_0 is never asked for. */
  public ThreeTermRules(
      Domain<T> domain, IntFunction<T> alpha, IntFunction<T> beta, IntFunction<T> gamma) {
    super(domain);
    this.alpha = alpha;
    this.beta = beta;
    this.gamma = gamma;
    this.known = Recurrence.monomial(domain, 0);
  }

  /** The recurrence up to φ_degree at least. */
  protected final Recurrence<T> upTo(int degree) {
    Recurrence<T> recurrence = known;
    return recurrence.degree() >= degree ? recurrence : extend(degree);
  }

  private synchronized Recurrence<T> extend(int degree) {
    if (known.degree() >= degree) {
      return known;
    }
    List<T> alphas = new ArrayList<>(known.alpha().toList());
    List<T> betas = new ArrayList<>(known.beta().toList());
    List<T> gammas = new ArrayList<>(known.gamma().toList());
    for (int k = alphas.size(); k < degree; k++) {
      try {
        alphas.add(alpha.apply(k));
        betas.add(beta.apply(k));
        gammas.add(k == 0 ? domain().zero() : gamma.apply(k));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(degenerate(k + 1) + e.getMessage(), e);
      }
      if (domain().isZero(alphas.get(k))) {
        throw new InvalidInputException(degenerate(k + 1) + "its recurrence divides by zero");
      }
    }
    known = new Recurrence<>(domain(), alphas, betas, gammas);
    return known;
  }

  private String degenerate(int degree) {
    return "the basis degenerates at degree " + degree + " over " + domain() + ": ";
  }

  @Override
  public synchronized T leadingCoefficient(int k) {
    Row<T> alphas = upTo(k).alpha();
    for (int i = leading.size(); i <= k; i++) {
      leading.add(i == 0 ? domain().one() : domain().divide(leading.get(i - 1), alphas.get(i - 1)));
    }
    return leading.get(k);
  }

  @Override
  public void checkDegree(int degree) {
    upTo(degree);
  }

  @Override
  public final boolean isGraded() {
    return true;
  }

  @Override
  public final Optional<Recurrence<T>> recurrence(int degree) {
    return Optional.of(upTo(degree));
  }

  @Override
  public Row<T> member(int k, int degree) {
    return toMonomials(unit(k, k));
  }

  @Override
  public Row<T> toMonomials(Row<T> p) {
    return tree(p.length() - 1)
        .map(tree -> tree.toMonomials(p))
        .orElseGet(
            () -> upTo(p.length() - 1).clenshaw(p, row -> row.shifted(1), row -> row, unit(0, 0)));
  }

  private Optional<RecurrenceTree<?, T>> tree(int degree) {
    Recurrence<T> r = upTo(degree);
    return FastArithmetic.forTree(domain(), degree + 1)
        .filter(unused -> r.convertsExactly())
        .map(fast -> fast.tree(r, degree));
  }

  @Override
  public Row<T> fromMonomials(Row<T> monomials) {
    boolean grows = domain().characteristic().signum() == 0;
    if (grows && monomials.length() < Thresholds.TREE_LENGTH_FROM_MONOMIALS) {
      return byHorner(monomials);
    }
    return tree(monomials.length() - 1)
        .flatMap(tree -> tree.fromMonomials(monomials))
        .orElseGet(() -> byHorner(monomials));
  }

  /** Where nothing rounds, the product with x and the next coefficient are one sum. */
  private Row<T> byHorner(Row<T> monomials) {
    int degree = monomials.length() - 1;
    Recurrence<T> r = upTo(degree);
    if (!domain().isExact()) {
      return fromMonomialsByHorner(monomials);
    }
    Row<T> one = unit(0, 0);
    Row<T> p = domain().row(List.of());
    for (int k = degree; k >= 0; k--) {
      p =
          r.addTimesXMinus(domain().sum(degree - k + 1), domain().zero(), p)
              .plus(one.times(monomials.get(k)))
              .toRow();
    }
    return p;
  }

  @Override
  public Row<T> timesX(Row<T> p) {
    return upTo(p.length())
        .addTimesXMinus(domain().sum(p.length() + 1), domain().zero(), p)
        .toRow();
  }

  @Override
  public T evaluate(Row<T> p, T x) {
    return upTo(p.length() - 1).evaluate(p, x);
  }

  @Override
  public Row<T> multiply(Row<T> p, Row<T> q) {
    Recurrence<T> r = upTo(p.length() + q.length() - 2);
    return r.convertsExactly() && Math.min(p.length(), q.length()) >= Thresholds.DETOUR_LENGTH
        ? multiplyInMonomials(p, q).orElseGet(() -> r.multiply(p, this, q))
        : r.multiply(p, this, q);
  }

  /** By the derivative of the recurrence: α_k φ′_(k+1) = φ_k + (x − β_k) φ′_k − γ_k φ′_(k−1). */
  @Override
  public Row<T> derivative(Row<T> p) {
    int degree = p.length() - 1;
    Recurrence<T> r = upTo(degree);
    if (r.convertsExactly() && FastArithmetic.forTree(domain(), p.length()).isPresent()) {
      return super.derivative(p);
    }
    Row<T> current = domain().row(List.of());
    Row<T> previous = current;
    Row<T> total = current;
    for (int k = 0; k < degree; k++) {
      Row<T> next =
          r.step(k, current, previous, k + 1).plus(unit(k, k)).dividedBy(r.alpha().get(k));
      total = domain().sum(k + 1).plus(total).plus(next.times(p.get(k + 1))).toRow();
      previous = current;
      current = next;
    }
    return total;
  }

  @Override
  public Optional<BezoutStrategy<T>> bezoutStrategy() {
    return Optional.of(this::bezout);
  }

  /** α_(p−1) e(p−1,·) = a_p b − b_p a + (x − β_p) e(p,·) − γ_(p+1) e(p+1,·). */
  private Matrix<T> bezout(Row<T> a, Row<T> b) {
    int n = a.length() - 1;
    Recurrence<T> r = upTo(n);
    return BezoutRows.descending(
        domain(),
        n,
        (p, e) -> {
          Sum<T> sum = BezoutRows.brackets(domain(), a, b, p);
          if (p < n) {
            r.addTimesXMinus(sum, r.beta().get(p), e.apply(p));
          }
          if (p + 1 < n) {
            sum.minus(e.apply(p + 1).times(r.gamma().get(p + 1)));
          }
          return sum.dividedBy(r.alpha().get(p - 1));
        });
  }
}
