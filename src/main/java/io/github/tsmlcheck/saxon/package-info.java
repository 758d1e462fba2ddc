/** The unit library as Saxon integrated extension functions. {@link FunctionInitializer} registers them. */
@NullMarked
package io.github.tsmlcheck.saxon;

import org.jspecify.annotations.NullMarked;
