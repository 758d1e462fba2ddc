package io.github.tsmlcheck.internal.rewrite;

/** Says that a folded tree cannot give the exact result, so that the rewrite starts again with the whole one. */
final class NeedsEveryPointException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NeedsEveryPointException() {
        super(null, null, false, false);
    }
}
