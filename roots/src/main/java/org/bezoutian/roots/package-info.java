/** Real algebraic numbers, intervals, and decimals with a proof of their digits. */
@NullMarked
package org.bezoutian.roots;

import org.jspecify.annotations.NullMarked;
