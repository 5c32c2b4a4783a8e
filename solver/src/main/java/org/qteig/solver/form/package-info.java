/**
 * The reduced problem {@code Φ(λ) x = 0}, in the form that suits the shape of the correction.
 * Arrays of complex numbers hold {@code re, im} pairs, and offsets into them count doubles.
 */
package org.qteig.solver.form;
