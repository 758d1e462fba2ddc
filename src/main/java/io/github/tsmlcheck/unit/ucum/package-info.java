/** UCUM 2.2: parsing, analysis, conversion and arithmetic. Start at {@link Ucum}. */
@NullMarked
package io.github.tsmlcheck.unit.ucum;

import org.jspecify.annotations.NullMarked;
