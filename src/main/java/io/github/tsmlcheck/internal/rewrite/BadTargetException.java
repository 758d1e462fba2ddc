package io.github.tsmlcheck.internal.rewrite;

/** The unit to convert to is not one that can be written. The message is for the user. */
public final class BadTargetException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    BadTargetException(Exception cause) {
        super(cause.getMessage(), cause);
    }
}
