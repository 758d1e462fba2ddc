/** The command line. Its flags and exit statuses are the contract; its classes are not. */
@NullMarked
package io.github.tsmlcheck.cli;

import org.jspecify.annotations.NullMarked;
