/**
 * Runs the compiled Schematron, and users' own. The rules themselves are in the Schematron sources.
 */
@NullMarked
package io.github.tsmlcheck.internal.rules;

import org.jspecify.annotations.NullMarked;
