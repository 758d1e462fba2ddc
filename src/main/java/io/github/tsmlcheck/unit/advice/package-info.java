/** Help with units as people write them. Start at {@link UnitAdvisor}. */
@NullMarked
package io.github.tsmlcheck.unit.advice;

import org.jspecify.annotations.NullMarked;
