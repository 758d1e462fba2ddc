/** The Ant task, which docs/ant.md describes. Ant needs its classes public; they are no API for Java programs. */
@NullMarked
package io.github.tsmlcheck.ant;

import org.jspecify.annotations.NullMarked;
