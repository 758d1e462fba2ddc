/**
 * Nothing below this package is API: its classes change or go without notice, even the public ones.
 */
@NullMarked
package io.github.tsmlcheck.internal;

import org.jspecify.annotations.NullMarked;
