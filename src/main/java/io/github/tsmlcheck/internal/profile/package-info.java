/**
 * The profile: a TOML file of options, and of what one publisher's own spellings mean. It is a stored format, so every
 * version stays readable.
 */
@NullMarked
package io.github.tsmlcheck.internal.profile;

import org.jspecify.annotations.NullMarked;
