/**
 * What the commands share: their streams, output files, option values and exit statuses. It is no API.
 */
@NullMarked
package io.github.tsmlcheck.cli.common;

import org.jspecify.annotations.NullMarked;
