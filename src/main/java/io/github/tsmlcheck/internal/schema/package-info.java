/**
 * Loads the XML Schemas, replays a tree to the JDK's validator, and turns each complaint into one finding that says
 * what to write.
 */
@NullMarked
package io.github.tsmlcheck.internal.schema;

import org.jspecify.annotations.NullMarked;
