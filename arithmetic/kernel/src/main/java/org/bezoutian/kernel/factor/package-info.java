/** Irreducible factors, modulo primes and over the integers, in any number of variables. */
@NullMarked
package org.bezoutian.kernel.factor;

import org.jspecify.annotations.NullMarked;
