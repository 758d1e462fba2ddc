/** Validates TimeseriesML and WaterML 2.0 documents. Start at {@code Validator}. */
@NullMarked
package io.github.tsmlcheck.validation;

import org.jspecify.annotations.NullMarked;
