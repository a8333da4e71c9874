/** Systems of polynomial equations over the integers: their solutions, and what they imply. */
@NullMarked
package org.bezoutian.kernel.ideal;

import org.jspecify.annotations.NullMarked;
