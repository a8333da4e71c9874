package org.bezoutian.algebra.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A domain with a way to minors that beats elimination on some matrices. Each method takes the rows
 * of one, and is empty where elimination is the better way.
 *
 * @param <T> the type of the elements
 */
public interface FastMinors<T> {
  /** For r rows, the determinants of the first r − 1 columns with each other column in turn. */
  Optional<List<T>> largestMinors(List<List<T>> rows);

  /** The rank. */
  OptionalInt rank(List<List<T>> rows);
}
