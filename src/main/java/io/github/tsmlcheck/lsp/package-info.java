/** The language server: findings, repairs and help for the text in an editor. It makes no check of its own. */
@NullMarked
package io.github.tsmlcheck.lsp;

import org.jspecify.annotations.NullMarked;
