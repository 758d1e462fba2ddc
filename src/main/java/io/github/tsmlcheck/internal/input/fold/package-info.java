/**
 * Leaves most points of a long series, and most entries of a long list, out of the tree while it is read. Those that
 * stay stand for the rest, so the rules and XML Schema give the findings of the whole document on a small tree.
 *
 * <p>This package holds no rule. It only decides what is alike, and must tell apart whatever a rule can:
 * {@code FoldingTest} fails where it does not. Whatever is in doubt is kept.
 */
@NullMarked
package io.github.tsmlcheck.internal.input.fold;

import org.jspecify.annotations.NullMarked;
