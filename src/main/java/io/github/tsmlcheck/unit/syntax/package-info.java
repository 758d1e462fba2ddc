/** The VOUnits, FITS, OGIP and CDS unit strings. Start at {@link Syntax} and {@link Translator}. */
@NullMarked
package io.github.tsmlcheck.unit.syntax;

import org.jspecify.annotations.NullMarked;
