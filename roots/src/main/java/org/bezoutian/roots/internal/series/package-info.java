/** Real roots of long series on an interval, by rounded arithmetic with bounds. Not API. */
@NullMarked
package org.bezoutian.roots.internal.series;

import org.jspecify.annotations.NullMarked;
