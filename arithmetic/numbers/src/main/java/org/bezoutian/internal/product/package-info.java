/** Products of long integers and of lists of coefficients, by number-theoretic transforms. */
@NullMarked
package org.bezoutian.internal.product;

import org.jspecify.annotations.NullMarked;
