/**
 * Immutable values: a quasi-Toeplitz matrix {@code A = T(a) + E}, the settings of a solver, and its
 * results. Rows, columns and the entries of vectors are counted from 0.
 */
package org.qteig.api;
