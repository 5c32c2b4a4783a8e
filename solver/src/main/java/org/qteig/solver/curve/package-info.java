/**
 * The curve {@code λ = a(e^{it})}: the arcs into which its crossings cut it, and the argument
 * principle along their sides.
 */
package org.qteig.solver.curve;
