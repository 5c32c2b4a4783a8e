package org.qteig.api;

import java.math.BigDecimal;

/**
 * An eigenvalue refined past double precision.
 *
 * @param value the eigenvalue, rounded so that it shows no digit that is not known
 * @param digits {@code D} such that the error is below {@code 10^-D max(|λ|, Σ|a_k|)}
 * @param errorEstimate the absolute error of {@code value}, erring on the large side
 */
public record PreciseValue(ExactComplex value, int digits, BigDecimal errorEstimate) {}
