/** The page and the HTTP API of {@code tsmlcheck serve}. Its routes are the contract; its classes are not. */
@NullMarked
package io.github.tsmlcheck.web;

import org.jspecify.annotations.NullMarked;
