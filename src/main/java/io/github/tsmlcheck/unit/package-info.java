/** The numbers, dimensions, limits and errors that all unit syntaxes share. */
@NullMarked
package io.github.tsmlcheck.unit;

import org.jspecify.annotations.NullMarked;
