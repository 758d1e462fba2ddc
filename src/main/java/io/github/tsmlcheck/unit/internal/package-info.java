/** What the unit packages share. No part of the API. */
@NullMarked
package io.github.tsmlcheck.unit.internal;

import org.jspecify.annotations.NullMarked;
