/**
 * The arcs that the eigenvalues of long finite matrices fill, as another boundary for the pipeline.
 *
 * <p>Sort the roots of {@code det(z^m (a(z) - λ))} by modulus, and let q be the number of inner
 * roots where the winding number is 0. The arcs are where {@code |z_q| = |z_(q+1)|}, and the
 * outliers are the zeros of {@code det Φ} on the q smallest roots. See Schmidt and Spitzer, "The
 * Toeplitz matrices of an arbitrary Laurent polynomial", Math. Scand. 8 (1960), and Widom,
 * "Asymptotic behavior of block Toeplitz matrices and determinants", Adv. Math. 13 (1974).
 */
package org.qteig.solver.limit;
