/**
 * The way of one document through the stages, for the Java API and the front ends. It holds no check of its own.
 */
@NullMarked
package io.github.tsmlcheck.internal.check;

import org.jspecify.annotations.NullMarked;
