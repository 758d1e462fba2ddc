/**
 * From bytes to a tree with positions: unpacking, encodings, limits and parsing. It fetches nothing, and words what
 * cannot be read.
 */
@NullMarked
package io.github.tsmlcheck.internal.input;

import org.jspecify.annotations.NullMarked;
