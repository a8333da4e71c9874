/** Runs a calculation in as many bits as its result needs, and tells its error. It is not API. */
@NullMarked
package org.bezoutian.checked;

import org.jspecify.annotations.NullMarked;
