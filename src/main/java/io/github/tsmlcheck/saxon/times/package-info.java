/**
 * Quick stand-ins for the two XSLT functions that read the time of every point. Saxon prefers each to the function of
 * the same name in the rules, which says what it must do. They are public for Saxon's sake, and no API.
 */
@NullMarked
package io.github.tsmlcheck.saxon.times;

import org.jspecify.annotations.NullMarked;
