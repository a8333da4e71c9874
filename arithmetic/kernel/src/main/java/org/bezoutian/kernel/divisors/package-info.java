/** Gcds, square-free parts and resultants of polynomials over the integers. */
@NullMarked
package org.bezoutian.kernel.divisors;

import org.jspecify.annotations.NullMarked;
