/**
 * Complex kernels. An array of complex numbers holds {@code re, im} pairs, a matrix goes row by
 * row, and a polynomial by rising power. An instance owns its workspace and serves one thread.
 */
package org.qteig.numerics;
