/** What the domains of other modules offer to the matrices. It is no part of the API. */
@NullMarked
package org.bezoutian.algebra.internal;

import org.jspecify.annotations.NullMarked;
