/**
 * Writes what was found in each format, and gathers the source lines and plots that the HTML report shows.
 */
@NullMarked
package io.github.tsmlcheck.internal.report;

import org.jspecify.annotations.NullMarked;
