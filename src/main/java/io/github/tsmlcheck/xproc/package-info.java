/** Lets the XProc step run the Java validator, for XML Schema. See docs/xproc.md. */
@NullMarked
package io.github.tsmlcheck.xproc;

import org.jspecify.annotations.NullMarked;
