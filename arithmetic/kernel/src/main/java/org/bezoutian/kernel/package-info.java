/**
 * Polynomials over the integers, dense in one variable or sparse in several. It is no part of the
 * API.
 */
@NullMarked
package org.bezoutian.kernel;

import org.jspecify.annotations.NullMarked;
