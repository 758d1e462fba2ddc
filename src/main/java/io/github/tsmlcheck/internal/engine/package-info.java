/**
 * The one Saxon processor, with the quick functions that stand in for the rules' own. Every tree and stylesheet
 * belongs to it.
 */
@NullMarked
package io.github.tsmlcheck.internal.engine;

import org.jspecify.annotations.NullMarked;
