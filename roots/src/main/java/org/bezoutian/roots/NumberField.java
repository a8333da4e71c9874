package org.bezoutian.roots;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.LimitExceededException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.kernel.DensePolynomial;
import org.bezoutian.monomial.Monomials;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.ExpressionReader;
import org.bezoutian.symbolic.NamedRoot;
import org.bezoutian.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A real number field as a domain, with or without parameters. Its test for zero is exact, also
 * where the roots that it is made from depend on each other. Immutable.
 *
 * <pre>{@code
 * NumberField<BigFraction> field = NumberField.of("sqrt(2)", "sqrt(3)");
 * var f = field.polynomial("x^2 - sqrt(3)*x + sqrt(2)");
 * }</pre>
 *
 * @param <C> the type of an element's coordinates: fractions, or expressions in parameters
 */
public final class NumberField<C> implements Domain<FieldElement<C>> {
  /** The highest degree of a field over the rationals. */
  public static final int MAX_DEGREE = 64;

  private static final ExpressionReader READER = ExpressionReader.exact().withRoots();

  final Tower tower;
  final ProductTable<C> table;
  private final Function<C, BigFraction> toFraction;
  private final Supplier<List<C>> traces;
  private final FieldElement<C> zero;

  private NumberField(Tower tower, ProductTable<C> table, Function<C, BigFraction> toFraction) {
    this.tower = tower;
    this.table = table;
    this.toFraction = toFraction;
    this.traces = Suppliers.memoize(table::traces);
    this.zero = element(table.constant(table.base().zero()));
  }

  /** As {@link #of(Collection)}. */
  public static NumberField<BigFraction> of(String... texts) {
    return of(List.of(texts));
  }

