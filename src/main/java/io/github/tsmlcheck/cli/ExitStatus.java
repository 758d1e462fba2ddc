package io.github.tsmlcheck.cli;

/** The exit statuses. The higher outranks the lower, so {@code Math.max} combines them. */
final class ExitStatus {
    static final int PASSED = 0;
    /** The input was checked and is at fault. */
    static final int FAILED = 1;
    /** Something could not be checked or written, or the usage was wrong. */
    static final int TROUBLE = 2;

    private ExitStatus() {
    }
}
