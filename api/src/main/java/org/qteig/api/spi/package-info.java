/**
 * The services that a plugin can provide.
 *
 * <p>A provider is stateless and safe for use by several threads. It hands out evaluators, each of
 * which is used by one thread at a time and owns its workspace and warm start. An evaluator must
 * give the same answers whenever it gets the same sequence of calls.
 *
 * <p>Counters, bases and steps see the problem after the solver has subtracted {@code a0} and
 * divided by a power of two, so that the other coefficients add up to about 1. The symbol may be
 * triangular or zero. Arrays of complex numbers hold {@code re, im} pairs.
 */
package org.qteig.api.spi;
