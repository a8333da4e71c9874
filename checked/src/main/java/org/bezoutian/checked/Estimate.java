package org.bezoutian.checked;

import java.util.List;
import org.bezoutian.algebra.Row;

/**
 * The entries of a result, with their largest error over the largest entry.
 *
 * @param proven whether the error is a bound
 */
public record Estimate(List<Row<?>> value, double error, boolean proven) {}
