/** What the command line and the server say about units. */
@NullMarked
package io.github.tsmlcheck.internal.units;

import org.jspecify.annotations.NullMarked;
