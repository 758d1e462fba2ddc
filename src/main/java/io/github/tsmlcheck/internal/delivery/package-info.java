/**
 * Finds the documents of a run in files, folders and ZIP archives, and checks them side by side. Every front end takes
 * the same ones.
 */
@NullMarked
package io.github.tsmlcheck.internal.delivery;

import org.jspecify.annotations.NullMarked;
