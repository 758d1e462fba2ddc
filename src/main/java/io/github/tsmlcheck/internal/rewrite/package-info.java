/**
 * Fix and convert: a stylesheet plans the changes, and they are made in the source text so that all else stays as
 * written.
 */
@NullMarked
package io.github.tsmlcheck.internal.rewrite;

import org.jspecify.annotations.NullMarked;
