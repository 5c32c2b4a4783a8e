/**
 * The arithmetic of expressions: Laurent polynomials whose coefficients are exact rationals where
 * they can be, and otherwise decimals with a bound on their error. It knows nothing of text, and
 * throws {@link IllegalArgumentException} with the cause where an operation has no result.
 */
package org.qteig.formats.algebra;
