/**
 * Asks whether links to vocabulary terms resolve. It is the only stage that reaches the network, and only when told
 * to.
 */
@NullMarked
package io.github.tsmlcheck.internal.links;

import org.jspecify.annotations.NullMarked;
