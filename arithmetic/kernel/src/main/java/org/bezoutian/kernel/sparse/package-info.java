/** Sparse polynomials from their values along geometric sequences of points. */
@NullMarked
package org.bezoutian.kernel.sparse;

import org.jspecify.annotations.NullMarked;
