package org.bezoutian.roots;

import com.google.common.collect.Lists;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.InvalidInputException;
import org.bezoutian.algebra.Row;
import org.bezoutian.basis.FormulaWriter;
import org.bezoutian.basis.Polynomial;
import org.bezoutian.monomial.Monomials;
import org.jspecify.annotations.Nullable;

/**
 * An element of a {@link NumberField}, through which it is computed with. Immutable.
 *
 * @param <C> the type of its coordinates: fractions, or expressions in parameters
 */
public final class FieldElement<C> {
  final NumberField<C> field;
  final Row<C> row;

  /** Made on demand, since a row is divided entry by entry; threads that race make equal ones. */
  volatile @Nullable FieldElement<C> inverse;

  FieldElement(NumberField<C> field, Row<C> row) {
    this.field = field;
    this.row = row;
  }

  /** Its coefficients in the products of powers of the field's roots; the first goes with 1. */
  public List<C> coordinates() {
    return row.toList();
  }

  /**
   * The real number.
   *
   * @throws InvalidInputException if it has parameters
   */
  public RealAlgebraic value() {
    return field.primitiveElement().map(inPrimitiveElement(), Monomials.basis().polynomial(1));
  }

  /**
   * The polynomial whose value at {@link NumberField#primitiveElement} is this.
   *
   * @throws InvalidInputException if it has parameters
   */
  public Polynomial<BigFraction> inPrimitiveElement() {
    return Monomials.basis().polynomial(field.tower.inPowers(field.rational(this)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldElement<?> that
        && field.equals(that.field)
        && coordinates().equals(that.coordinates());
  }

  @Override
  public int hashCode() {
    return coordinates().hashCode();
  }

  /** In the roots that the field was made from, as in {@code 1/2*sqrt(2)*sqrt(3) + 1}. */
  @Override
  public String toString() {
    return FormulaWriter.sum(
        Lists.transform(coordinates(), field.table.base()::format), field.tower.members::get);
  }
}
