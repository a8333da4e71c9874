/** Dense polynomials in monomials over a field, and the algorithms that stand on a fast product. */
@NullMarked
package org.bezoutian.kernel.ring;

import org.jspecify.annotations.NullMarked;
