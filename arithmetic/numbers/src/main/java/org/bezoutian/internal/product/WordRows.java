package org.bezoutian.internal.product;

import org.bezoutian.algebra.Domain;
import org.bezoutian.algebra.Row;

/** The storage of rows modulo a prime below 2^63, for the kernel. Those domains implement it. */
public interface WordRows extends Domain<Long> {
  /** The arithmetic of this field. */
  WordProducts products();

  /** The residues of a row, from 0 to p − 1, in a new array. */
  long[] residues(Row<Long> row);

  /** The row of so many of these residues, which count as zero past their end. */
  Row<Long> row(long[] residues, int length);

  /** The same modulo an odd prime's power below 2^63, where only units may be divided by. */
  WordRows moduloPower(int exponent);
}
