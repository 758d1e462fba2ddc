package io.github.tsmlcheck.cli.common;

/** The exit statuses. The higher outranks the lower, so {@code Math.max} combines them. */
public final class ExitStatus {
    public static final int PASSED = 0;
    /** The input was checked and is at fault. */
    public static final int FAILED = 1;
    /** Something could not be checked or written, or the usage was wrong. */
    public static final int TROUBLE = 2;

    private ExitStatus() {
    }
}