  /**
   * The field of all the roots in some formulas, such as {@code sqrt(2)}, {@code 2^(1/3)} and
   * {@code root(x^5 - x - 1, 1)}, which is the first real root from the left. They may nest.
   *
   * @throws InvalidInputException if a root is not real
   * @throws LimitExceededException past {@link #MAX_DEGREE}
   */
  public static NumberField<BigFraction> of(Collection<String> texts) {
    // Short names first, so that sqrt(6) is written in sqrt(2) and sqrt(3).
    Set<String> names =
        new TreeSet<>(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    texts.forEach(text -> names.addAll(READER.parse(text).parameters()));
    Tower tower = Tower.RATIONALS;
    for (String name : names) {
      tower = NamedRoot.isName(name) ? tower.with(name) : tower;
    }
    return of(tower);
  }

  static NumberField<BigFraction> of(Tower tower) {
    return new NumberField<>(tower, tower.table, c -> c);
  }

  /** The rational functions of any parameters over this field. */
  public NumberField<Expression> withParameters() {
    return new NumberField<>(
        tower, tower.table.map(Expression.domain(), Expression::of), Expression::constant);
  }

  /** The degree over the rationals. */
  public int degree() {
    return table.degree();
  }

  /** A number θ of which every number of the field is a polynomial. */
  public RealAlgebraic primitiveElement() {
    return tower.thetaValue;
  }

  /** That θ as an element. */
  public FieldElement<C> generator() {
    return ofFractions(tower.theta);
  }

  /** The element that a formula stands for. */
  public FieldElement<C> parse(String text) {
    return Text.of(text).readBy(READER).number(this);
  }

  /** A formula in x, or a list of coefficients, as a polynomial in monomials. */
  public Polynomial<FieldElement<C>> polynomial(String text) {
    return Text.of(text).readBy(READER).polynomial(Monomials.basis(this));
  }

  /**
   * The product of a polynomial's conjugates, with coprime integer coefficients and in monomials.
   * It has all the polynomial's roots.
   *
   * @throws InvalidInputException if the polynomial has parameters
   */
  public Polynomial<BigFraction> norm(Polynomial<FieldElement<C>> f) {
    DensePolynomial norm = tower.norm(Lists.transform(f.monomialCoefficients(), this::rational), 0);
    return Monomials.basis().polynomial(norm.toRow());
  }

  /**
   * The distinct roots in an interval of a polynomial in any basis, ascending.
   *
   * @throws InvalidInputException if the polynomial is zero, or has parameters
   */
  public List<RealAlgebraic.Root> realRoots(Polynomial<FieldElement<C>> f, Interval interval) {
    NumberField<BigFraction> numbers = of(tower);
    List<FieldElement<BigFraction>> coefficients =
        f.monomialCoefficients().stream().map(c -> numbers.element(rational(c))).toList();
    return new FieldRoots(numbers).of(Monomials.basis(numbers).polynomial(coefficients), interval);
  }

  Row<BigFraction> rational(FieldElement<C> a) {
    Row<C> row = row(a);
    return Domains.rationals().row(degree(), k -> toFraction.apply(row.get(k)));
  }

  private FieldElement<C> element(Row<C> row) {
    return new FieldElement<>(this, row);
  }

  private Row<C> row(FieldElement<C> a) {
    if (!equals(a.field)) {
      throw new InvalidInputException(a + " is an element of " + a.field + ", not of " + this);
    }
    return a.row;
  }

  private FieldElement<C> ofFractions(Row<BigFraction> row) {
    return element(table.base().row(degree(), k -> table.base().valueOf(row.get(k))));
  }

  @Override
  public FieldElement<C> zero() {
    return zero;
  }

  @Override
  public FieldElement<C> one() {
    return element(table.constant(table.base().one()));
  }

  @Override
  public FieldElement<C> valueOf(BigInteger value) {
    return element(table.constant(table.base().valueOf(value)));
  }

  @Override
  public FieldElement<C> valueOf(BigFraction value) {
    return element(table.constant(table.base().valueOf(value)));
  }

  @Override
  public FieldElement<C> symbol(String name) {
    if (!NamedRoot.isName(name)) {
      return element(table.constant(table.base().symbol(name)));
    }
    Tower larger = tower.with(name);
    if (larger.table.degree() > degree()) {
      throw new InvalidInputException(name + " is not in " + this);
    }
    return ofFractions(requireNonNull(larger.roots.get(name)));
  }

  @Override
  public FieldElement<C> add(FieldElement<C> a, FieldElement<C> b) {
    return element(table.base().sum(degree()).plus(row(a)).plus(row(b)).toRow());
  }

  @Override
  public FieldElement<C> subtract(FieldElement<C> a, FieldElement<C> b) {
    return element(table.base().sum(degree()).plus(row(a)).minus(row(b)).toRow());
  }

  @Override
  public FieldElement<C> negate(FieldElement<C> a) {
    return subtract(zero, a);
  }

  @Override
  public FieldElement<C> multiply(FieldElement<C> a, FieldElement<C> b) {
    return element(table.multiply(row(a), row(b)));
  }

  @Override
  public FieldElement<C> divide(FieldElement<C> a, FieldElement<C> b) {
    FieldElement<C> inverse = b.inverse;
    if (inverse == null) {
      inverse = element(table.inverse(row(b), traces.get()));
      b.inverse = inverse;
    }
    return multiply(a, inverse);
  }

  @Override
  public boolean hasDivision() {
    return true;
  }

  @Override
  public boolean isField() {
    return true;
  }

  @Override
  public boolean isZero(FieldElement<C> a) {
    return table.base().isZero(a.row.get(0)) && table.isInBase(a.row);
  }

  @Override
  public boolean isOne(FieldElement<C> a) {
    return table.base().isOne(a.row.get(0)) && table.isInBase(a.row);
  }

  @Override
  public boolean isConstant(FieldElement<C> a) {
    return a.coordinates().stream().allMatch(table.base()::isConstant);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof NumberField<?> that
            && table.base().equals(that.table.base())
            && tower.members.equals(that.tower.members));
  }

  @Override
  public int hashCode() {
    return tower.members.hashCode();
  }

  /** As in {@code Q(sqrt(2), sqrt(3))}. */
  @Override
  public String toString() {
    return "Q("
        + String.join(", ", tower.roots.keySet())
        + ")"
        + (table.base().equals(Expression.domain()) ? " with parameters" : "");
  }
}
