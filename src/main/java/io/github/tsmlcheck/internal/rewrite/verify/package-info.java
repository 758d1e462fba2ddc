/**
 * Holds a rewritten document to its source before it may replace anything. It reads both afresh and takes no part of
 * the plan, so a fault in a stylesheet or in the editor is not repeated here.
 */
@NullMarked
package io.github.tsmlcheck.internal.rewrite.verify;

import org.jspecify.annotations.NullMarked;
