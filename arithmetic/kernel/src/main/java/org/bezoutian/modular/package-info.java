/** Primes, Euclid's algorithm modulo a prime, and reconstruction. It is no part of the API. */
@NullMarked
package org.bezoutian.modular;

import org.jspecify.annotations.NullMarked;
