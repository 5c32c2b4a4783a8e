/**
 * One contract test for each service. Extend it and return your strategy:
 *
 * <pre>{@code
 * class MyBasisTest extends BasisProviderContract {
 *   protected BasisProvider strategy() {
 *     return new MyBasis();
 *   }
 * }
 * }</pre>
 *
 * <p>A basis that accepts blocks extends {@link org.qteig.testkit.BlockBasisContract} as well.
 *
 * <p>The expected values come from planted roots and closed forms, and all random input is seeded.
 */
package org.qteig.testkit;
